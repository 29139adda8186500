import type { ScanRecord } from '../../pack/activity';
import { codeKey } from '../../pack/code';
import type { OrderRecord } from '../../pack/orders';
import { earliestNow } from '../clock';
import { db } from '../database';
import { definePreference } from '../preferences';
import { storedPieces } from './pieces';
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
 * An open order's rows may be graded again, so no limit takes them, whichever device has it open.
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

export interface Admission {
  /** Of the scans that get a row. */
  ids: Set<string>;
  /** Those among them that are past retention by their own date. */
  late: Set<string>;
}

/**
 * Which scans the log takes. A piece that this device has never counted comes in whatever its date, since that
 * may be wrong. One that it has counted does not come back once expired, nor in an earlier state.
 */
export async function admit(
  records: ScanRecord[],
  fileDate?: number,
  coming?: OrderRecord[],
): Promise<Admission> {
  const [since, isSpared] = [
    await keptSince(await retentionDays.read(), fileDate),
    await readIsSpared(coming),
  ];
  const counted = await storedPieces(records.filter(({ expected }) => expected));
  const admission: Admission = { ids: new Set(), late: new Set() };
  for (const record of records) {
    const { id, at, expected, revision = 0 } = record;
    if (revision < (counted.get(id)?.revision ?? 0)) continue;
    const isLate = at < since && expected !== null && !counted.has(id);
    if (isLate) admission.late.add(id);
    if (at >= since || isLate || isSpared(record)) admission.ids.add(id);
  }
  return admission;
}
