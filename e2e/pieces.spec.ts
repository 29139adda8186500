import Papa from 'papaparse';
import sharp from 'sharp';
import { openWithDemo } from './support/demo';
import { expect, test } from './support/fixtures';
import { saveWith } from './support/packs';
import { walkTo } from './support/routes';
import { stillOf } from './support/scenes';
import { approvePiece, expectAnswer, readLog, sample, startOrder } from './support/scanning';
import { pickFiles } from './support/teach';
import { stage, useStagedCamera } from './support/stage';

const [A, B, STRANGER] = ['DEMO-01', 'DEMO-05', 'stranger'].map(sample);
/** A mirror image has the same grain, and no bump in the same place. */
const SECOND_A = await sharp(A).flop().toBuffer();
const GREEN_A = await sharp(A).flip().modulate({ hue: -130 }).toBuffer();
const TABLE = { table: {} };
const NUDGED = { right: 0.06, down: -0.03, degrees: 12 };

const button = (page, name) => page.getByRole('button', { name, exact: true });
const count = (page) => page.getByRole('group', { name: 'Count' });
const answers = async (page) => (await readLog(page)).map(({ answer }) => answer);
const expectRows = (page, rows) => expect.poll(() => answers(page), { timeout: 40_000 }).toEqual(rows);
const rowsIn = ({ buffer }) => Papa.parse(buffer.toString(), { header: true, skipEmptyLines: true }).data;

const expectCount = (page, passed, failed, unsure = 0) =>
  expect(count(page)).toHaveText(new RegExp(`^${passed} Passed${failed} Failed${unsure} Not sure`));
const latest = (page) => page.getByRole('status', { name: 'Latest answer' });

test.use({ installs: false });

test.beforeEach(async ({ page }) => {
  await useStagedCamera(page);
  await openWithDemo(page);
  await stage(page, TABLE);
});

async function startInTheHand(page, order) {
  await expectAnswer(page, 'None of ours');
  await button(page, 'Order').click();
  await startOrder(page, order);
}

/** Lays a piece down. In the hand, presses the large button once the live verdict has these words. */
async function put(page, isStation, scene, words) {
  await stage(page, scene);
  await expectAnswer(page, words);
  if (!isStation) await button(page, /^(Count|First piece)$/).click();
}

/** In the hand the table may show as a hint only, while the last answer keeps the screen. */
async function clearTable(page, isStation, gains?) {
  await stage(page, { ...TABLE, gains });
  if (isStation) await expect(page.getByText('Lay a piece down')).toBeVisible();
  else await expect(page.getByRole('main')).toContainText('None of ours');
}

/** Two of A, the first of them handled, then B and a stranger. */
async function workAShift(page, hasOrder) {
  await stage(page, { photo: A, table: {} });
  await expectRows(page, ['DEMO-01']);
  if (hasOrder) await approvePiece(page);
  await stage(page, { photo: A, table: NUDGED, hand: true });
  await expect(page.getByText(/^Last piece/)).toBeVisible();
  await stage(page, { photo: A, table: NUDGED });
  await expect(page.getByText(/^Last piece/)).toHaveCount(0);
  await clearTable(page, true);
  await stage(page, { photo: SECOND_A, table: { degrees: 40 } });
  await expectRows(page, ['DEMO-01', 'DEMO-01']);
  await stage(page, { photo: B, table: { covers: 0.5 }, label: true });
  await expectRows(page, ['DEMO-01', 'DEMO-01', 'DEMO-05']);
  await stage(page, { photo: STRANGER, table: {} });
}

async function startStation(page, order?) {
  await page.getByRole('link', { name: 'Station' }).click();
  await expect(button(page, 'Start')).toBeVisible();
  if (order)
    await button(page, 'Order')
      .click()
      .then(() => startOrder(page, order));
  await button(page, 'Start').click();
  await expect(page.getByText(order ? 'Lay the first piece down' : 'Lay a piece down')).toBeVisible();
}

