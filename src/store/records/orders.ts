import { Dexie, type Collection } from 'dexie';
import { checkLength, cleanCode, codeKey } from '../../pack/code';
import type { GradeCounts } from '../../pack/grade';
import type { OrderTerms } from '../../pack/orders';
import { requireOperator } from '../accounts/access';
import { db } from '../database';
import { deviceName } from '../device';
import { getPattern } from '../library/patterns';
import { definePreference } from '../preferences';
import type { Undo } from '../library/editing';
import { ACTIVITY_TABLES } from './activity';
import { namingOf, noteOrder, ownRecords, withoutUndefined, type OrderName } from './order-records';
import type { ScanRow } from './scan-rows';
import { amendScan, copyLabel } from './scans';
import { readTotals } from './totals';
import { transact } from '../transaction';

export interface Order extends OrderTerms {
  /** What the first version had counted, in rows that have no number. */
  carried?: GradeCounts;
}

const current = definePreference<Order | null>('order', null);

/** The one order that this device is working on, in either screen. */
export const readOrder = current.read;

function timeAsNumber(): string {
  const local = new Date(Date.now() - new Date().getTimezoneOffset() * 60_000);
  return local.toISOString().slice(0, 19).replace('T', ' ');
}

/** Changes the open order, its record and maybe its rows together. An order that another replaces is closed. */
export async function changeOrder(change: (open: Order | null) => Promise<Order | null>): Promise<void> {
  await requireOperator();
  await transact([...ACTIVITY_TABLES, db.patterns], async () => {
    const before = await current.read();
    if (before) await noteOrder(before, Date.now());
    const after = await change(before);
    if (after) await noteOrder(after, null);
    await current.write(after);
  });
}

/**
 * An order without a number gets the time as one. An order that was open before goes on counting, with the
 * quantity and the approved piece that it had on this device.
 */
export function openOrder({ number, pattern, quantity, line, colourCode, carried }: Order): Promise<void> {
  return changeOrder(async () => {
    const name = {
      number: checkLength('code', cleanCode(number)) || timeAsNumber(),
      pattern: copyLabel(pattern)!,
      line,
    };
    const [earlier] = await ownRecords(name);
    return withoutUndefined({
      ...name,
      quantity: quantity ?? earlier?.quantity ?? null,
      colourCode: colourCode ?? earlier?.colourCode,
      colour: earlier?.colour,
      approval: earlier?.approval,
      anyColourBy: earlier?.anyColourBy,
      carried: carried && { ...carried },
    });
  });
}

export function closeOrder(): Promise<void> {
  return changeOrder(async () => null);
}

function rowsNumbered(key: string): Collection<ScanRow, string> {
  return db.scans.where('[orderKey+at]').between([key, Dexie.minKey], [key, Dexie.maxKey]);
}

/** An order that was worked on before, unless its pattern has left the library. */
export async function findOrder(number: string): Promise<Order | undefined> {
  const row = await rowsNumbered(codeKey(number)).last();
  const pattern = row?.expected && (await getPattern(row.expected.patternId));
  if (!pattern) return undefined;
  const { order: known, line, colourCode } = row;
  const label = { patternId: pattern.id, code: pattern.code };
  const order = withoutUndefined({ number: known!, pattern: label, line, colourCode });
  return { ...order, quantity: (await ownRecords(order))[0]?.quantity ?? null };
}

/** The first version's pieces have no number. */
export async function piecesOf(order: OrderName, { withUndone = false } = {}): Promise<ScanRow[]> {
  const key = codeKey(order.number);
  const numbered = key
    ? rowsNumbered(key)
    : db.scans.orderBy('[grade+at]').filter(({ orderKey }) => !orderKey);
  const rows = (await numbered.toArray())
    .filter(({ grade, undone }) => grade ?? (withUndone && undone))
    .sort((a, b) => a.at - b.at);
  const names = rows.map(({ expected, line }) => ({ number: order.number, pattern: expected!, line }));
  const { keyOf } = await namingOf([order, ...names]);
  return rows.filter((_, index) => keyOf(names[index]!) === keyOf(order));
}

export async function countOrder(order: Order): Promise<GradeCounts> {
  return (await readTotals(order)).counts;
}

/** The pieces that count, oldest first. */
export async function listPieces(order: Order): Promise<ScanRow[]> {
  await requireOperator();
  return await piecesOf(order);
}

/** Takes this device's last piece out of the count; its row stays in the log. Null if there is none. */
export async function undoLastPiece(order: Order): Promise<{ id: string; redo: Undo } | null> {
  await requireOperator();
  const device = await deviceName.read();
  const own = (await piecesOf(order)).filter((piece) => piece.device === device);
  // A piece that is dated later than now was counted before the clock was set back.
  const row = own.findLast(({ at }) => at < Date.now() + 60_000) ?? own.at(-1);
  if (!row) return null;
  await amendScan(row.id, { undone: true });
  return { id: row.id, redo: () => amendScan(row.id, { undone: undefined }) };
}
