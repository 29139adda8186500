import type { Collection } from 'dexie';
import type { Correction } from '../../pack/activity';
import type { OrderRecord } from '../../pack/orders';
import { HOUR_MS } from '../../common/time';
import { hourOf } from '../../pack/pieces';
import { db } from '../database';
import type { PieceHourRow } from '../records/piece-tables';
import { dayOf, startOfDay, type ScanRow } from '../records/scan-rows';

/** The records that go into one file. */
export interface Period {
  scans: Collection<ScanRow, string>;
  corrections: Collection<Correction, string>;
  orders: Collection<OrderRecord, string>;
  pieces: Collection<PieceHourRow, number>;
}

/** A correction that still waits goes along whatever its age, and so do pieces that no saved file holds. */
export function periodSince(since: number): Period {
  return {
    scans: db.scans.where('at').aboveOrEqual(since),
    corrections: db.corrections.filter(({ at, status }) => at >= since || status === 'pending'),
    orders: db.orders.toCollection(),
    pieces: db.pieceHours.where('hour').aboveOrEqual(hourOf(since)).or('unsavedAt').above(-Infinity),
  };
}

export async function countActivity(since: number): Promise<{ scans: number; corrections: number }> {
  const { scans, corrections } = periodSince(since);
  return { scans: await scans.count(), corrections: await corrections.count() };
}

export function periodOfDay(day: string): Period {
  // A row keeps its day when the time zone changes.
  const around = db.scans.where('at').between(startOfDay(day, -2), startOfDay(day, 3));
  return {
    scans: around.filter((row) => row.day === day),
    corrections: db.corrections.where('at').between(startOfDay(day), startOfDay(day, 1)),
    orders: db.orders.filter(({ at }) => dayOf(at) === day),
    pieces: db.pieceHours.where('hour').between(startOfDay(day) / HOUR_MS, startOfDay(day, 1) / HOUR_MS),
  };
}

/** The records in the parts that are saved as files, one a day, each with a stamp that changes when it does. */
export async function recordParts(): Promise<Map<string, string>> {
  const parts = new Map<string, string>();
  const add = (part: string, stamp: string): unknown => parts.set(part, `${parts.get(part) ?? ''} ${stamp}`);
  for (const { day, scans, revisions } of await db.tallies.toArray()) add(day, `${scans}-${revisions}`);
  const records = [...(await db.corrections.toArray()), ...(await db.orders.toArray())];
  for (const { at, id, revision = 0 } of records) add(dayOf(at), `${id.slice(0, 4)}-${revision}`);
  const hours = (await db.pieceHours.orderBy('[hour+writes]').keys()) as unknown as [number, number][];
  for (const [hour, writes] of hours) add(dayOf(hour * HOUR_MS), `${writes}`);
  return parts;
}