/** The count, the order's CSV, the log, its CSV and the dashboard all say two passed and two failed. */
async function expectTwoOfEach(page) {
  await expect(count(page)).toHaveText(/2 Passed2 Failed0 Not sure/);
  const pieces = ['', '', 'Wrong pattern', 'None of ours'].map((Reason) => ({
    Order: 'PO-7',
    'Pass or fail': Reason ? 'Fail' : 'Pass',
    Reason,
  }));
  await page.getByRole('button', { name: /^Order PO-7 DEMO-01 2 of 3/ }).click();
  expect(rowsIn(await saveWith(page, 'Save as CSV'))).toMatchObject(pieces);
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator(':visible:text("Pieces that did not pass")')).toHaveCount(1);
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.emulateMedia({ media: 'screen' });
  await button(page, 'Close the order').click();
  await expect(page.getByText('Order PO-7 is closed.')).toBeVisible();

  await walkTo(page, 'admin');
  await expect(
    page.getByRole('button', { name: /^Order PO-7 · DEMO-01.* 2 passed of 3 ordered/ }),
  ).toContainText(/2 Passed2 Failed0 Unresolved/);
  await walkTo(page, 'admin/logs?order=PO-7&grade=fail');
  const rows = page.getByRole('list', { name: 'Log' }).getByRole('button');
  await expect(rows).toHaveText([/^FailNone of ours/, /^FailWrong pattern.*DEMO-05/]);
  await walkTo(page, 'admin/logs');
  await expect(rows).toHaveText([/^Fail/, /^Fail/, /^Pass/, /^Pass/]);
  expect(rowsIn(await saveWith(page, 'Export CSV'))).toMatchObject(pieces.toReversed());
}

test('a station logs each piece once, and its one alarm outlasts a reload', async ({ page }) => {
  await startStation(page);
  await expect(page.getByRole('navigation')).toHaveCount(0);
  await workAShift(page, false);
  const alarm = page.getByRole('alertdialog');
  await expect(alarm).toContainText('The photo is kept', { timeout: 60_000 });
  // A reload may take the sound away, and the warning of that must cover neither the alarm nor Stop.
  await page.addInitScript(() => delete window.AudioContext);
  await page.reload();
  await expect(alarm).toContainText('Unknown piece');
  await expect(button(page, 'Tap here')).toBeVisible();
  await button(page, 'Stop').click({ trial: true });
  await button(page, 'Dismiss').click();
  await expectAnswer(page, 'None of ours');
  await expect(alarm).toBeHidden();
  await expect(count(page)).toHaveText(/3 Passed1 Failed0 Not sure/);
  expect(await readLog(page)).toEqual([
    { mode: 'station', answer: 'DEMO-01', alarm: false, hasPhoto: false },
    { mode: 'station', answer: 'DEMO-01', alarm: false, hasPhoto: false },
    { mode: 'station', answer: 'DEMO-05', alarm: false, hasPhoto: false },
    { mode: 'station', answer: 'unknown', alarm: true, hasPhoto: true },
  ]);
});

test('a station counts them against an order', async ({ page }) => {
  await startStation(page, { number: 'PO-7', code: 'DEMO-01', quantity: 3 });
  await workAShift(page, true);
  await expect(page.getByRole('alertdialog')).toContainText('2 alarms', { timeout: 60_000 });
  await button(page, 'Dismiss').click();
  await button(page, 'Stop').click();
  await expectTwoOfEach(page);
});

test('in the hand, a match is logged at once, and what is none of ours only on a press', async ({ page }) => {
  await expectAnswer(page, 'None of ours');
  await stage(page, { photo: A, table: {} });
  await expectRows(page, ['DEMO-01']);
  await stage(page, { photo: STRANGER, table: {} });
  await expectAnswer(page, 'None of ours · Press Scan to log it');
  await button(page, 'Scan').click();
  await expectRows(page, ['DEMO-01', 'unknown']);
});

test('in the hand, only the button counts, and a spot once, through a glance away and a reload', async ({
  page,
}) => {
  await startInTheHand(page, { number: 'PO-7', code: 'DEMO-01', quantity: 3 });
  await put(page, false, { photo: A, table: {} }, 'Waits for approval');
  await expect(page.getByRole('dialog')).toContainText('The grain is DEMO-01');
  expect(await answers(page)).toEqual(['DEMO-01']);
  await approvePiece(page);
  await clearTable(page, false);
  await page.reload();
  await put(page, false, { photo: A, table: NUDGED }, 'Pass');
  await expectAnswer(page, 'Already counted');
  await expectCount(page, 1, 0);

  await put(page, false, { photo: SECOND_A, table: { degrees: 40 } }, /Pass.*Press the button/);
  await expectCount(page, 2, 0);
  await put(page, false, { photo: B, table: {} }, 'Looks like DEMO-05');
  await expectCount(page, 2, 1);
  await put(page, false, { photo: STRANGER, table: {} }, 'None of ours');
  await expectAnswer(page, 'Fail · None of ours');
  await button(page, 'Undo the last piece').click();
  await expectCount(page, 2, 1);
  await button(page, 'Count it again').click();
  await expectTwoOfEach(page);
});

