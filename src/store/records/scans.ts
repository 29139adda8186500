import type { Jpeg } from '../../common/bytes';
import type { Outcome } from '../../matching/types';
import type { PatternLabel, PieceFacts, ScanMode, ScanRecord, SeenDye, Words } from '../../pack/activity';
import { randomId } from '../../pack/edits';
import { gradeOf, NO_PIECES, possiblePatterns, wordsOf, type GradeCounts } from '../../pack/grade';
import { judgeColour, type OrderTerms } from '../../pack/orders';
import { GRADES } from '../../pack/vocabulary';
import { requireOperator } from '../accounts/access';
import { ACTIVITY_TABLES, addScans, deleteScans, replaceScans } from './activity';
import { db } from '../database';
import { deviceName } from '../device';
import { findPattern } from '../library/editing';
import { signerName } from '../signer';
import { ownRecords, withoutUndefined, withStandingApproval } from './order-records';
import { recordOf, type ScanRow } from './scan-rows';
import { transact } from '../transaction';

/** What the app saw of a piece. */
export interface Sighting extends Pick<PieceFacts, 'colour' | 'twoPieces' | 'unconfirmed' | 'byApproved'> {
  /** A piece that is read again comes with the same id, and its row is rewritten. */
  id?: string;
  mode: ScanMode;
  outcome: Omit<Outcome, 'cutoffs'>;
  milliseconds: number;
  modelId: string;
  /** Or later, by `addImage`. */
  thumbnail: Jpeg | undefined;
  /** Kept for an alarm, and for a piece of an order that does not pass. */
  photo?: Jpeg;
  order?: Pick<OrderTerms, 'number' | 'pattern' | 'line' | 'colourCode'>;
  /** If given, `colour` is judged as the row is written, so that no tab goes by an earlier approved piece. */
  dye?: SeenDye | null;
  run?: string;
  alarm?: boolean;
}

/** Who made a record, where and when. */
export async function signature(): Promise<Pick<ScanRecord, 'id' | 'at' | 'device' | 'user'>> {
  const [device, user] = await Promise.all([deviceName.read(), signerName()]);
  return { id: randomId(), at: Date.now(), device, user };
}

/** A plain copy: IndexedDB cannot store a reactive object. */
export function copyLabel(label: PatternLabel | null | undefined): PatternLabel | null {
  return label ? { patternId: label.patternId, code: label.code } : null;
}

async function colourOf({ order, dye, colour }: Sighting): Promise<Partial<ScanRecord>> {
  if (!order || dye === undefined) return { colour };
  const [record] = await ownRecords(order);
  return { ...judgeColour(record ? await withStandingApproval(record) : {}, dye), dye: dye ?? undefined };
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
      line: order?.line,
      colourCode: order?.colourCode,
      ...(await colourOf(scan)),
      byApproved: scan.byApproved,
      twoPieces: scan.twoPieces,
      unconfirmed: scan.unconfirmed,
      alarm,
      milliseconds: Math.round(milliseconds),
      modelId,
      ...(old && {
        ...wordsOf(old),
        decidedBy: old.decidedBy,
        at: old.at,
        revision: (old.revision ?? 0) + 1,
      }),
    });
    if (old) await deleteScans([old]);
    const keepsPhoto = alarm || (order && gradeOf(record) !== 'pass');
    await addScans([{ record, thumbnail, photo: keepsPhoto ? scan.photo : undefined }]);
    return record;
  });
}

export async function addImage(id: string, size: 'photo' | 'thumbnail', bytes: Jpeg): Promise<void> {
  const images = size === 'photo' ? db.scanPhotos : db.scanThumbnails;
  await transact([db.scans, images], async () => {
    if (await db.scans.get(id)) await images.put({ id, bytes });
  });
}

/** Notes what a person says of a piece. An undefined value takes that word back. */
export async function amendScan(id: string, words: Words): Promise<void> {
  await requireOperator();
  const isDecision = words.chosen !== undefined || words.colourAccepted !== undefined;
  const author = isDecision && { decidedBy: await signerName() };
  await transact(ACTIVITY_TABLES, async () => {
    const row = await db.scans.get(id);
    if (!row) return;
    const said = { ...words, ...author, ...(words.chosen && { chosen: copyLabel(words.chosen) }) };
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

/** Only an alarm, an approved piece and a piece of an order that did not pass have a photo. */
export async function scanImage(id: string, size: 'photo' | 'thumbnail'): Promise<Jpeg | undefined> {
  return (await (size === 'photo' ? db.scanPhotos : db.scanThumbnails).get(id))?.bytes;
}
