import { emptyDatabase, NOON, passTime, useFreshDevice } from '../testing/fresh-device';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import {
  correctionPhoto,
  decideCorrection,
  noteRecordsSaved,
  offerApprovedPiece,
  sendCorrection,
  unsentCorrections,
} from './corrections';
import { db } from '../database';
import { keptSince, retentionDays } from './log-limits';
import { closeOrder, openOrder, readOrder, undoLastPiece } from './orders';
import { exported, resetDevice, take } from '../testing/devices';
import { countExpired, enforceRetention } from './retention';
import { readStatistics } from './statistics';
import { DAY_MS, label, madeUpScan, storeScans } from '../testing/made-up-scans';

const picture = new Uint8Array([1]);
const pictures = { thumbnail: picture, photo: picture };
const idsIn = (table) => table.toCollection().primaryKeys();

const YEAR_MS = 365 * DAY_MS;

/** Opens the app once a day. */
async function useFor(days) {
  for (let day = 0; day < days; day++) {
    passTime(DAY_MS);
    await enforceRetention();
  }
}

useFreshDevice();

it('deletes scans past their days, with their pictures and their counts', async () => {
  const firstKept = new Date(2026, 2, 24).getTime();
  await storeScans(
    [madeUpScan({ id: 'old', at: firstKept - 1 }), madeUpScan({ id: 'kept', at: firstKept })],
    pictures,
  );
  expect(await countExpired(7)).toBe(1);
  await retentionDays.write(7);
  await enforceRetention();
  for (const table of [db.scans, db.scanThumbnails, db.scanPhotos])
    expect(await idsIn(table)).toEqual(['kept']);
  expect((await readStatistics(30)).scans).toBe(1);
  expect(await storeScans([madeUpScan({ at: firstKept - 1 })])).toBe(0);
});

it('drops the oldest scans and alarm photos past their limits', async () => {
  await storeScans(
    [...'abcde'].map((id, age) => madeUpScan({ id, at: NOON - age, alarm: true })),
    pictures,
  );
  await enforceRetention({ scans: 3, alarmPhotos: 2 });
  expect(await idsIn(db.scanThumbnails)).toEqual(['a', 'b', 'c']);
  expect(await idsIn(db.scanPhotos)).toEqual(['a', 'b']);
});

it('bounds the photos of pieces, but keeps the approved piece that a kept one was checked against', async () => {
  const rows = [
    ['new', 'approved'],
    ['old', 'earlier'],
    ['approved', 'approved'],
    ['earlier', 'earlier'],
  ];
  await storeScans(
    rows.map(([id, checkedAgainst], age) => madeUpScan({ id, at: NOON - age, checkedAgainst })),
    pictures,
  );
  await enforceRetention({ scans: 9, alarmPhotos: 1 });
  expect(await idsIn(db.scanPhotos)).toEqual(['approved', 'new']);
});

it('offers an approved piece as a reference only for the log’s days', async () => {
  await retentionDays.write(7);
  await offerApprovedPiece({
    scan: madeUpScan({ order: '7', expected: label('A'), colourCode: '02' }),
    photo: picture,
  });
  await useFor(6);
  expect(await unsentCorrections()).toMatchObject([
    { corrected: label('A'), approvedFor: { number: '7', colourCode: '02' } },
  ]);
  await useFor(2);
  expect([await unsentCorrections(), await idsIn(db.correctionPhotos)]).toEqual([[], []]);
});

it('keeps the photo of a correction for as long as it waits', async () => {
  const send = () => sendCorrection({ scan: madeUpScan(), corrected: null, note: '', photo: picture });
  const [waiting, decided] = [await send(), await send()];
  await decideCorrection(decided.id, 'rejected');
  await enforceRetention();
  expect(await correctionPhoto(decided.id)).toEqual(picture);
  passTime(YEAR_MS);
  await enforceRetention();
  expect(await correctionPhoto(decided.id)).toEqual(picture);
  await useFor(90);
  expect(await idsIn(db.correctionPhotos)).toEqual([waiting.id]);
  expect(await db.corrections.count()).toBe(2);
});

