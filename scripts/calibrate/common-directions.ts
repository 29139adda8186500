import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { levelsIn } from '../../src/common/level';
import type { PackedDirection } from '../../src/matching/pyramid/calibration';
import { addOuterProduct } from '../../src/matching/whitening';
import type { PhotoCache } from './photo-cache';
import type { PhotoSet } from './sets';

/** Later directions would be shrunk by less than a tenth. */
const DIRECTIONS = 48;
/** The mean variance that whitening adds to 1. From 0.3 to 1, the left-out figures hardly differ. */
const STRENGTH = 0.5;
const LARGEST_BYTE = 127;

/** The mean outer product of the vectors of every photo that is asked, at every scale. It needs no labels. */
export async function secondMomentOf(sets: PhotoSet[], photoCache: PhotoCache): Promise<Matrix> {
  const asked = sets.flatMap(({ trials }) => trials.flatMap((trial) => trial.asked));
  const grains = [];
  for (const path of new Set(asked.map((photo) => photo.path))) {
    const levels = levelsIn((await photoCache.scan(path)).rounds.at(-1)!, true);
    grains.push(...levels.flatMap((level) => level?.grain ?? []));
  }
  const width = grains[0]!.length;
  const triangle = Array.from({ length: width }, () => new Float64Array(width));
  for (const grain of grains) addOuterProduct(triangle, grain, 1 / grains.length);
  return Matrix.zeros(width, width).apply(function (this: Matrix, i, j) {
    this.set(i, j, triangle[Math.max(i, j)]![Math.min(i, j)]!);
  });
}

/** The squared trace over the trace of the square: into how many directions the vectors spread. */
export function effectiveRank(moment: Matrix): number {
  return moment.trace() ** 2 / moment.norm() ** 2;
}

function pack(direction: number[]): PackedDirection {
  const scale = Number((Math.max(...direction.map(Math.abs)) / LARGEST_BYTE).toPrecision(4));
  const bytes = Int8Array.from(direction, (value) => Math.round(value / scale));
  return { scale, bytes: Buffer.from(bytes.buffer).toString('base64') };
}

/** Each of `moments` counts the same, however many photos it has. */
export function commonDirectionsOf(moments: Matrix[]): PackedDirection[] {
  if (moments.length === 0) return [];
  const total = moments.reduce((sum, moment) => Matrix.add(sum, moment));
  total.mul((STRENGTH * total.rows) / total.trace());
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(total, {
    assumeSymmetric: true,
  });
  return realEigenvalues
    .map((variance, column) => ({ variance, column }))
    .filter(({ variance }) => variance > 1e-6)
    .sort((a, b) => b.variance - a.variance)
    .slice(0, DIRECTIONS)
    .map(({ variance, column }) =>
      pack(eigenvectorMatrix.getColumn(column).map((value) => value * Math.sqrt(variance))),
    );
}
