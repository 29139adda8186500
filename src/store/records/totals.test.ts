import { NOON, passTime, useFreshDevice } from '../testing/fresh-device';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { toLab } from '../../common/srgb';
import { jpegOf } from '../../pack/testing/samples';
import { db } from '../database';
import { recordParts } from '../packs/activity-period';
import { exportPart } from '../packs/export';
import { takeRecords } from '../packs/import';
import { undoImport } from '../packs/undo';
import { setWhoIsWorking } from '../signer';
import { exported, resetDevice, take } from '../testing/devices';
import { DAY_MS, label, madeUpScan, storeScans } from '../testing/made-up-scans';
import { decideCorrection, noteRecordsSaved, sendCorrection } from './corrections';
import { readLogPage } from './log';
import { listOrders } from './order-lines';
import { countOrder } from './orders';
import { enforceRetention } from './retention';
import { amendScan } from './scans';
import { readTotals } from './totals';

useFreshDevice();

const ORDER = { number: 'PO-1', pattern: label('A'), quantity: null };
const VERDICTS = { pass: 'match', fail: 'unknown', unsure: 'uncertain' };
const YEAR_MS = 365 * DAY_MS;

const piece = (grade, fields = {}) =>
  madeUpScan({ verdict: VERDICTS[grade], contenders: 1, order: 'PO-1', expected: label('A'), ...fields });
const counts = (pass, fail = 0, unsure = 0) => ({ pass, fail, unsure });
const keepRows = (scans) => enforceRetention({ scans, alarmPhotos: 9 });
const records = (since = 0) => exported({ kind: 'activity', since });
const correct = (scan, corrected) => sendCorrection({ scan, corrected, note: '', photo: jpegOf('piece') });

it('keeps an order’s totals, and who made them when, after its rows are gone', async () => {
  const [first, last] = [NOON - 9 * DAY_MS, NOON];
  const doubted = piece('unsure', { user: 'Mert' });
  await storeScans([piece('pass', { at: first, user: 'Ayşe' }), piece('fail'), piece('unsure'), doubted]);
  await storeScans([piece('pass', { line: 'second' })]);
  await setWhoIsWorking('Elif');
  await amendScan(doubted.id, { chosen: label('A') });
  await keepRows(0);
  expect(await db.scans.count()).toBe(0);
  const totals = {
    counts: counts(2, 1, 1),
    overridden: 1,
    overriddenBy: ['Elif'],
    workers: ['Ayşe', 'Mert'],
    devices: ['Cutting'],
    firstAt: first,
    lastAt: last,
  };
  expect(await readTotals(ORDER)).toEqual(totals);
  expect((await listOrders()).find(({ line }) => !line)).toMatchObject(totals);
  await storeScans([piece('pass')]);
  expect(await countOrder(ORDER)).toEqual(counts(3, 1, 1));
});

it('follows a correction, and its rejection, after the row is gone', async () => {
  const scan = piece('pass', { at: NOON - 30 * DAY_MS });
  await storeScans([scan]);
  await keepRows(0);
  const { id } = await correct(scan, label('B'));
  expect(await readTotals(ORDER)).toMatchObject({ counts: counts(0, 1), overridden: 1 });
  await decideCorrection(id, 'rejected');
  expect(await readTotals(ORDER)).toMatchObject({ counts: counts(1), overridden: 0 });
});

it('files a corrected row under the pattern that it was corrected to', async () => {
  const scan = piece('pass');
  await storeScans([scan]);
  const found = () =>
    Promise.all(
      [{ pattern: 'A' }, { pattern: 'B' }, { correctedFrom: 'a' }].map(
        async (filter) => (await readLogPage(filter, 9)).rows.length,
      ),
    );
  const { id } = await correct(scan, label('B'));
  expect(await found()).toEqual([0, 1, 1]);
  await decideCorrection(id, 'rejected');
  expect(await found()).toEqual([1, 0, 0]);
});

it('restores totals from a backup, and takes back exactly what an import brought', async () => {
  await resetDevice();
  const changed = piece('pass');
  await storeScans([changed, piece('fail')]);
  const earlier = await records();
  await amendScan(changed.id, { undone: true });
  await storeScans([piece('unsure')]);
  await keepRows(0);
  const backup = await exported({ kind: 'backup' });
  await resetDevice();
  await take(earlier);
  expect(await take(backup)).toMatchObject({ newScans: 2 });
  expect(await countOrder(ORDER)).toEqual(counts(0, 1, 1));
  await storeScans([piece('pass')]);
  await undoImport();
  expect(await countOrder(ORDER)).toEqual(counts(2, 1));
});

it('sends the totals that no saved file holds, whatever period is chosen', async () => {
  await resetDevice('Cutting');
  await storeScans([piece('pass')]);
  passTime(40 * DAY_MS);
  const unsaved = await records(Date.now() - DAY_MS);
  await noteRecordsSaved(Date.now());
  const saved = await records(Date.now() - DAY_MS);
  await resetDevice();
  expect(await take(saved)).toMatchObject({ newScans: 0 });
  await take(unsaved);
  expect(await countOrder(ORDER)).toEqual(counts(1));
});

