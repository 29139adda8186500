import { Dexie } from 'dexie';
import { ACTIVITY_TABLES, deleteScans } from './activity';
import { noteClock, wasSetBack } from '../clock';
import { db } from '../database';
import { reviseCorrections } from './decisions';
import { MOST_ALARM_PHOTOS, MOST_SCANS, readIsSpared, retentionDays, keptSince } from './log-limits';
import type { ScanRow } from './scan-rows';
import { transact } from '../transaction';
import { CORRECTION_STATUSES } from '../../pack/vocabulary';

/** Small enough that a scan never waits long for its turn to be logged. */
const BATCH = 500;

/** Rows that came with a date past retention may fill this share of a full log, before they go by that date. Set by hand. */
const MOST_LATE_SHARE = 0.1;

/** A row that came with a date past retention stays if it arrived at `lateSince` or later. */
async function readIsRemovable(lateSince: number): Promise<(row: ScanRow) => boolean> {
  const isSpared = await readIsSpared();
  return (row) => !isSpared(row) && (row.arrivedAt ?? -Infinity) < lateSince;
}

/** How many scans a retention of `days` would delete. */
export async function countExpired(days: number): Promise<number> {
  const since = await keptSince(days);
  return await db.scans
    .where('at')
    .below(since)
    .filter(await readIsRemovable(since))
    .count();
}

async function oldestBeyond(mostScans: number, since: number): Promise<ScanRow[]> {
  const excess = Math.min((await db.scans.count()) - mostScans, BATCH);
  if (excess <= 0) return [];
  const hasRoomForLate = (await db.scans.orderBy('arrivedAt').count()) <= MOST_LATE_SHARE * mostScans;
  const isRemovable = await readIsRemovable(hasRoomForLate ? since : Infinity);
  return db.scans.orderBy('at').filter(isRemovable).limit(excess).toArray();
}

/** True while there may be more to remove. */
function removeOldest(mostScans: number): Promise<boolean> {
  return transact(ACTIVITY_TABLES, async () => {
    const since = await keptSince(await retentionDays.read());
    const isRemovable = await readIsRemovable(since);
    const expired = await db.scans.where('at').below(since).filter(isRemovable).limit(BATCH).toArray();
    const rows = expired.length > 0 ? expired : await oldestBeyond(mostScans, since);
    await deleteScans(rows);
    return rows.length > 0;
  });
}

/**
 * Keeps the newest `most` photos of alarms, and as many of other rows. An approved piece's photo stays while
 * its order is open, or one of those was checked against it.
 */
async function removeScanPhotos(most: number): Promise<void> {
  const stored = await db.scanPhotos.toCollection().primaryKeys();
  if (stored.length <= most) return;
  const rows = (await db.scans.bulkGet(stored))
    .filter((row) => row !== undefined)
    .sort((a, b) => b.at - a.at);
  const newest = [true, false].flatMap((isAlarm) =>
    rows.filter(({ alarm }) => alarm === isAlarm).slice(0, most),
  );
  const open = await db.orders.filter(({ closedAt }) => closedAt === null).toArray();
  const kept = new Set([
    ...newest.flatMap(({ id, checkedAgainst }) => [id, checkedAgainst]),
    ...open.map(({ approval }) => approval?.scanId),
  ]);
  await db.scanPhotos.bulkDelete(rows.map(({ id }) => id).filter((id) => !kept.has(id)));
}

/** Every order offers its approved piece, so those that no admin looks at must not pile up. */
async function closeOldOffers(since: number): Promise<void> {
  const old = db.corrections.where('[status+at]').between(['pending', Dexie.minKey], ['pending', since]);
  const offers = await old.filter(({ approvedFor }) => approvedFor !== undefined).toArray();
  if (offers.length > 0) await reviseCorrections(offers.map((record) => ({ ...record, status: 'approved' })));
}

/** A correction itself stays, or importing an old file again would put it back in the queue. */
function removeOldPhotos(mostAlarmPhotos: number): Promise<void> {
  return transact(ACTIVITY_TABLES, async () => {
    await removeScanPhotos(mostAlarmPhotos);
    const since = await keptSince(await retentionDays.read());
    await closeOldOffers(since);
    for (const status of CORRECTION_STATUSES.filter((other) => other !== 'pending')) {
      const old = db.corrections.where('[status+at]').between([status, Dexie.minKey], [status, since]);
      await db.correctionPhotos.bulkDelete(await old.primaryKeys());
    }
  });
}

/** Needs no admin: it only carries out what one has set. */
export async function enforceRetention(
  most = { scans: MOST_SCANS, alarmPhotos: MOST_ALARM_PHOTOS },
): Promise<void> {
  await transact(ACTIVITY_TABLES, noteClock);
  // Rows with a date in the past are first in line. By the time that this room is used up, they are old.
  const room = (await wasSetBack(await retentionDays.read())) ? 2 : 1;
  while (await removeOldest(room * most.scans));
  await removeOldPhotos(room * most.alarmPhotos);
}
