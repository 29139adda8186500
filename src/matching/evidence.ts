import type { Embedding } from '../common/embedding';
import { blendInto, rowOf, vectorsOf } from '../common/vectors';

/** A reference has no counts. It was looked at thoroughly, about this often at each size. */
const LOOKS_OF_A_REFERENCE = 6;

/** How many glimpses each row stands for. */
function looksOf({ looks, vectors, dimensions }: Embedding): number[] {
  return looks ?? Array.from({ length: vectors.length / dimensions }, () => LOOKS_OF_A_REFERENCE);
}

export function countLooks(shots: Embedding[]): number {
  return shots.flatMap(looksOf).reduce((sum, count) => sum + count, 0);
}

/** Shots of one piece as one: for each size, the mean of every glimpse. The colour is the latest. */
export function gather(shots: Embedding[]): Embedding & { looks: number[] } {
  const { modelId, dimensions, colour } = shots.at(-1)!;
  const rows = Math.max(...shots.map(({ vectors }) => vectors.length / dimensions));
  const [vectors, looks] = [new Float32Array(rows * dimensions), Array.from({ length: rows }, () => 0)];
  for (const shot of shots) {
    const counts = looksOf(shot);
    vectorsOf(shot).forEach((vector, row) => {
      if (!counts[row]) return;
      looks[row]! += counts[row];
      blendInto(rowOf(vectors, row, dimensions), vector, counts[row] / looks[row]!);
    });
  }
  return { modelId, dimensions, vectors, looks, colour };
}
