import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import { meanOf } from '../common/vectors';

/** The cost grows with the square of the width, and a wider model would hold up every change. */
const WIDEST = 512;
const MOST_SAMPLES = 3000;

export interface WhiteningOptions {
  /** How strongly the differences between the library's own photos of one pattern are shrunk. */
  strength: number;
  /** With this many second and further photos, they count half of `strength`. */
  photosForHalf: number;
  /** Directions to shrink in any library. The longer one is, the more. */
  prior: Float32Array[];
}

/**
 * Learns in which directions photos of one pattern differ in this library (its dyes, lamps and distances),
 * as the lower Cholesky factor of their covariance. Null when there is nothing to shrink.
 * `patterns` holds, for each, the groups of vectors that should be alike.
 */
export function learnWhitening(
  patterns: Float32Array[][][],
  width: number,
  { strength, photosForHalf, prior }: WhiteningOptions,
): Float32Array | null {
  if (width > WIDEST) return null;
  const covariance = scatterOf(patterns, width);
  const meanVariance = covariance.reduce((sum, row, i) => sum + row[i]!, 0) / width;
  const varies = meanVariance > 1e-9;
  if (!varies && prior.length === 0) return null;
  const photos = patterns.reduce((count, groups) => count + (groups[0]?.length ?? 1) - 1, 0);
  const weight = varies ? (strength * photos) / (photos + photosForHalf) / meanVariance : 0;
  for (const row of covariance) row.forEach((value, j) => (row[j] = value * weight));
  for (const direction of prior) addOuterProduct(covariance, direction, 1);
  const steadied = Matrix.eye(width).apply(function (this: Matrix, i, j) {
    this.set(i, j, this.get(i, j) + covariance[Math.max(i, j)]![Math.min(i, j)]!);
  });
  return Float32Array.from(new CholeskyDecomposition(steadied).lowerTriangularMatrix.to1DArray());
}

/** The lower triangle of the groups' covariances, added up. */
function scatterOf(patterns: Float32Array[][][], width: number): Float64Array[] {
  const varied = patterns
    .map((groups) => groups.filter(({ length }) => length > 1))
    .filter(({ length }) => length > 0);
  const samples = varied.flat().reduce((count, vectors) => count + vectors.length, 0);
  const stride = Math.ceil(samples / MOST_SAMPLES);
  const scatter = Array.from({ length: width }, () => new Float64Array(width));
  for (const vectors of varied.filter((_, position) => position % stride === 0).flat()) {
    const mean = meanOf(vectors);
    for (const vector of vectors)
      addOuterProduct(
        scatter,
        vector.map((value, i) => value - mean[i]!),
        1 / vectors.length,
      );
  }
  return scatter;
}

export function addOuterProduct(lowerTriangle: Float64Array[], vector: Float32Array, weight: number): void {
  lowerTriangle.forEach((row, i) => {
    const scaled = weight * vector[i]!;
    for (let j = 0; j <= i; j++) row[j]! += scaled * vector[j]!;
  });
}

/** Shrinks those directions, by forward substitution. */
export function whiten(factor: Float32Array | null, vector: Float32Array): Float32Array {
  const result = vector.slice();
  if (!factor) return result;
  for (let i = 0, row = 0; i < result.length; i++, row += result.length) {
    let rest = result[i]!;
    for (let j = 0; j < i; j++) rest -= factor[row + j]! * result[j]!;
    result[i] = rest / factor[row + i]!;
  }
  return result;
}
