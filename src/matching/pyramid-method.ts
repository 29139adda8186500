import type { Embedding } from '../common/embedding';
import { levelsIn } from '../common/level';
import { dot } from '../common/vectors';
import { CALIBRATION, scoresOf, standingOf, type Calibration } from './calibration';
import { diagonalsOf } from './diagonal';
import { countLooks } from './evidence';
import type { Method, Stopping } from './method';

/** Cosines that nearly all looks at one real piece reach: of a single glimpse, and of many. */
const LEAST = { glimpse: 0.45, many: 0.7 };
const MANY_LOOKS = 6;

/** For each size that `b` has seen, the best cosine with that size or a neighbour in `a`. */
function agreements(a: Embedding, b: Embedding): number[] {
  const known = levelsIn(a, true);
  return levelsIn(b, true).flatMap((level, row) => {
    const near = known.slice(Math.max(0, row - 1), row + 2).filter((other) => other !== null);
    return level && near.length > 0 ? Math.max(...near.map(({ grain }) => dot(grain, level.grain))) : [];
  });
}

function sameGrain(a: Embedding, b: Embedding): boolean {
  const cosines = agreements(a, b);
  const share = Math.min(1, (Math.min(countLooks([a]), countLooks([b])) - 1) / (MANY_LOOKS - 1));
  const least = LEAST.glimpse + share * (LEAST.many - LEAST.glimpse);
  // With no size in common yet, only the dye can speak against it.
  return cosines.reduce((sum, cosine) => sum + cosine - least, 0) >= 0;
}

export function stoppingOf({ earlyRoom, lateRoom }: Calibration): Stopping {
  return { fewest: 3, earlyRoom, photo: 12, lateRoom, most: 24 };
}

export const PYRAMID_METHOD: Method = {
  levelsOf: (embedding) => levelsIn(embedding, true),
  // The sizes are meant to differ, so only photos of one size show what to shrink.
  alike: (rows) => rows,
  ridge: 60,
  shortlist: 24,
  rank(index, scan, patterns, rivalsIn) {
    const diagonals = diagonalsOf(index, scan, patterns);
    const scores = scoresOf(standingOf(diagonals, rivalsIn(diagonals)), CALIBRATION);
    return diagonals.map(({ pattern, reference }, place) => ({ pattern, reference, score: scores[place]! }));
  },
  doubt: CALIBRATION.doubt,
  stopping: stoppingOf(CALIBRATION),
  sameGrain,
};