it('keeps the rows of a tablet whose date is years behind, even in a full log, but not for good', async () => {
  await resetDevice('Cutting');
  passTime(-5 * YEAR_MS);
  await storeScans([piece('fail', { id: 'misdated' })]);
  const file = await records();
  passTime(5 * YEAR_MS);
  await resetDevice();
  await storeScans(Array.from({ length: 10 }, () => madeUpScan()));
  await takeRecords(file);
  await keepRows(10);
  expect(await db.scans.get('misdated')).toBeDefined();
  for (let day = 0; day < 92; day += 2) {
    passTime(2 * DAY_MS);
    await enforceRetention();
  }
  await takeRecords(file);
  expect(await db.scans.count()).toBe(0);
  expect(await countOrder(ORDER)).toEqual(counts(0, 1));
});

it.each([
  ['tan in a dimmer, warmer light', [140, 95, 50], false],
  ['green', [110, 145, 130], true],
  ['black', [35, 33, 32], true],
])('beside tan, another tablet’s approved piece in %s differs: %s', async (_, levels, coloursDiffer) => {
  const approvedOn = (tag, seen) => ({
    ...ORDER,
    id: tag,
    deviceTag: tag,
    at: NOON,
    closedAt: null,
    revision: 1,
    colour: { colour: toLab(seen), table: null, scanId: tag, source: tag },
    approval: { scanId: tag, by: tag, at: NOON },
  });
  await db.orders.bulkPut([approvedOn('one', [190, 145, 100]), approvedOn('two', levels)]);
  expect(await listOrders()).toMatchObject([{ coloursDiffer, approvedBy: ['one', 'two'] }]);
});

it('refuses a file with a piece of no kind', async () => {
  await resetDevice();
  await storeScans([piece('pass')]);
  const { checksum: _, ...pack } = JSON.parse(await (await records()).text());
  pack.pieces[0].pieces[0][3] = 1;
  await expect(take(new Blob([JSON.stringify(pack)]))).rejects.toMatchObject({ code: 'pack-invalid' });
});

/** How far each tablet's date is off, by the day. */
const CLOCK_ERRORS = [
  () => 0,
  () => 0,
  () => -7 * YEAR_MS,
  () => YEAR_MS,
  (day) => (day >= 30 && day < 50 ? -YEAR_MS : 0),
  (day) => (day % 20 < 3 ? 10 * DAY_MS : 0),
];

/** Works for 90 days with a log that holds a few, and saves its changed days to the folder every fifth. */
async function workOn(tablet, draw, expected) {
  await resetDevice(`Tablet ${tablet}`);
  const [files, saved] = [[], new Map()];
  let yesterday = [];
  for (let day = 0; day < 90; day++) {
    vi.setSystemTime(NOON + day * DAY_MS + CLOCK_ERRORS[tablet](day));
    // Each order runs for three days on two tablets.
    const order = `PO-${tablet >> 1}-${Math.floor(day / 3)}`;
    const today = Array.from({ length: 3 }, () => {
      const grade = ['pass', 'pass', 'fail', 'unsure'][draw() % 4];
      const scan = piece(grade, { order, device: `Tablet ${tablet}` });
      expected.set(scan.id, { order, grade });
      return scan;
    });
    await storeScans(today);
    const [scan, choice] = [yesterday[0], draw() % 8];
    if (scan && choice < 3 && (await db.scans.get(scan.id))) {
      if (choice === 0) await amendScan(scan.id, { undone: true });
      if (choice === 1) await amendScan(scan.id, { chosen: label('A') });
      if (choice === 2) await correct(scan, label('B'));
      expected.get(scan.id).grade = [null, 'pass', 'fail'][choice];
    }
    yesterday = today;
    if (day % 5 < 4) continue;
    await keepRows(9);
    for (const [part, stamp] of await recordParts()) {
      if (saved.get(part) !== stamp) files.push(await exportPart(part));
      saved.set(part, stamp);
    }
  }
  return files;
}

it('has every order right after 90 days of six tablets, with wrong dates and files out of turn or twice', async () => {
  const numbers = fc.sample(fc.noBias(fc.nat(9999)), { seed: 1, numRuns: 5000 });
  const draw = () => numbers.pop();
  const [pieces, files] = [new Map(), []];
  for (const tablet of CLOCK_ERRORS.keys()) files.push(...(await workOn(tablet, draw, pieces)));
  const expected = {};
  for (const { order, grade } of pieces.values()) if (grade) (expected[order] ??= counts(0))[grade]++;
  const shown = async () =>
    Object.fromEntries((await listOrders()).map((line) => [line.number, line.counts]));

  vi.setSystemTime(NOON + 90 * DAY_MS);
  await resetDevice();
  const turns = [...files, ...files.filter((_, place) => place % 9 === 0)].map((file) => [draw(), file]);
  for (const [place, [, file]] of turns.sort(([a], [b]) => a - b).entries()) {
    await takeRecords(file);
    if (place % 25 === 0) await keepRows(100);
  }
  await keepRows(100);
  expect([await db.scans.count(), Object.keys(expected).length]).toEqual([100, 90]);
  expect(await shown()).toEqual(expected);
}, 120_000);