it('keeps each scan for its true days, and no scan for good, whatever the date does', async () => {
  const errors = fc.constantFrom(0, 0, 10 * DAY_MS, -10 * DAY_MS, YEAR_MS, -YEAR_MS, -50 * YEAR_MS);
  const starts = fc.array(fc.record({ error: errors, days: fc.integer({ min: 1, max: 4 }) }), {
    minLength: 3,
  });
  const check = async (periods) => {
    await emptyDatabase();
    await retentionDays.write(7);
    let today = 0;
    const open = async (error) => {
      vi.setSystemTime(NOON + today * DAY_MS + error);
      await enforceRetention();
    };
    for (const { error, days } of periods) {
      for (const end = today + days; today < end; today++) {
        await open(error);
        await storeScans([madeUpScan({ id: `${today}` })]);
        const young = Array.from({ length: Math.min(today + 1, 7) }, (_, age) => `${today - age}`);
        expect(await idsIn(db.scans)).toEqual(expect.arrayContaining(young));
      }
    }
    // Switched off until even the dates that were ahead have passed, and then used for a week.
    today += 400;
    for (const end = today + 8; today < end; today++) await open(0);
    expect(await idsIn(db.scans)).toEqual([]);
  };
  await fc.assert(fc.asyncProperty(starts, check), { seed: 1, numRuns: 25 });
});

it('distrusts the date at its very first look, and still takes in what was young before', async () => {
  await storeScans([madeUpScan({ id: 'released' })]);
  await db.state.clear();
  passTime(YEAR_MS);
  await enforceRetention();
  expect(await countExpired(7)).toBe(0);
  await storeScans([madeUpScan({ id: 'sent', at: NOON - DAY_MS })]);
  expect(await idsIn(db.scans)).toEqual(['released', 'sent']);
});

it('does not give up the newest rows to the limit for a date in the past', async () => {
  await storeScans([...'abc'].map((id) => madeUpScan({ id })));
  passTime(-YEAR_MS);
  await storeScans([madeUpScan({ id: 'newest' })]);
  passTime(YEAR_MS);
  await enforceRetention({ scans: 3, alarmPhotos: 3 });
  expect(await idsIn(db.scans)).toContain('newest');
});

it('spares an open order’s rows from age and from the limit', async () => {
  await retentionDays.write(7);
  await openOrder({ number: 'PO 1', pattern: label('A'), quantity: null });
  const piece = (id, age) => madeUpScan({ id, at: NOON - age, order: 'po1', expected: label('A') });
  await storeScans([piece('old', YEAR_MS), piece('young', 9), madeUpScan({ id: 'other' })]);
  await enforceRetention({ scans: 1, alarmPhotos: 1 });
  expect(await idsIn(db.scans)).toEqual(['old', 'young']);
  await closeOrder();
  await enforceRetention({ scans: 1, alarmPhotos: 1 });
  expect(await idsIn(db.scans)).toEqual(['young']);
});

it.each([YEAR_MS, -YEAR_MS])('knows which corrections are saved after a date %d ms off', async (error) => {
  const send = () => sendCorrection({ scan: madeUpScan(), corrected: null, note: '', photo: picture });
  await send();
  passTime(error);
  await noteRecordsSaved(Date.now());
  expect(await unsentCorrections()).toEqual([]);
  passTime(-error);
  const later = await send();
  expect(await unsentCorrections()).toMatchObject([{ id: later.id }]);
});

it('restores a backup whole on a new device whose date is ahead', async () => {
  await resetDevice();
  await storeScans([madeUpScan({ id: 'saved', at: NOON - 80 * DAY_MS })]);
  const backup = await exported({ kind: 'backup' });
  await resetDevice();
  passTime(YEAR_MS);
  expect(await take(backup)).toMatchObject({ newScans: 1 });
  await useFor(3);
  expect(await idsIn(db.scans)).toEqual(['saved']);
});

it('counts an open order’s piece that was dated in the past, at the office and for Undo', async () => {
  await resetDevice('Cutting');
  await openOrder({ number: 'PO-1', pattern: label('A'), quantity: null });
  const piece = (id) => madeUpScan({ id, order: 'PO-1', expected: label('A') });
  await storeScans([piece('first')]);
  passTime(-YEAR_MS);
  await storeScans([piece('second')]);
  expect(await undoLastPiece(await readOrder())).toMatchObject({ id: 'second' });
  passTime(YEAR_MS);
  const file = await exported({ kind: 'activity', since: await keptSince(7) });
  await resetDevice();
  expect(await take(file)).toMatchObject({ newScans: 2 });
  await enforceRetention();
  expect(await idsIn(db.scans)).toEqual(['first', 'second']);
});
