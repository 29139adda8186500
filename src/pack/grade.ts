import type { Grade, PatternLabel, PieceFacts, ScanRecord, Words } from './activity';
import { codeKey } from './code';

export type GradeCounts = Record<Grade, number>;
export const NO_PIECES: GradeCounts = { pass: 0, fail: 0, unsure: 0 };

/** Why a piece did not pass. */
const GRADE_OF_REASON = {
  pattern: 'fail',
  stranger: 'fail',
  colour: 'fail',
  doubt: 'unsure',
  shade: 'unsure',
  'two-pieces': 'unsure',
  unapproved: 'unsure',
  unconfirmed: 'unsure',
  unread: 'unsure',
} as const;
export type Reason = keyof typeof GRADE_OF_REASON;

/** A correction is a record of its own. This is what the latest one that stands says of the piece. */
export interface Facts extends PieceFacts {
  correction?: PatternLabel | null;
  /** Who made that correction. */
  correctedBy?: string | null;
}

/** The automatic margin of the versions whose records do not count their contenders. */
const FIRST_MARGIN = 0.08;

/** A merge changes a pattern's id, and an edit its code. */
function isSamePattern(a: PatternLabel, b: PatternLabel): boolean {
  return a.patternId === b.patternId || codeKey(a.code) === codeKey(b.code);
}

export function wordsOf({ chosen, colourAccepted, undone }: Words): Words {
  return { chosen, colourAccepted, undone };
}

/** The pattern that a person named; null for none of ours, undefined if nobody did. */
export function personSaid({
  correction,
  chosen,
}: Pick<Facts, 'correction' | 'chosen'>): PatternLabel | null | undefined {
  return correction === undefined ? chosen : correction;
}

/** The patterns that the piece may be. */
export function possiblePatterns(facts: Facts): PatternLabel[] {
  const { verdict, candidates, contenders } = facts;
  const said = personSaid(facts);
  if (said !== undefined) return said ? [said] : [];
  if (verdict !== 'uncertain') return candidates.slice(0, verdict === 'match' ? 1 : 0);
  if (contenders !== undefined) return candidates.slice(0, contenders);
  return candidates.filter(({ score }) => candidates[0]!.score - score < FIRST_MARGIN);
}

/** Null for a pass. With no order, any known pattern passes. A person outranks the app. */
export function reasonOf(facts: Facts): Reason | null {
  const { verdict, expected, colour, colourAccepted } = facts;
  const isSaid = personSaid(facts) !== undefined;
  const possible = possiblePatterns(facts);
  if (!isSaid && verdict === 'retake') return 'unread';
  if (!isSaid && facts.twoPieces) return 'two-pieces';
  if (possible.length === 0) return !isSaid && facts.unconfirmed ? 'unconfirmed' : 'stranger';
  if (expected && !possible.some((pattern) => isSamePattern(pattern, expected))) return 'pattern';
  // Another dye fails whichever grain it has, so nobody need settle that.
  if (colourAccepted === false || (colour === 'other' && !colourAccepted)) return 'colour';
  if (facts.unapproved) return 'unapproved';
  if (!isSaid && verdict === 'uncertain') return 'doubt';
  return colour === 'near' && !colourAccepted ? 'shade' : null;
}

/** Why its grain alone would not pass. */
export function grainReasonOf(facts: Facts): Reason | null {
  return reasonOf({ ...facts, colour: undefined, colourAccepted: undefined, unapproved: undefined });
}

export function gradeOf(facts: Facts): Grade {
  const reason = reasonOf(facts);
  return reason ? GRADE_OF_REASON[reason] : 'pass';
}

/**
 * Undefined for a row that is in no order's count. A row without `contenders` is from a version that did
 * not store every fact, so it keeps the grade that it was given, until it is corrected.
 */
export function gradeOfRecord(
  record: Facts & Pick<ScanRecord, 'mode' | 'alarm' | 'grade'>,
): Grade | undefined {
  if (!record.expected || record.undone) return undefined;
  if (record.contenders !== undefined || record.correction !== undefined) return gradeOf(record);
  if (record.grade || record.mode !== 'station') return record.grade ?? gradeOf(record);
  return record.alarm ? 'fail' : record.verdict === 'match' ? 'pass' : 'unsure';
}

/** Why a graded row did not pass. */
export function reasonOfRecord(record: ScanRecord & Facts): Reason | null {
  const grade = gradeOfRecord(record);
  if (!grade || grade === 'pass') return null;
  if (gradeOf(record) === grade) return reasonOf(record);
  return grade === 'fail' ? 'pattern' : 'doubt';
}

export interface Override {
  /** What the person and the app differ on. */
  of: ('grain' | 'colour')[];
  /** The person's name, or else the device's. */
  by: string;
}

/**
 * Where a person's word stands in place of the app's opinion, for a piece of an order. Settling a "not sure"
 * counts too: the grade then rests on that person alone.
 */
export function overrideOf(
  row: Facts & Pick<ScanRecord, 'decidedBy' | 'user' | 'device' | 'undone'>,
): Override | null {
  if (!row.expected || row.undone) return null;
  const [own, final] = [{ ...row, chosen: undefined, correction: undefined }, row].map(grainReasonOf);
  const isGrain = (own && GRADE_OF_REASON[own]) !== (final && GRADE_OF_REASON[final]);
  const ownColour = row.colour === 'near' ? undefined : row.colour !== 'other';
  const isColour = row.colourAccepted !== undefined && row.colourAccepted !== ownColour;
  if (!isGrain && !isColour) return null;
  const isCorrection = isGrain && row.correction !== undefined;
  // Released versions noted only who made the scan.
  const decidedBy = row.decidedBy === undefined ? row.user : row.decidedBy;
  return {
    of: [...(isGrain ? ['grain' as const] : []), ...(isColour ? ['colour' as const] : [])],
    by: (isCorrection ? row.correctedBy : decidedBy) ?? row.device,
  };
}
