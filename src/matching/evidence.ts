import type { Embedding } from '../common/embedding';
import { blendInto, rowOf, vectorsOf } from '../common/vectors';

/**
 * A reference stores no crop counts. Each of its levels is the mean of about this many: 36 crops over 6
 * levels.
 */
const CROPS_OF_A_REFERENCE = 6;

/** How many crops each row stands for. */
function cropCountsOf({ cropCounts, vectors, dimensions }: Embedding): number[] {
  return cropCounts ?? Array.from({ length: vectors.length / dimensions }, () => CROPS_OF_A_REFERENCE);
}

export function countCrops(shots: Embedding[]): number {
  return shots.flatMap(cropCountsOf).reduce((sum, count) => sum + count, 0);
}

/** Shots of one piece as one: for each size, the mean of every crop. The colour is the latest. */
export function gather(shots: Embedding[]): Embedding & { cropCounts: number[] } {
  const { modelId, dimensions, colour } = shots.at(-1)!;
  const rows = Math.max(...shots.map(({ vectors }) => vectors.length / dimensions));
  const [vectors, cropCounts] = [new Float32Array(rows * dimensions), Array.from({ length: rows }, () => 0)];
  for (const shot of shots) {
    const counts = cropCountsOf(shot);
    vectorsOf(shot).forEach((vector, row) => {
      if (!counts[row]) return;
      cropCounts[row]! += counts[row];
      blendInto(rowOf(vectors, row, dimensions), vector, counts[row] / cropCounts[row]!);
    });
  }
  return { modelId, dimensions, vectors, cropCounts, colour };
}
