import { compareText } from '../../common/compare-text';
import { isGrosslyUnlike } from '../../matching/dye';
import { compareCodes } from '../../pack/code';
import type { OrderRecord } from '../../pack/orders';
import { requireAdmin } from '../accounts/access';
import { db } from '../database';
import { deviceTag } from '../device';
import type { Undo } from '../library/editing';
import { closeOnTablets } from '../packs/closed-orders';
import { transact } from '../transaction';
import { distinctNames, sumOf, type LineTotals, type Totals } from './line-totals';
import { namingOf, type OrderName } from './order-records';
import { closeOrder, openOrder, readOrder, type Order } from './orders';
import { dayOf, type ScanRow } from './scan-rows';

/** An order over all the devices whose records are here. One from a released version has only its pieces. */
export interface OrderLine extends Omit<Order, 'colour'>, Totals {
  key: string;
  /** As each device saw it. Their cameras differ, so only a gross difference means anything. */
  colours: NonNullable<Order['colour']>[];
  /** Two devices approved pieces that cannot be of one dye. */
  coloursDiffer: boolean;
  approvedBy: string[];
  isOpen: boolean;
  /** When the last device closed it. */
  closedAt: number | null;
  lastDay: string;
}

interface Parts {
  /** Oldest first. */
  records: OrderRecord[];
  totals: LineTotals[];
}

/** An approval and its colour go with the piece, when that is undone or corrected. They outlive its row. */
async function withStandingApprovals(records: OrderRecord[]): Promise<OrderRecord[]> {
  const ids = records.map(
    ({ approval, colour }) => approval?.scanId ?? (typeof colour === 'object' ? colour.scanId : ''),
  );
  const rows = await db.scans.bulkGet(ids);
  return records.map((record, index) => {
    if (!rows[index] || rows[index].grade === 'pass') return record;
    return { ...record, approval: undefined, colour: record.colour === 'any' ? 'any' : undefined };
  });
}

function areUnlike(colours: OrderLine['colours']): boolean {
  const dyes = colours.filter((colour) => colour !== 'any');
  return dyes.some((dye, place) =>
    dyes.slice(0, place).some((other) => isGrosslyUnlike(dye.colour, other.colour)),
  );
}

function lineOf({ records, totals }: Parts, carried?: Order['carried']): Omit<OrderLine, 'key'> {
  const named = [...records, ...totals];
  const { number, pattern, line } = named[0]!;
  const sums = sumOf(totals, carried);
  const colours = [...new Set(records.flatMap(({ colour }) => colour ?? []))];
  const isOpen = records.some(({ closedAt }) => closedAt === null);
  return {
    number,
    pattern,
    line,
    colourCode: named.find(({ colourCode }) => colourCode)?.colourCode,
    quantity: Math.max(0, ...records.map(({ quantity }) => quantity ?? 0)) || null,
    carried,
    ...sums,
    colours,
    coloursDiffer: areUnlike(colours),
    approvedBy: distinctNames(records.map(({ approval }) => approval?.by)),
    isOpen,
    closedAt: isOpen ? null : Math.max(0, ...records.map(({ closedAt }) => closedAt!)) || null,
    lastDay: dayOf(Math.max(sums.lastAt ?? 0, ...records.map(({ at }) => at))),
  };
}

/** The latest first, with totals that are kept for good. No row or piece need be read for them. */
export async function listOrders(): Promise<OrderLine[]> {
  const [totals, stored, open] = await Promise.all([
    db.lineTotals.toArray(),
    db.orders.toArray(),
    readOrder(),
  ]);
  const records = await withStandingApprovals(stored.sort((a, b) => a.at - b.at));
  const { keyOf, today } = await namingOf([...records, ...totals]);
  const parts = new Map<string, Parts>();
  const partsOf = (order: OrderName): Parts => {
    const key = keyOf(order);
    return parts.get(key) ?? parts.set(key, { records: [], totals: [] }).get(key)!;
  };
  for (const record of records) partsOf(record).records.push(record);
  for (const part of totals) partsOf(part).totals.push(part);
  const openKey = open && keyOf(open);
  return Array.from(parts, ([key, own]) => {
    const line = lineOf(own, key === openKey ? open?.carried : undefined);
    return { ...line, key, pattern: today(line.pattern) };
  })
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
  const names = rows.map(
    ({ order = '', expected, line }) => expected && { number: order, pattern: expected, line },
  );
  const { keyOf } = await namingOf(names.filter((name) => name !== null));
  const byKey = new Map(lines.map((line) => [line.key, line]));
  return names.map((name) => (name ? byKey.get(keyOf(name)) : undefined));
}

/**
 * Closes it here at once, and on the tablets when they take the next library. The closed copy outranks the
 * files that have come so far, but not a tablet's next change.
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
  const reopenOnTablets = await closeOnTablets(line);
  return async () => {
    await requireAdmin();
    await reopenOnTablets();
    // This device's own record only ever goes forward, since others may have it already.
    const tag = await deviceTag();
    await transact([db.orders], () =>
      db.orders.bulkPut(records.filter((record) => record.deviceTag !== tag)),
    );
    if (isOwn && !(await readOrder())) await openOrder(own);
  };
}
