import type { Embedding } from '../common/embedding';
import type { Level } from '../common/level';
import { dot } from '../common/vectors';
import { countLooks } from './evidence';
import { project, type LibraryIndex } from './library-index';
import { methodFor } from './method';
import type { Outcome } from './types';

/** The least likeness at which a piece has the approved piece's grain. */
export const LEAST_LIKENESS = 0.93;

/** A hand holds the next piece up to one size nearer or further than the approved one. */
const SHIFTS = [-1, 0, 1];

function meanCosine(approved: (Level | null)[], seen: (Level | null)[], shift: number): number {
  const cosines = seen.flatMap((level, row) => {
    const other = approved[row + shift];
    return level && other ? dot(level.grain, other.grain) : [];
  });
  const isEnough = cosines.length >= Math.min(2, seen.length);
  return isEnough ? cosines.reduce((sum, cosine) => sum + cosine) / cosines.length : -1;
}

/**
 * How alike the grain in `shots` is to that of an order's approved piece, up to 1.
 * Null where that cannot be said: another model saw the approved piece, or there are too few glimpses yet.
 */
export function likenessToApproved(
  index: LibraryIndex,
  approved: Embedding,
  shots: Embedding[],
): number | null {
  const [first] = shots;
  if (first?.modelId !== approved.modelId) return null;
  if (countLooks(shots) < methodFor(first).stopping.fewest) return null;
  const [known, seen] = [project(index, [approved]), project(index, shots)];
  return Math.max(...SHIFTS.map((shift) => meanCosine(known, seen, shift)));
}

/**
 * Whether the approved piece of an order for `patternId` vouches for a scan's grain. `outcome` is the library's
 * answer for that scan. False fails nothing: it leaves the piece to that answer.
 */
export function hasApprovedGrain(
  likeness: number | null,
  outcome: Pick<Outcome, 'verdict' | 'candidates'>,
  patternId: string,
): boolean {
  if (likeness === null || outcome.verdict === 'retake') return false;
  if (outcome.verdict === 'match' && outcome.candidates[0]?.patternId !== patternId) return false;
  return likeness >= LEAST_LIKENESS;
}
