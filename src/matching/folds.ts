import type { ReferenceEmbedding } from './types';

/** For each pattern, its shots; for each shot, the photos that are near-duplicates of each other. */
type Shots = ReferenceEmbedding[][][];

/** A library without some photos, and those photos. The index is built anew, so they leave no trace in it. */
export interface Fold {
  taught: ReferenceEmbedding[];
  /** One photo for each shot left out. */
  asked: ReferenceEmbedding[];
}

/** Past this many shots or patterns, a tenth is left out at a time instead of one. */
const MOST_FOLDS = 10;

function fold(shots: Shots, isLeftOut: (pattern: number, shot: number) => boolean): Fold {
  return {
    taught: shots
      .flatMap((ofPattern, pattern) => ofPattern.filter((_, shot) => !isLeftOut(pattern, shot)))
      .flat(),
    asked: shots.flatMap((ofPattern, pattern) =>
      ofPattern.flatMap((photos, shot) => (isLeftOut(pattern, shot) ? photos[0]! : [])),
    ),
  };
}

function foldsOf(turns: number, make: (turn: number) => Fold): Fold[] {
  return turns < 2 ? [] : Array.from({ length: Math.min(turns, MOST_FOLDS) }, (_, turn) => make(turn));
}

/** Leaves each shot out once, with its near-duplicates. A pattern's only shot stays. */
export function holdOutShots(shots: Shots): Fold[] {
  const most = shots.reduce((count, ofPattern) => Math.max(count, ofPattern.length), 0);
  return foldsOf(most, (turn) =>
    fold(shots, (pattern, shot) => shots[pattern]!.length > 1 && shot % MOST_FOLDS === turn),
  );
}

/** Leaves each pattern out once, as a stranger. */
export function holdOutPatterns(shots: Shots): Fold[] {
  return foldsOf(shots.length, (turn) => fold(shots, (pattern) => pattern % MOST_FOLDS === turn));
}
