import { readFile } from 'node:fs/promises';
import sharp from 'sharp';
import { demoPhoto, openWithDemo } from './support/demo';
import { expect, test } from './support/fixtures';
import { waitUntilReadyOffline } from './support/ready-offline';
import { expectAnswer, film, readLog, sample, WITH_CAMERA } from './support/scanning';
import { pickFiles, teachPattern } from './support/teach';

test.use({ ...WITH_CAMERA, installs: false });

const shutter = (page) => page.getByRole('button', { name: /^(Scan|Read again)$/ });
const result = (page) => page.getByRole('region', { name: 'Result' });
const references = (code) => [1, 2, 3].map((number) => demoPhoto(`${code}/${number}.jpg`));

// In a square of 200: the upper middle, clear of hints, then the same shifted by 1.5% and zoomed by 4%.
const MIDDLE = { left: 20, top: 30, width: 160, height: 80 };
const WINDOWS = [
  MIDDLE,
  ...[-3, 3].flatMap((by) => [
    { ...MIDDLE, left: 20 + by },
    { ...MIDDLE, top: 30 + by },
    { ...MIDDLE, left: 20 + by, width: 160 - 2 * by },
  ]),
];

async function greysOf(image, window) {
  const square = await sharp(image).resize(200, 200, { fit: 'fill' }).png().toBuffer();
  const part = sharp(square).extract(window).resize(MIDDLE.width, MIDDLE.height, { fit: 'fill' });
  const greys = [...(await part.removeAlpha().greyscale().blur(1).raw().toBuffer())];
  const mean = greys.reduce((sum, grey) => sum + grey) / greys.length;
  return greys.map((grey) => grey - mean);
}

/** The correlation of one picture's middle with a window on another. */
async function likeness(first, second, window) {
  const [a, b] = await Promise.all([greysOf(first, MIDDLE), greysOf(second, window)]);
  return a.reduce((sum, grey, i) => sum + grey * b[i], 0) / (Math.hypot(...a) * Math.hypot(...b));
}

test.describe('with the offline copy and threads', () => {
  test.use({ installs: true, hasThreads: true });

  test('three taught patterns, offline after a reload: the camera finds the right one', async ({
    page,
    context,
  }) => {
    await film({ photo: sample('DEMO-05'), seconds: 1 });
    await teachPattern(page, 'XY-001', references('DEMO-01'));
    await teachPattern(page, 'XY-002', references('DEMO-05'));
    await teachPattern(page, 'XY-003', references('DEMO-09'));
    await waitUntilReadyOffline(page, '/');
    await page.getByRole('link', { name: 'Scan', exact: true }).click();
    await expect(shutter(page)).toBeVisible();
    await context.setOffline(true);
    await page.reload();

    await expectAnswer(page, 'Match: XY-002');
    await page.getByRole('button', { name: 'Read again' }).click();
    await expect.poll(() => readLog(page)).toMatchObject([{ answer: 'XY-002' }]);
    await expect(result(page).getByRole('heading', { name: 'XY-002' })).toBeInViewport();
    await result(page).getByText('Details').click();
    await expect(result(page).getByRole('listitem')).toHaveCount(3);
    await expect(result(page).getByRole('button', { name: 'Enlarge: Reference XY-002' })).toBeEnabled();
  });
});

test('what the guide outlines is what is scanned, and the shutter is in reach on every screen', async ({
  page,
}) => {
  await film({ photo: sample('DEMO-03'), seconds: 1 });
  await openWithDemo(page);
  await expectAnswer(page, 'DEMO-03');
  await result(page).getByText('Details').click();
  const saving = page.waitForEvent('download');
  await result(page).getByRole('button', { name: 'Share' }).click();
  const scanned = await readFile(await (await saving).path());
  await page.reload();
  await expectAnswer(page, 'DEMO-03');

  for (const [width, height] of [
    [320, 568],
    [844, 390],
    [820, 1180],
    [1180, 820],
  ]) {
    await page.setViewportSize({ width, height });
    await expect(shutter(page)).toBeInViewport({ ratio: 1 });
    const guide = page.getByRole('img', { name: 'The square that is scanned' });
    await expect(guide).toBeInViewport({ ratio: 1 });
    const outlined = await guide.screenshot({ animations: 'disabled' });
    const [inPlace, ...displaced] = await Promise.all(
      WINDOWS.map((window) => likeness(outlined, scanned, window)),
    );
    expect(inPlace, `${width} x ${height}`).toBeGreaterThan(Math.max(0.8, ...displaced));
  }
  await expect(result(page).getByRole('heading', { name: 'DEMO-03' })).toBeInViewport();
});

