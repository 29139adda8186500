import { compareText } from '../../common/compare-text';
import { compareCodes } from '../../pack/code';
import { NO_PIECES, type GradeCounts } from '../../pack/grade';
import type { OrderRecord } from '../../pack/orders';
import { requireAdmin } from '../accounts/access';
import { db } from '../database';
import { deviceTag } from '../device';
import type { Undo } from '../library/editing';
import { transact } from '../transaction';
import { namingOf, type OrderName } from './order-records';
import { closeOrder, openOrder, readOrder, type Order } from './orders';
import { dayOf, type ScanRow } from './scan-rows';
import type { PieceKind } from './tally';

/** An order over all the devices whose records are here. One from a released version has only its pieces. */
export interface OrderLine extends Omit<Order, 'colour'> {
  key: string;
  counts: GradeCounts;
  /** As each device saw it, so only for showing. */
  colours: NonNullable<Order['colour']>[];
  isOpen: boolean;
  /** When the last device closed it. */
  closedAt: number | null;
  lastDay: string;
}

/** A colour goes with the piece that set it, when that is undone or corrected. */
async function withStandingColours(records: OrderRecord[]): Promise<OrderRecord[]> {
  const ids = records.map(({ colour }) => (typeof colour === 'object' ? colour.scanId : ''));
  const rows = await db.scans.bulkGet(ids);
  return records.map((record, index) =>
    rows[index] && rows[index].grade !== 'pass' ? { ...record, colour: undefined } : record,
  );
}

/** The latest first. The tallies hold the grade of every row, so none need be read. */
export async function listOrders(): Promise<OrderLine[]> {
  const [tallies, records, open] = await Promise.all([
    db.tallies.toArray(),
    db.orders.toArray(),
    readOrder(),
  ]);
  const pieces = tallies.flatMap(({ day, pieces: kinds }) =>
    Array.from(kinds, ([kind, count]) => {
      const [number, code, grade, patternId] = JSON.parse(kind) as PieceKind;
      return { number, pattern: { patternId, code }, grade, count, day };
    }),
  );
  const { keyOf, today } = await namingOf([...records, ...pieces]);
  const lines = new Map<string, OrderLine>();
  const lineOf = (order: OrderName, day: string): OrderLine => {
    const key = keyOf(order);
    const line = lines.get(key) ?? {
      key,
      number: order.number,
      pattern: today(order.pattern),
      quantity: null,
      colours: [],
      counts: { ...NO_PIECES },
      isOpen: false,
      closedAt: null,
      lastDay: day,
    };
    if (day > line.lastDay) line.lastDay = day;
    return lines.set(key, line).get(key)!;
  };
  for (const record of await withStandingColours(records.sort((a, b) => a.at - b.at))) {
    const line = lineOf(record, dayOf(record.at));
    line.quantity = Math.max(line.quantity ?? 0, record.quantity ?? 0) || null;
    if (record.colour && !line.colours.includes(record.colour)) line.colours.push(record.colour);
    line.isOpen ||= record.closedAt === null;
    line.closedAt = line.isOpen ? null : Math.max(line.closedAt ?? 0, record.closedAt!);
  }
  if (open?.carried) Object.assign(lineOf(open, ''), { carried: open.carried, counts: { ...open.carried } });
  for (const piece of pieces) lineOf(piece, piece.day).counts[piece.grade] += piece.count;
  return [...lines.values()]
    .filter(({ isOpen, counts }) => isOpen || Object.values(counts).some(Boolean))
    .sort(
      (a, b) =>
        compareText(b.lastDay, a.lastDay) ||
        Number(b.isOpen) - Number(a.isOpen) ||
        compareCodes(b.key, a.key),
    );
}

/** The line of each row that has an order. */
export async function ordersOf(rows: ScanRow[], lines: OrderLine[]): Promise<(OrderLine | undefined)[]> {
  const names = rows.map(({ order = '', expected }) => expected && { number: order, pattern: expected });
  const { keyOf } = await namingOf(names.filter((name) => name !== null));
  const byKey = new Map(lines.map((line) => [line.key, line]));
  return names.map((name) => (name ? byKey.get(keyOf(name)) : undefined));
}

/**
 * For an order that a lost or broken tablet left open. The closed copy outranks the files that have come so
 * far, but not the tablet's next change, should it come back.
 */
export async function closeOrderLine(line: OrderLine): Promise<Undo> {
  await requireAdmin();
  const own = await readOrder();
  const open = await db.orders.filter(({ closedAt }) => closedAt === null).toArray();
  const { keyOf } = await namingOf(own ? [own, ...open] : open);
  const records = open.filter((record) => keyOf(record) === line.key);
  const isOwn = own && keyOf(own) === line.key;
  const closed = records.map((record) => ({
    ...record,
    closedAt: Date.now(),
    revision: record.revision + 1,
  }));
  await transact([db.orders], () => db.orders.bulkPut(closed));
  if (isOwn) await closeOrder();
  return async () => {
    await requireAdmin();
    // This device's own record only ever goes forward, since others may have it already.
    const tag = await deviceTag();
    await transact([db.orders], () =>
      db.orders.bulkPut(records.filter((record) => record.deviceTag !== tag)),
    );
    if (isOwn && !(await readOrder())) await openOrder(own);
  };
}
