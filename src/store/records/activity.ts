import type { Jpeg } from '../../common/bytes';
import type { Correction, ScanRecord } from '../../pack/activity';
import { piecesIn } from '../../pack/pieces';
import { noteClock } from '../clock';
import { db, type ImageRow } from '../database';
import { admit } from './log-limits';
import { correctPieces, enterPieces } from './pieces';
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
  db.pieceHours,
  db.lineTotals,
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

async function correctionsAmong(scanIds: string[]): Promise<ReturnType<typeof standingCorrections>> {
  return standingCorrections(await db.corrections.where('scanId').anyOf(scanIds).toArray());
}

async function rewrite(before: ScanRow[], change: (row: ScanRow) => ScanRow): Promise<void> {
  const after = before.map((row) => ({ ...change(row), ...(row.arrivedAt && { arrivedAt: row.arrivedAt }) }));
  await db.scans.bulkPut(after);
  await recount(after, 1);
  await recount(before, -1);
}

/** Returns how many rows were new. A piece counts for its order even if the log does not take its row. */
export async function addScans(scans: Pictured<ScanRecord>[]): Promise<number> {
  await noteClock();
  const records = scans.map(({ record }) => record);
  const { ids, late } = await admit(records);
  const fresh = new Map(
    scans.filter(({ record }) => ids.has(record.id)).map((scan) => [scan.record.id, scan]),
  );
  for (const known of await db.scans.bulkGet([...fresh.keys()])) if (known) fresh.delete(known.id);
  const added = [...fresh.values()];
  const corrections = await correctionsAmong([...fresh.keys()]);
  const { rule } = await readSettings();
  const rows = added.map(({ record }) => ({
    ...rowOf(record, rule, corrections.get(record.id)),
    ...(late.has(record.id) && { arrivedAt: Date.now() }),
  }));
  await Promise.all([
    db.scans.bulkAdd(rows),
    db.scanThumbnails.bulkPut(imageRows(added, 'thumbnail')),
    db.scanPhotos.bulkPut(imageRows(added, 'photo')),
  ]);
  await recount(rows, 1);
  await enterPieces(piecesIn(records));
  return rows.length;
}

/** Gives rows that are in the log a new content, with a higher revision. Their pictures stay. Returns them as they were. */
export async function replaceScans(records: ScanRecord[]): Promise<ScanRecord[]> {
  const byId = new Map(records.map((record) => [record.id, record]));
  const before = (await db.scans.bulkGet([...byId.keys()])).filter((row) => row !== undefined);
  await rewrite(before, (row) => rowOf(byId.get(row.id)!, row.rule, row));
  await enterPieces(piecesIn(records));
  return before.map(recordOf);
}

/** Their pieces stay in their orders' totals. */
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
  await rewrite(before, (row) => rowOf(recordOf(row), row.rule, standing.get(row.id)));
  await correctPieces(corrections.map(({ record }) => record));
}