test('each camera failure has its own words, and photos still get an answer', async ({ page }) => {
  await film({ photo: sample('DEMO-01'), seconds: 1 });
  await page.addInitScript(() => {
    const open = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
    navigator.mediaDevices.getUserMedia = (wishes) =>
      sessionStorage.refusal ? Promise.reject(new DOMException('', sessionStorage.refusal)) : open(wishes);
    sessionStorage.refusal = 'NotAllowedError';
  });
  const camera = page.getByRole('region', { name: 'Camera' });
  const retryWith = async (refusal) => {
    await page.evaluate((name) => (sessionStorage.refusal = name), refusal);
    await camera.getByRole('button', { name: 'Try again' }).click();
  };
  await page.setViewportSize({ width: 1180, height: 820 });
  await openWithDemo(page);
  await expect(camera.getByRole('alert')).toContainText('The camera is blocked');
  await retryWith('NotReadableError');
  await expect(camera.getByRole('alert')).toContainText('The camera is in use');
  await retryWith('');
  await expect(shutter(page)).toBeEnabled();
  await page.reload();
  await retryWith('NotFoundError');
  await expect(camera.getByRole('alert')).toContainText('No camera found');
  await page.evaluate(() => Object.defineProperty(window, 'isSecureContext', { value: false }));
  await retryWith('TypeError');
  await expect(camera.getByRole('alert')).toContainText('only on https addresses');

  await pickFiles(page, 'Use the camera app', sample('stranger'));
  await expectAnswer(page, 'None of ours');
  await deliver(page, 'drop', await readFile(sample('DEMO-03')));
  await expectAnswer(page, 'Match: DEMO-03');
  await deliver(page, 'paste', await sharp(sample('DEMO-03')).linear(0.01).jpeg().toBuffer());
  await expectAnswer(page, 'Too dark');
  await deliver(page, 'paste', Buffer.from('not a photo'));
  await expect(page.getByRole('alert').filter({ hasText: 'hide.jpg' })).toBeVisible();
  await expect(result(page)).toBeHidden();
});

test('twins are "not sure", and one tap decides, in one row that disputes nothing', async ({ page }) => {
  await film({ seconds: 1 });
  await openWithDemo(page, 'more');
  await teachPattern(page, 'TWIN', references('DEMO-01'));
  await film({ photo: sample('DEMO-01'), seconds: 1 });
  await page.goto('match/live');
  await expectAnswer(page, /Not sure · Maybe (TWIN or DEMO-01|DEMO-01 or TWIN)/);
  await pickFiles(page, 'Gallery', demoPhoto('DEMO-01/2.jpg'));
  await expect.poll(() => readLog(page)).toMatchObject([{ answer: 'uncertain' }]);
  const choose = (code) =>
    page.getByRole('group', { name: code }).getByRole('button', { name: 'It is this one' }).click();
  await choose('DEMO-01');
  await page.getByRole('button', { name: 'Change my decision' }).click();
  await choose('TWIN');
  await expectAnswer(page, 'TWIN · Your decision');

  await page.getByRole('link', { name: /^Records/ }).click();
  await expect(page.getByRole('region', { name: 'Patterns that cause doubt' })).toContainText(
    'TWIN 100% · 1 of 1',
  );
  await expect(page.getByRole('region', { name: 'Most corrected patterns' })).toContainText(
    'No pattern has been',
  );
  await page.getByRole('link', { name: '1 correction waiting' }).click();
  await expect(page.getByRole('list', { name: 'Corrections' })).toContainText(
    /Chosen when not sure.*Operator TWIN/,
  );
});

test('an answer is shown even if the log cannot be written, but not in green', async ({ page }) => {
  await film({ seconds: 1 });
  await openWithDemo(page);
  await page.addInitScript(() => {
    const { add } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.add = function (...values) {
      if (this.name === 'scans') throw new DOMException('Full', 'QuotaExceededError');
      return add.apply(this, values);
    };
  });
  await film({ photo: sample('DEMO-03'), seconds: 1 });
  await page.reload();
  await expect(page.getByRole('alert').first()).toContainText(/full|room|space/i);
  await expect(result(page).getByRole('heading', { name: 'DEMO-03' })).toBeVisible();
  await expect(result(page).locator('[data-tone=warn]')).toContainText('It could not be stored');
  expect(await readLog(page)).toEqual([]);
});

function deliver(page, how, bytes) {
  return page.evaluate(
    ([type, content]) => {
      const data = new DataTransfer();
      data.items.add(new File([new Uint8Array(content)], 'hide.jpg', { type: 'image/jpeg' }));
      const init = { bubbles: true, dataTransfer: data, clipboardData: data };
      document.body.dispatchEvent(
        type === 'drop' ? new DragEvent(type, init) : new ClipboardEvent(type, init),
      );
    },
    [how, [...bytes]],
  );
}
