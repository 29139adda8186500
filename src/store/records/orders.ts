import { Dexie, type Collection, type WhereClause } from 'dexie';
import { GRADES } from '../../pack/activity';
import { checkLength, cleanCode, codeKey } from '../../pack/code';
import { NO_PIECES, type GradeCounts } from '../../pack/grade';
import type { OrderTerms } from '../../pack/orders';
import { requireOperator } from '../accounts/access';
import { db } from '../database';
import { deviceName } from '../device';
import { getPattern } from '../library/patterns';
import { definePreference } from '../preferences';
import type { Undo } from '../library/editing';
import { namingOf, noteOrder, ownRecords, type OrderName } from './order-records';
import type { ScanRow } from './scan-rows';
import { amendScan, copyLabel } from './scans';
import { sum } from './statistics';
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

/** Changes the open order and its record together. An order that another replaces is closed. */
async function changeOrder(change: (open: Order | null) => Promise<Order | null>): Promise<void> {
  await requireOperator();
  await transact([db.preferences, db.orders, db.patterns, db.state], async () => {
    const before = await current.read();
    if (before) await noteOrder(before, Date.now());
    const after = await change(before);
    if (after) await noteOrder(after, null);
    await current.write(after);
  });
}

/**
 * An order without a number gets the time as one. A number that was used before goes on counting, with
 * the quantity and colour that it had on this device.
 */
export function openOrder({ number, pattern, quantity, colour, carried }: Order): Promise<void> {
  return changeOrder(async () => {
    const name = {
      number: checkLength('code', cleanCode(number)) || timeAsNumber(),
      pattern: copyLabel(pattern)!,
    };
    const [earlier] = await ownRecords(name);
    return {
      ...name,
      quantity: quantity ?? earlier?.quantity ?? null,
      colour: colour ?? earlier?.colour,
      ...(carried && { carried: { ...carried } }),
    };
  });
}

/** Undefined leaves the colour to the next piece that passes. */
export function setOrderColour(colour: Order['colour']): Promise<void> {
  return changeOrder(async (open) => open && { ...open, colour });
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
  const order = { number: row.order!, pattern: { patternId: pattern.id, code: pattern.code } };
  return { ...order, quantity: (await ownRecords(order))[0]?.quantity ?? null };
}

/** The first version's pieces have no number. */
async function piecesOf(order: OrderName): Promise<ScanRow[]> {
  const key = codeKey(order.number);
  const numbered = key
    ? rowsNumbered(key)
    : db.scans.orderBy('[grade+at]').filter(({ orderKey }) => !orderKey);
  const rows = (await numbered.toArray()).filter(({ grade }) => grade).sort((a, b) => a.at - b.at);
  const names = rows.map(({ expected }) => ({ number: order.number, pattern: expected! }));
  const { keyOf } = await namingOf([order, ...names]);
  return rows.filter((_, index) => keyOf(names[index]!) === keyOf(order));
}

export async function countOrder(order: Order): Promise<GradeCounts> {
  const index = (): WhereClause => db.scans.where('[orderKey+expected.patternId+grade]');
  const key = codeKey(order.number);
  const [all, ...own] = await Promise.all([
    index().between([key], [key, Dexie.maxKey]).count(),
    ...GRADES.map((grade) => index().equals([key, order.pattern.patternId, grade]).count()),
  ]);
  // Nearly always, all the number's pieces have one pattern id, and no row need be read.
  const pieces = key && all === sum(own) ? null : await piecesOf(order);
  const counts = { ...(order.carried ?? NO_PIECES) };
  for (const [place, grade] of GRADES.entries())
    counts[grade] += pieces?.filter((piece) => piece.grade === grade).length ?? own[place]!;
  return counts;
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
