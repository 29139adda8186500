import type { Jpeg } from '../../common/bytes';
import type { Outcome } from '../../matching/types';
import {
  GRADES,
  type PatternLabel,
  type PieceFacts,
  type ScanMode,
  type ScanRecord,
  type Words,
} from '../../pack/activity';
import { randomId } from '../../pack/edits';
import { NO_PIECES, possiblePatterns, wordsOf, type GradeCounts } from '../../pack/grade';
import { currentUser, requireOperator } from '../accounts/access';
import { ACTIVITY_TABLES, addScans, deleteScans, replaceScans } from './activity';
import { db } from '../database';
import { deviceName } from '../device';
import { findPattern } from '../library/editing';
import { recordOf, type ScanRow } from './scan-rows';
import { transact } from '../transaction';

/** What the app saw of a piece. */
export interface Sighting extends Pick<PieceFacts, 'colour' | 'twoPieces' | 'unconfirmed'> {
  /** A piece that is read again comes with the same id, and its row is rewritten. */
  id?: string;
  mode: ScanMode;
  outcome: Omit<Outcome, 'cutoffs'>;
  milliseconds: number;
  modelId: string;
  /** Or later, by `addThumbnail`. */
  thumbnail: Jpeg | undefined;
  /** Kept only for an alarm. */
  photo?: Jpeg;
  order?: { number: string; pattern: PatternLabel };
  run?: string;
  alarm?: boolean;
}

/** Who made a record, where and when. */
export async function signature(): Promise<Pick<ScanRecord, 'id' | 'at' | 'device' | 'user'>> {
  const [device, user] = await Promise.all([deviceName.read(), currentUser()]);
  return { id: randomId(), at: Date.now(), device, user: user?.name ?? null };
}

/** A plain copy: IndexedDB cannot store a reactive object. */
export function copyLabel(label: PatternLabel | null | undefined): PatternLabel | null {
  return label ? { patternId: label.patternId, code: label.code } : null;
}

function withoutUndefined<Item extends object>(item: Item): Item {
  return Object.fromEntries(Object.entries(item).filter(([, value]) => value !== undefined)) as Item;
}

/** What a person has said of the piece stays. */
export async function logScan(scan: Sighting): Promise<ScanRecord> {
  await requireOperator();
  const { mode, outcome, milliseconds, modelId, thumbnail, order, run, alarm = false } = scan;
  const { id, ...signed } = await signature();
  return transact([...ACTIVITY_TABLES, db.patterns], async () => {
    const patterns = await Promise.all(outcome.candidates.map(({ patternId }) => findPattern(patternId)));
    const old = await db.scans.get(scan.id ?? id);
    const record: ScanRecord = withoutUndefined({
      id: scan.id ?? id,
      ...signed,
      mode,
      verdict: outcome.verdict,
      confidence: outcome.confidence,
      retakeReason: outcome.retakeReason,
      // A pattern deleted during the scan keeps its place, so that no runner-up passes for the answer.
      candidates: outcome.candidates.map(({ patternId, score }, place) => ({
        patternId,
        code: patterns[place]?.code ?? '?',
        score,
      })),
      contenders: outcome.contenders,
      expected: copyLabel(order?.pattern),
      order: order?.number,
      run: order ? undefined : (old?.run ?? run),
      colour: scan.colour,
      twoPieces: scan.twoPieces,
      unconfirmed: scan.unconfirmed,
      alarm,
      milliseconds: Math.round(milliseconds),
      modelId,
      ...(old && { ...wordsOf(old), at: old.at, revision: (old.revision ?? 0) + 1 }),
    });
    if (old) await deleteScans([old]);
    await addScans([{ record, thumbnail, photo: alarm ? scan.photo : undefined }]);
    return record;
  });
}

export async function addThumbnail(id: string, bytes: Jpeg): Promise<void> {
  await transact([db.scans, db.scanThumbnails], async () => {
    if (await db.scans.get(id)) await db.scanThumbnails.put({ id, bytes });
  });
}

/** Notes what a person says of a piece. An undefined value takes that word back. */
export async function amendScan(id: string, words: Words): Promise<void> {
  await requireOperator();
  await transact(ACTIVITY_TABLES, async () => {
    const row = await db.scans.get(id);
    if (!row) return;
    const said = { ...words, ...(words.chosen && { chosen: copyLabel(words.chosen) }) };
    // With its contenders counted, a released row is graded by its facts from here on.
    const contenders = row.contenders ?? possiblePatterns({ ...recordOf(row), chosen: undefined }).length;
    const revision = (row.revision ?? 0) + 1;
    await replaceScans([withoutUndefined({ ...recordOf(row), ...said, contenders, revision })]);
  });
}

export async function getScan(id: string): Promise<ScanRow | undefined> {
  return await db.scans.get(id);
}

/** The pieces that a station has read without an order. */
export async function countRun(run: string): Promise<GradeCounts> {
  const counts = { ...NO_PIECES };
  for (const grade of GRADES)
    counts[grade] = await db.scans.where('[run+runGrade]').equals([run, grade]).count();
  return counts;
}

/** Only an alarm has a photo. */
export async function scanImage(id: string, size: 'photo' | 'thumbnail'): Promise<Jpeg | undefined> {
  return (await (size === 'photo' ? db.scanPhotos : db.scanThumbnails).get(id))?.bytes;
}
