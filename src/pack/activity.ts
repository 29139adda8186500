import type { Item } from './schema';
import type { CORRECTION_STATUSES, GRADES, SCAN_MODES } from './vocabulary';

export type ScanMode = (typeof SCAN_MODES)[number];
export type Grade = (typeof GRADES)[number];
export type CorrectionStatus = (typeof CORRECTION_STATUSES)[number];

/** The code is kept beside the id, so that a record still reads after its pattern is gone. */
export type PatternLabel = Item<'orders'>['pattern'];

/** One row of the log: one piece, however often it was read. */
export type ScanRecord = Omit<Item<'scans'>, 'thumbnail' | 'photo'>;

/** What a person said of a piece. The app never changes it. */
export type Words = Pick<ScanRecord, 'chosen' | 'colourAccepted' | 'undone'>;

/** What was seen, what was ordered and what a person said. The grade follows from these. */
export type PieceFacts = Words &
  Pick<
    ScanRecord,
    | 'verdict'
    | 'candidates'
    | 'contenders'
    | 'expected'
    | 'colour'
    | 'twoPieces'
    | 'unconfirmed'
    | 'unapproved'
    | 'byApproved'
  >;

/** A piece's dye, with the camera that saw it. */
export type SeenDye = NonNullable<ScanRecord['dye']>;

export type Correction = Omit<Item<'corrections'>, 'photo'>;

/** What became of a correction. */
export type Decision = Item<'decisions'>;

type Standing = Pick<Correction, 'status' | 'revision'>;

/** Released versions did not count. */
export function revisionOf({ status, revision }: Standing): number {
  return revision ?? Number(status !== 'pending');
}

const FINALITY: CorrectionStatus[] = ['pending', 'rejected', 'approved', 'added'];

/**
 * Whether a correction from another device is news. The later revision wins, so that a tablet's copy
 * cannot undo a reopening. Between equals, a yes beats a no.
 */
export function supersedes(theirs: Standing, ours?: Standing): boolean {
  if (!ours) return true;
  const finality = FINALITY.indexOf(theirs.status) - FINALITY.indexOf(ours.status);
  return (revisionOf(theirs) - revisionOf(ours) || finality) > 0;
}