test('a station tells a turn or a shadow from a second piece, and counts a stack once', async ({ page }) => {
  await startStation(page);
  await stage(page, { photo: A, table: {} });
  await expectRows(page, ['DEMO-01']);
  for (const scene of [{ table: {}, shadow: true }, { table: { degrees: 130, right: -0.1 } }]) {
    await stage(page, { photo: A, ...scene, hand: true });
    await expect(page.getByText('Last piece')).toBeVisible();
    await stage(page, { photo: A, ...scene });
    await expect(page.getByRole('heading', { name: 'DEMO-01' })).toBeVisible();
  }
  await stage(page, { photo: SECOND_A, table: {} });
  await expectRows(page, ['DEMO-01', 'DEMO-01']);
  await stage(page, { photo: B, table: {} });
  await expectAnswer(page, 'DEMO-05');
  // The two on top are taken off.
  await stage(page, { photo: A, table: {} });
  await expectAnswer(page, 'DEMO-01');
  await expectRows(page, ['DEMO-01', 'DEMO-01', 'DEMO-05']);
});

/** The gain moves by a third and the white balance by a tenth, from each piece to the next. */
const DRIFTING = [
  [0.87, 0.87, 0.87],
  [1.21, 1.16, 1.1],
  [0.83, 0.87, 0.91],
  [1.21, 1.16, 1.1],
];

for (const [screen, start] of Object.entries({ Scan: startInTheHand, Station: startStation })) {
  test(`${screen}: the right piece, another dye, two together, the right piece`, async ({ page }) => {
    const isStation = screen === 'Station';
    await start(page, { number: 'PO-8', code: 'DEMO-01', quantity: 1 });
    const film = [
      [{ photo: A }, 'Waits for approval', [1, 0, 0]],
      [{ photo: GREEN_A }, 'Fail · Right grain, wrong colour', [1, 1, 0]],
      [{ photo: SECOND_A, beside: sample('DEMO-10') }, 'Separate them', [1, 1, 1]],
      [{ photo: SECOND_A }, 'Pass · DEMO-01', [2, 1, 1]],
    ];
    for (const [place, [piece, answer, counts]] of film.entries()) {
      await put(page, isStation, { ...piece, table: {}, gains: DRIFTING[place] }, answer);
      if (place === 0) await approvePiece(page);
      await expectCount(page, ...counts);
      if (place === 1) await expect(page.getByRole('img', { name: 'Approved piece' })).toBeInViewport();
      // The alarm for the second piece is never dismissed, and must not hide the fourth.
      if (place === 3) await expect(page.getByRole('heading', { name: 'Pass' })).toBeInViewport();
      await clearTable(page, isStation, DRIFTING[place]);
    }
    await expectCount(page, 2, 1, 1);
    await expect(page.getByRole('button', { name: /^Order PO-8 DEMO-01 1 of 1 1 extra/ })).toBeVisible();
  });
}

test('gallery files count, and approving another piece grades their colours again', async ({ page }) => {
  const file = (name, buffer) => ({ name, mimeType: 'image/jpeg', buffer });
  await startInTheHand(page, { number: 'PO-9', code: 'DEMO-01' });
  await pickFiles(page, 'Gallery', [file('green.jpg', GREEN_A), file('second.jpg', SECOND_A)]);
  await expect(page.getByRole('dialog')).toContainText('a lighter or darker dye may pass');
  await approvePiece(page);
  await expect(page.getByRole('row')).toContainText([/Photo/, /green.*Pass/, /second.*Fail.*wrong colour/]);
  await expectCount(page, 1, 1);

  await walkTo(page, 'match');
  await pickFiles(page, 'Gallery', A);
  await expectCount(page, 1, 2);
  await button(page, 'Approve this piece instead').click();
  await approvePiece(page, 'Approve anyway');
  await expectCount(page, 2, 1);

  await pickFiles(page, 'Gallery', file('green.jpg', GREEN_A));
  await expectAnswer(page, 'wrong colour · Already counted');
  await button(page, 'The colour is right').click();
  await page.getByRole('button', { name: /^Order PO-9/ }).click();
  await expect(page.getByRole('dialog').getByRole('table', { name: 'Overrides' })).toContainText(
    /1ColourPassTablet.*3ColourPassTablet/,
  );
});

