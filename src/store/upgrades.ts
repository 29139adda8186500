import type { Transaction } from 'dexie';
import type { Correction } from '../pack/activity';
import { randomId } from '../pack/edits';
import { gradeOfRecord } from '../pack/grade';
import type { OrderTerms } from '../pack/orders';
import { byHour, pieceOf, type CountedPiece } from '../pack/pieces';
import { changeHour } from './records/piece-tables';
import { recordOf, rowOf, standingCorrections, type ScanRow } from './records/scan-rows';
import { countRow, emptyTally, type Tally } from './records/tally';

const BATCH = 2000;

let noteBegun: () => void;
/** Resolves if the database has to be upgraded. Nothing can be read meanwhile, and a full log takes long. */
export const upgradeBegun = new Promise<void>((resolve) => (noteBegun = resolve));

async function eachBatch(transaction: Transaction, work: (rows: ScanRow[]) => unknown): Promise<void> {
  const scans = transaction.table<ScanRow, string>('scans');
  const after = (id: string): Promise<ScanRow[]> => scans.where('id').above(id).limit(BATCH).toArray();
  for (let rows = await after(''); rows.length > 0; rows = await after(rows.at(-1)!.id)) await work(rows);
}

/** Grades the pieces that were checked against a pattern. The next upgrade counts them. */
export function upgradeTo2(transaction: Transaction): Promise<void> {
  noteBegun();
  return eachBatch(transaction, (rows) => {
    const checked = rows.filter(({ expected }) => expected);
    return transaction.table('scans').bulkPut(checked.map((row) => ({ ...row, grade: gradeOfRecord(row) })));
  });
}

async function countLog(transaction: Transaction): Promise<void> {
  const pieces: CountedPiece[] = [];
  const tallies = new Map<string, Tally>();
  await eachBatch(transaction, (rows) => {
    for (const row of rows) {
      const key = row.day + row.device;
      if (!tallies.has(key)) tallies.set(key, emptyTally(row.day, row.device));
      countRow(tallies.get(key)!, row, 1);
      const piece = pieceOf({ ...recordOf(row), correction: row.correction, correctedBy: row.correctedBy });
      if (piece?.kind.expected) pieces.push(piece);
    }
  });
  await transaction.table('tallies').bulkPut([...tallies.values()]);
  const tables = { pieceHours: transaction.table('pieceHours'), lineTotals: transaction.table('lineTotals') };
  for (const [hour, some] of byHour(pieces))
    await changeHour(tables, hour, new Map(some.map((piece) => [piece.id, piece])));
}

async function gradeCorrectedScans(transaction: Transaction): Promise<void> {
  const scans = transaction.table<ScanRow, string>('scans');
  const corrections = standingCorrections(await transaction.table<Correction>('corrections').toArray());
  for (const before of await scans.bulkGet([...corrections.keys()])) {
    if (!before) continue;
    const { day, hour } = before;
    await scans.put({ ...rowOf(recordOf(before), before.rule, corrections.get(before.id)), day, hour });
  }
}

async function recordOpenOrder(transaction: Transaction): Promise<void> {
  const open: OrderTerms | null | undefined = (await transaction.table('preferences').get('order'))?.value;
  if (!open) return;
  const { number, pattern, quantity } = open;
  const record = { id: randomId(), deviceTag: randomId(4), at: Date.now(), closedAt: null, revision: 1 };
  await transaction.table('state').put({ key: 'device-tag', value: record.deviceTag });
  await transaction.table('orders').add({ ...record, number, pattern, quantity });
}

/** Keeps the open order. The next upgrade grades corrected pieces and counts the log. */
export async function upgradeTo3(transaction: Transaction): Promise<void> {
  noteBegun();
  await recordOpenOrder(transaction);
}

/** Files each corrected scan under its correction, and keeps the pieces of the log's orders for good. */
export async function upgradeTo4(transaction: Transaction): Promise<void> {
  noteBegun();
  await gradeCorrectedScans(transaction);
  await countLog(transaction);
}
