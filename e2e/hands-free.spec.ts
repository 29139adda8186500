import { openWithDemo } from './support/demo';
import { expect, test } from './support/fixtures';
import { expectAnswer, film, readLog, sample, WITH_CAMERA } from './support/scanning';

test.use(WITH_CAMERA);

const [A, B, STRANGER] = ['DEMO-01', 'DEMO-05', 'stranger'].map(sample);
const button = (page, name) => page.getByRole('button', { name, exact: true });
const count = (page) => page.getByRole('group', { name: 'Count' });

test.beforeEach(async ({ page }) => {
  await film({ seconds: 1 });
  await openWithDemo(page);
});

/** Hides and shows the page, which reopens the camera and so starts the video. */
async function play(page, ...scenes) {
  await film(...scenes);
  await page.evaluate(() => {
    for (const hidden of [true, false]) {
      Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    }
  });
}

test('a station logs three pieces and raises one alarm', async ({ page }) => {
  await page.getByRole('link', { name: 'Station' }).click();
  await button(page, 'Start').click();
  await expect(page.getByText('Lay a piece down')).toBeVisible();
  await page.reload();
  await expect(page.getByText('Lay a piece down')).toBeVisible();
  // The last scene is long, so that the video cannot come round again before the station is stopped.
  await play(
    page,
    { seconds: 1 },
    { photo: A, seconds: 4 },
    { photo: A, seconds: 1.5, hand: true },
    { photo: B, seconds: 4 },
    { photo: STRANGER, seconds: 30 },
  );

  const alarm = page.getByRole('alertdialog', { name: 'Unknown piece' });
  await expect(alarm).toBeVisible({ timeout: 60_000 });
  await expect(alarm).toContainText('The photo is kept');
  await button(page, 'Dismiss').click();
  await button(page, 'Stop').click();
  await expect(count(page)).toHaveText(/2 Passed1 Failed0 Not sure/);
  expect(await readLog(page)).toEqual([
    { mode: 'station', answer: 'DEMO-01', alarm: false, hasPhoto: false },
    { mode: 'station', answer: 'DEMO-05', alarm: false, hasPhoto: false },
    { mode: 'station', answer: 'unknown', alarm: true, hasPhoto: true },
  ]);
});

test('a station sleeps and wakes with a night shift', async ({ page }) => {
  await page.clock.setFixedTime(new Date(2030, 0, 1, 21, 59));
  await page.goto('match/station');
  await button(page, 'Shift').click();
  await page.getByRole('switch', { name: 'Only during the shift' }).check();
  await page.getByLabel('From').fill('22:00');
  await page.getByLabel('Until').fill('06:00');
  await button(page, 'Done').click();
  await button(page, 'Start').click();
  await expect(page.getByText('Resting until 22:00')).toBeVisible();
  await page.clock.setFixedTime(new Date(2030, 0, 2, 1, 0));
  await expect(page.getByText('Lay a piece down')).toBeVisible();
  await page.clock.setFixedTime(new Date(2030, 0, 2, 6, 0));
  await expect(page.getByRole('region', { name: 'Camera' })).toBeHidden();
});

test('live mode answers once for each piece, and check mode counts them against the order', async ({
  page,
}) => {
  // Each piece stays until it is answered, so the machine's speed does not matter.
  const show = async (photo, answer) => {
    await play(page, { photo, seconds: 1 });
    await expectAnswer(page, answer);
  };
  await page.getByRole('link', { name: 'Live' }).click();
  await expect(page.getByRole('heading', { name: 'Live scan' })).toBeAttached();
  await show(A, 'Match: DEMO-01');
  await play(page, { photo: A, seconds: 1.5, hand: true });
  await expect(page.getByText('Hold still', { exact: true })).toBeVisible();
  await show(B, 'Match: DEMO-05');
  await show(STRANGER, 'None of ours');
  await play(page, { seconds: 1 });

  await page.getByRole('link', { name: 'Check' }).click();
  await page.getByRole('button', { name: /^DEMO-01/ }).click();
  await show(A, /^Pass/);
  await show(B, 'Fail · Looks like DEMO-05');
  await play(page, { seconds: 1 });
  await expect(page.getByText('Fill the square with leather')).toBeVisible();
  await page.reload();
  await expect(count(page)).toHaveText(/1 Passed1 Failed0 Not sure/);
  expect((await readLog(page)).map(({ mode, answer }) => `${mode} ${answer}`)).toEqual([
    'live DEMO-01',
    'live DEMO-05',
    'live unknown',
    'check DEMO-01',
    'check DEMO-05',
  ]);
});
