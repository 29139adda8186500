import type { Embedding } from './embedding';

/** `vector` with the equally long row of `rows` that starts at `start`. */
export function dot(vector: Float32Array, rows: Float32Array, start = 0): number {
  let sum = 0;
  for (let i = 0; i < vector.length; i++) sum += vector[i]! * rows[start + i]!;
  return sum;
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

/** The cosine of each unit vector with the mean of the others. A lone vector has none. */
export function cosinesWithRest(vectors: Float32Array[]): number[] {
  if (vectors.length < 2) return [];
  const mean = meanOf(vectors);
  return vectors.map((vector) =>
    dot(vector, normalise(mean.map((value, i) => value - vector[i]! / vectors.length))),
  );
}

export function rowOf(rows: Float32Array, row: number, width: number): Float32Array {
  return rows.subarray(row * width, (row + 1) * width);
}

/** Equally long vectors as the rows of one table. */
export function joined(vectors: Float32Array[]): Float32Array {
  if (vectors.length === 1) return vectors[0]!;
  const rows = new Float32Array(vectors.length * vectors[0]!.length);
  vectors.forEach((vector, row) => rows.set(vector, row * vector.length));
  return rows;
}

/** Moves a running `mean` by `share` of the way to `vector`, in place. */
export function blendInto(mean: Float32Array, vector: Float32Array, share: number): void {
  for (let i = 0; i < mean.length; i++) mean[i]! += share * (vector[i]! - mean[i]!);
}

/** The position of the first highest value. */
export function highestOf(values: ArrayLike<number>): number {
  let best = 0;
  for (let i = 1; i < values.length; i++) if (values[i]! > values[best]!) best = i;
  return best;
}

export function vectorsOf({ vectors, dimensions }: Embedding): Float32Array[] {
  return Array.from({ length: vectors.length / dimensions }, (_, row) => rowOf(vectors, row, dimensions));
}

/** One unit vector for several shots, each of which counts the same. */
export function fuse(shots: Embedding[]): Float32Array {
  return normalise(meanOf(shots.map((shot) => normalise(meanOf(vectorsOf(shot))))));
}

/** Positions of the highest values, without sorting them all. */
export function fewHighest(values: Float32Array, count: number): number[] {
  const best: number[] = [];
  for (let position = 0; position < values.length; position++) {
    let place = best.length;
    while (place > 0 && values[best[place - 1]!]! < values[position]!) place--;
    if (place === count) continue;
    best.splice(place, 0, position);
    best.length = Math.min(best.length, count);
  }
  return best;
}
