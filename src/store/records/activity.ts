import type { Jpeg } from '../../common/bytes';
import type { Correction, PatternLabel, ScanRecord } from '../../pack/activity';
import { noteClock } from '../clock';
import { db, type ImageRow } from '../database';
import { readIsSpared, retentionDays, keptSince } from './log-limits';
import { recordOf, rowOf, standingCorrections, type ScanRow } from './scan-rows';
import { readSettings } from '../library/settings';
import { countRow, emptyTally } from './tally';

/** Everything here runs inside a transaction on these tables, and checks no rights. */
export const ACTIVITY_TABLES = [
  db.scans,
  db.tallies,
  db.scanThumbnails,
  db.scanPhotos,
  db.corrections,
  db.correctionPhotos,
  db.orders,
  db.preferences,
  db.state,
];

export interface Pictured<Item> {
  record: Item;
  thumbnail?: Jpeg | undefined;
  photo?: Jpeg | undefined;
}

function imageRows(items: Pictured<{ id: string }>[], size: 'thumbnail' | 'photo'): ImageRow[] {
  return items.flatMap(({ record, [size]: bytes }) => (bytes ? [{ id: record.id, bytes }] : []));
}

async function recount(rows: ScanRow[], sign: 1 | -1): Promise<void> {
  const groups = new Map<string, ScanRow[]>();
  for (const row of rows) {
    const key = row.day + row.device;
    if (!groups.get(key)?.push(row)) groups.set(key, [row]);
  }
  for (const group of groups.values()) {
    const { day, device } = group[0]!;
    const tally = (await db.tallies.get([day, device])) ?? emptyTally(day, device);
    for (const row of group) countRow(tally, row, sign);
    await (tally.scans > 0 ? db.tallies.put(tally) : db.tallies.delete([day, device]));
  }
}

async function correctionsAmong(scanIds: string[]): Promise<Map<string, PatternLabel | null>> {
  return standingCorrections(await db.corrections.where('scanId').anyOf(scanIds).toArray());
}

async function rewrite(before: ScanRow[], after: ScanRow[]): Promise<void> {
  await db.scans.bulkPut(after);
  await recount(after, 1);
  await recount(before, -1);
}

/** Returns how many were new. Known ids and scans past retention are left out. */
export async function addScans(scans: Pictured<ScanRecord>[]): Promise<number> {
  await noteClock();
  const [since, isSpared] = [await keptSince(await retentionDays.read()), await readIsSpared()];
  const young = new Map(
    scans
      .filter(({ record }) => record.at >= since || isSpared(record))
      .map((scan) => [scan.record.id, scan]),
  );
  for (const known of await db.scans.bulkGet([...young.keys()])) if (known) young.delete(known.id);
  const added = [...young.values()];
  const corrections = await correctionsAmong([...young.keys()]);
  const { rule } = await readSettings();
  const rows = added.map(({ record }) => rowOf(record, rule, corrections.get(record.id)));
  await Promise.all([
    db.scans.bulkAdd(rows),
    db.scanThumbnails.bulkPut(imageRows(added, 'thumbnail')),
    db.scanPhotos.bulkPut(imageRows(added, 'photo')),
  ]);
  await recount(rows, 1);
  return rows.length;
}

/** Gives rows that are in the log a new content. Their pictures stay. Returns them as they were. */
export async function replaceScans(records: ScanRecord[]): Promise<ScanRecord[]> {
  const known = await db.scans.bulkGet(records.map(({ id }) => id));
  const after = records.flatMap((record, index) => {
    const row = known[index];
    return row ? rowOf(record, row.rule, row.correction) : [];
  });
  const before = known.filter((row) => row !== undefined);
  await rewrite(before, after);
  return before.map(recordOf);
}

export async function deleteScans(rows: ScanRow[]): Promise<void> {
  const ids = rows.map(({ id }) => id);
  await Promise.all([
    db.scans.bulkDelete(ids),
    db.scanThumbnails.bulkDelete(ids),
    db.scanPhotos.bulkDelete(ids),
  ]);
  await recount(rows, -1);
}

/** Adds or replaces. A correction that comes without a photo keeps the one that it has. */
export async function putCorrections(corrections: Pictured<Correction>[]): Promise<void> {
  await db.corrections.bulkPut(corrections.map(({ record }) => record));
  await db.correctionPhotos.bulkPut(imageRows(corrections, 'photo'));
  const scanIds = [...new Set(corrections.map(({ record }) => record.scanId))];
  const standing = await correctionsAmong(scanIds);
  const before = (await db.scans.bulkGet(scanIds))
    .filter((row) => row !== undefined)
    .filter((row) => row.corrected || standing.has(row.id));
  await rewrite(
    before,
    before.map((row) => rowOf(recordOf(row), row.rule, standing.get(row.id))),
  );
}
