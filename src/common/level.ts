// A row of a pyramid is the grain's direction and two more numbers, scaled so small that it stays of unit length.
// The first of the two is not used. The second is its `detail`.

import type { Embedding } from './embedding';
import { dot, normalise, vectorsOf } from './vectors';

/** As in the model's last layer. */
const SCALE = 0.02;

/** One size of a picture. */
export interface Level {
  /** Of unit length. */
  grain: Float32Array;
  /** The logarithm of the depth of its finest texture. Blur lowers it. */
  detail: number;
}

/** A row without notes is all grain. */
function levelOf(row: Float32Array, hasNotes: boolean): Level {
  const grain = row.slice();
  if (hasNotes) grain.fill(0, -2);
  const length = Math.sqrt(dot(grain, grain)) || 1;
  const scale = hasNotes ? 1 / length / SCALE : 0;
  return { grain: normalise(grain), detail: row.at(-1)! * scale };
}

/** Null for a row that was not looked at. */
export function levelsIn(embedding: Embedding, hasNotes: boolean): (Level | null)[] {
  return vectorsOf(embedding).map((row, at) =>
    embedding.cropCounts?.[at] === 0 ? null : levelOf(row, hasNotes),
  );
}