test('a long order number and its pattern show whole, on a phone and at a station', async ({ page }) => {
  const number = 'SIP-2030-ISTANBUL-000123-04';
  await startStation(page, { number, code: 'DEMO-01', quantity: 1200 });
  for (const [width, height] of [
    [390, 844],
    [1024, 768],
  ]) {
    await page.setViewportSize({ width, height });
    for (const words of [`Order ${number}`, 'DEMO-01']) {
      const name = page.getByText(words, { exact: true });
      await expect(name).toBeInViewport({ ratio: 1 });
      const { isCut, lines } = await name.evaluate((element) => ({
        isCut: element.scrollWidth > element.clientWidth,
        lines: element.clientHeight / parseFloat(getComputedStyle(element).lineHeight),
      }));
      expect([isCut, lines < 2.5]).toEqual([false, true]);
    }
  }
});

test('a station notices a piece of its table’s own colour, and counts one that it cannot read', async ({
  page,
}) => {
  const size = { width: 640, height: 480 };
  const meansOf = async (image) => (await image.stats()).channels.slice(0, 3).map(({ mean }) => mean);
  const gains = [0.45, 0.45, 0.45];
  const table = await meansOf(sharp(await stillOf(TABLE, size), { raw: { ...size, channels: 3 } }));
  const grey = await sharp(await sharp(A).greyscale().toColourspace('srgb').png().toBuffer())
    .toColourspace('srgb')
    .png()
    .toBuffer();
  const [level] = await meansOf(sharp(grey));
  const hidden = await sharp(grey)
    .linear(
      [1, 1, 1],
      table.map((mean) => mean - level),
    )
    .png()
    .toBuffer();
  await stage(page, { ...TABLE, gains });
  await startStation(page);
  await stage(page, { photo: hidden, table: {}, gains });
  await expectRows(page, ['DEMO-01']);

  await stage(page, { ...TABLE, gains });
  await expect(page.getByText('Lay a piece down')).toBeVisible();
  await stage(page, { photo: await sharp(A).blur(25).toBuffer(), gains });
  await expect(latest(page)).toContainText('Not read');
  await expectCount(page, 1, 0, 1);
});

test('a started station of the first version keeps its pattern and count, and alarms if the pattern goes', async ({
  page,
  context,
}) => {
  await walkTo(page, 'catalogue');
  const patternId = (await page.getByRole('link', { name: 'DEMO-01' }).getAttribute('href'))
    .split('/')
    .at(-1);
  const shift = { start: '08:00', end: '18:00' };
  const value = {
    started: true,
    patternId,
    followsShift: false,
    shift,
    tally: { pass: 7, fail: 2, unsure: 1 },
  };
  await page.evaluate(
    async (row) => {
      const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const database = await done(indexedDB.open('grainmatch'));
      await done(database.transaction('preferences', 'readwrite').objectStore('preferences').put(row));
      database.close();
    },
    { key: 'station', value, backedUp: false },
  );
  await page.goto('match/station');
  await expect(page.getByText('Lay the first piece down')).toBeVisible();
  await stage(page, { photo: A, table: {} });
  await approvePiece(page);
  await expect(count(page)).toHaveText(/8 Passed2 Failed1 Not sure/);

  const other = await context.newPage();
  await other.goto('match');
  await button(other, 'Remove the demo').click();
  await expect(page.getByRole('alertdialog')).toContainText('no longer in the library');
});

test('a station sleeps and wakes with a night shift', async ({ page }) => {
  await page.clock.setFixedTime(new Date(2030, 0, 1, 21, 59));
  await walkTo(page, 'match/station');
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
