import type { ScanRecord } from '../../pack/activity';
import { codeKey } from '../../pack/code';
import type { OrderRecord } from '../../pack/orders';
import { earliestNow } from '../clock';
import { db } from '../database';
import { definePreference } from '../preferences';
import { dayOf, startOfDay } from './scan-rows';

/** The oldest go first past either of these, however young they are. */
export const MOST_SCANS = 100_000;
export const MOST_ALARM_PHOTOS = 500;

export const retentionDays = definePreference('log-retention-days', 90, { adminOnly: true });

/**
 * The time of the oldest scan that a retention of `days` keeps, whichever of the device's recent dates was
 * right. Today is the first of them.
 */
export async function keptSince(days: number, fileDate?: number): Promise<number> {
  return startOfDay(dayOf(await earliestNow(days, fileDate)), 1 - days);
}

/**
 * An open order's rows are its count, so no limit takes them, whichever device has it open.
 * `coming` are orders that count as stored already.
 */
export async function readIsSpared(
  coming: OrderRecord[] = [],
): Promise<(scan: Pick<ScanRecord, 'order'>) => boolean> {
  const isOpen = ({ closedAt }: OrderRecord): boolean => closedAt === null;
  const replaced = new Set(coming.map(({ id }) => id));
  const stored = await db.orders.filter((order) => isOpen(order) && !replaced.has(order.id)).toArray();
  const keys = new Set([...stored, ...coming.filter(isOpen)].map(({ number }) => codeKey(number)));
  return ({ order }) => order !== undefined && keys.has(codeKey(order));
}
