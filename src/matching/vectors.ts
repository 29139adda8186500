import type { Embedding } from '../common/embedding';
import { inWorkspace } from '../common/kernels/workspace';

/** `vector` with the equally long row of `rows` that starts at `start`. */
export function dot(vector: Float32Array, rows: Float32Array, start = 0): number {
  let sum = 0;
  for (let i = 0; i < vector.length; i++) sum += vector[i]! * rows[start + i]!;
  return sum;
}

/** Rows go to WASM this many numbers at a time, so that they are still in the cache when they are read. */
const NUMBERS_AT_ONCE = 32_768;

/** `vector` with every row of `rows`. */
export function dotsWithRows(vector: Float32Array, rows: Float32Array | Int16Array): Float32Array {
  const width = vector.length;
  const dots = new Float32Array(rows.length / width || 0);
  const step = Math.ceil(NUMBERS_AT_ONCE / width);
  for (let first = 0; first < dots.length; first += step) {
    const part = rows.subarray(first * width, (first + step) * width);
    const count = part.length / width;
    inWorkspace(({ kernels, put, reserve, take }) => {
      const to = reserve(4 * count);
      kernels.dotRows(put(vector), width, put(part), part.BYTES_PER_ELEMENT, count, to);
      dots.set(new Float32Array(take(to, 4 * count)), first);
    });
  }
  return dots;
}

/** Scales to length 1, in place. A zero vector stays zero. */
export function normalise(vector: Float32Array): Float32Array {
  const length = Math.sqrt(dot(vector, vector)) || 1;
  for (let i = 0; i < vector.length; i++) vector[i]! /= length;
  return vector;
}

export function meanOf(vectors: Float32Array[]): Float32Array {
  const mean = new Float32Array(vectors[0]?.length ?? 0);
  for (const vector of vectors) for (let i = 0; i < mean.length; i++) mean[i]! += vector[i]! / vectors.length;
  return mean;
}

export function rowOf(rows: Float32Array, row: number, width: number): Float32Array {
  return rows.subarray(row * width, (row + 1) * width);
}

export function vectorsOf({ vectors, dimensions }: Embedding): Float32Array[] {
  return Array.from({ length: vectors.length / dimensions }, (_, row) => rowOf(vectors, row, dimensions));
}

/** One unit vector for several shots, each of which counts the same. */
export function fuse(shots: Embedding[]): Float32Array {
  return normalise(meanOf(shots.map((shot) => normalise(meanOf(vectorsOf(shot))))));
}
