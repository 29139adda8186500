import { FEWEST_PYRAMID_ROWS, type Embedding } from '../common/embedding';
import type { Level } from '../common/level';
import { dot, meanOf, normalise } from '../common/vectors';
import { countCrops } from './evidence';
import { project, type LibraryIndex } from './library-index';
import { methodFor } from './methods';
import type { Outcome } from './types';

/**
 * The least likeness at which a piece has the approved piece's grain. It belongs to the built-in model:
 * `npm run bench -- approved` prints the value at which 1% of other patterns pass, here on the set `crowd`.
 */
export const LEAST_LIKENESS = 0.36;

/** A hand holds the next piece up to one pyramid level nearer or further. That costs a little, as a further try. */
const SHIFT = { levels: [-1, 0, 1], cost: 0.1 };
/**
 * Cohort normalisation: more is asked where the approved piece is also close to other patterns. `unknown` stands
 * in for those that a small library lacks, and is the closeness found in a range of look-alikes.
 */
const COHORT = { size: 3, weight: 0.5, unknown: 1.25 };

/** Rises as the cosine nears 1, but only so far that one flawless level cannot outvote the others. */
const closenessOf = (cosine: number): number => -Math.log(1.02 - cosine);
const mean = (values: number[]): number => values.reduce((sum, value) => sum + value) / values.length;

function closenessAt(shift: number, approved: (Level | null)[], seen: (Level | null)[]): number {
  const values = seen.flatMap((level, row) => {
    const other = approved[row + shift];
    return level && other ? closenessOf(dot(level.grain, other.grain)) : [];
  });
  return values.length >= 2 ? mean(values) - SHIFT.cost * Math.abs(shift) : -Infinity;
}

/** The nearest pattern is taken for the piece's own, and left out. */
function cohortCloseness(
  { patternIds, centres, dimensions }: LibraryIndex,
  approved: (Level | null)[],
): number {
  const centre = normalise(meanOf(approved.flatMap((level) => level?.grain ?? [])));
  const [, ...rivals] = patternIds
    .map((_, pattern) => closenessOf(dot(centre, centres, pattern * dimensions)))
    .sort((a, b) => b - a);
  return mean(Array.from({ length: COHORT.size }, (_, place) => rivals[place] ?? COHORT.unknown));
}

/**
 * How alike the grain in `shots` is to that of an order's approved piece. Null where that cannot be said: another
 * model saw the approved piece, the model has no pyramid and so no measured threshold, or there are too few crops yet.
 */
export function likenessToApproved(
  index: LibraryIndex,
  approved: Embedding,
  shots: Embedding[],
): number | null {
  const [first] = shots;
  if (first?.modelId !== approved.modelId) return null;
  if (approved.vectors.length < FEWEST_PYRAMID_ROWS * approved.dimensions) return null;
  if (countCrops(shots) < methodFor(first).stopping.fewest) return null;
  const [known, seen] = [project(index, [approved]), project(index, shots)];
  const closeness = Math.max(...SHIFT.levels.map((shift) => closenessAt(shift, known, seen)));
  return closeness - COHORT.weight * cohortCloseness(index, known);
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
