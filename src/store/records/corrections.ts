import { Dexie, type Collection } from 'dexie';
import type { Jpeg } from '../../common/bytes';
import type { Correction, CorrectionStatus, PatternLabel, ScanRecord } from '../../pack/activity';
import { checkLength } from '../../pack/code';
import { requireAdmin, requireOperator } from '../accounts/access';
import { AccountError } from '../accounts/account-error';
import { ACTIVITY_TABLES, putCorrections } from './activity';
import { db } from '../database';
import { reviseCorrections } from './decisions';
import { deviceName } from '../device';
import { withoutUndefined } from './order-records';
import { notePiecesSaved } from './pieces';
import { copyLabel, signature } from './scans';
import { defineState } from '../state';
import { transact } from '../transaction';

export interface NewCorrection {
  scan: ScanRecord;
  /** Null for "new pattern". */
  corrected: PatternLabel | null;
  note: string;
  photo: Jpeg;
  decision?: boolean;
  approvedFor?: Correction['approvedFor'];
}

/** It waits on this device until an admin decides here, or the records are saved for one. */
export async function sendCorrection({
  scan,
  corrected,
  note,
  photo,
  decision,
  approvedFor,
}: NewCorrection): Promise<Correction> {
  await requireOperator();
  const record: Correction = {
    ...(await signature()),
    scanId: scan.id,
    scanAt: scan.at,
    predicted: copyLabel(scan.candidates[0]),
    corrected: copyLabel(corrected),
    note: checkLength('notes', note.trim()),
    status: 'pending',
    ...(decision && { decision }),
    ...(approvedFor && { approvedFor }),
  };
  await transact(ACTIVITY_TABLES, async () => {
    await dropDecision(scan.id);
    // The latest word on a piece counts, whatever the clock has done since the one before.
    for (const { at } of await correctionsOf(scan.id)) record.at = Math.max(record.at, at + 1);
    await putCorrections([{ record, photo }]);
  });
  return record;
}

/** A person has vouched for an order's approved piece, so it waits as a reference for the ordered pattern. */
export async function offerApprovedPiece({
  scan,
  photo,
}: Pick<NewCorrection, 'scan' | 'photo'>): Promise<void> {
  const approvedFor = withoutUndefined({
    number: scan.order ?? '',
    line: scan.line,
    colourCode: scan.colourCode,
  });
  await sendCorrection({ scan, corrected: scan.expected, note: '', photo, decision: true, approvedFor });
}

/** Rejected and not deleted, since the office may already have it and must learn of this too. */
async function dropDecision(scanId: string): Promise<void> {
  const waiting = await db.corrections
    .where('scanId')
    .equals(scanId)
    .filter(({ decision, status }) => decision === true && status === 'pending')
    .toArray();
  await reviseCorrections(waiting.map((record) => ({ ...record, status: 'rejected' })));
}

/** An operator who thinks again must not leave the first choice on offer as a reference. */
export async function withdrawDecision(scanId: string): Promise<void> {
  await requireOperator();
  await transact(ACTIVITY_TABLES, () => dropDecision(scanId));
}

function withStatus(status: CorrectionStatus): Collection<Correction, string> {
  return db.corrections.where('[status+at]').between([status, Dexie.minKey], [status, Dexie.maxKey]);
}

export async function countCorrections(status: CorrectionStatus): Promise<number> {
  return await withStatus(status).count();
}

/** Versions before `savedIds` kept only this time, which a wrong date puts before or after everything. */
const savedUpTo = defineState('records-saved-up-to', 0);
const savedIds = defineState<string[] | null>('saved-corrections', null);

/** This device's corrections that no admin has decided and no saved file holds, oldest first. */
export async function unsentCorrections(): Promise<Correction[]> {
  const [ids, upTo, device] = await Promise.all([savedIds.read(), savedUpTo.read(), deviceName.read()]);
  const isSaved = ({ id, at }: Correction): boolean =>
    ids?.includes(id) ?? (at <= upTo && upTo <= Date.now());
  return await withStatus('pending')
    .filter((correction) => correction.device === device && !isSaved(correction))
    .toArray();
}

/** `time` is when the writing of the saved file began. It holds all that waited then, whatever their dates. */
export async function noteRecordsSaved(time: number): Promise<void> {
  const waited = withStatus('pending').filter(({ at }) => at <= time || at > Date.now());
  await transact([db.corrections, db.pieceHours, db.state], async () => {
    await savedIds.write(await waited.primaryKeys());
    await notePiecesSaved(time);
  });
}

/** Newest first. */
export async function listCorrections(
  status: CorrectionStatus | 'all',
  limit: number,
): Promise<Correction[]> {
  const corrections = status === 'all' ? db.corrections.orderBy('at') : withStatus(status);
  return await corrections.reverse().limit(limit).toArray();
}

export async function correctionsOf(scanId: string): Promise<Correction[]> {
  return await db.corrections.where('scanId').equals(scanId).sortBy('at');
}

export async function correctionPhoto(id: string): Promise<Jpeg | undefined> {
  return (await db.correctionPhotos.get(id))?.bytes;
}

/** What was added is the library's, to be moved or deleted there. */
export async function requireOpen(id: string): Promise<Correction> {
  const correction = await db.corrections.get(id);
  if (correction && correction.status !== 'added') return correction;
  throw new AccountError('correction-decided', 'This correction has already been dealt with');
}

export async function decideCorrection(
  id: string,
  status: Exclude<CorrectionStatus, 'added'>,
): Promise<void> {
  await requireAdmin();
  await transact(ACTIVITY_TABLES, async () => {
    await reviseCorrections([{ ...(await requireOpen(id)), status }]);
  });
}
