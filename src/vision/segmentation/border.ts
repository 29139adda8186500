// Tells the edge of a piece, where the colour changes at once, from the edge of a shadow, where it fades.

import { centralSquare, RED_GREEN_BLUE, type Raster } from '../pixels/raster';
import { boxMeans, halvedTo } from '../pixels/resample';
import { beside, CELLS, columnOf, EVERY_CELL, rowOf, type Patch } from './surfaces';

/** Samples along the side of the square: two for each cell. */
const SIDE = 2 * CELLS;
/** Surfaces come without their borders, so the gap between two is about this many cells wide. */
const GAP = 3;
/** The share of the change that falls within a 32nd of the square: about 1 at a cut edge, and 0.45 in a soft shadow. */
const LEAST_SHARPNESS = 0.75;
const NEIGHBOURS = [-SIDE - 1, -SIDE, -SIDE + 1, -1, 0, 1, SIDE - 1, SIDE, SIDE + 1];

const samplesOf = (cells: Patch): number[] =>
  cells.flatMap((cell) => [0, 1, SIDE, SIDE + 1].map((at) => 2 * (rowOf(cell) * SIDE + columnOf(cell)) + at));

function isInside(sample: number): boolean {
  return [sample % SIDE, Math.floor(sample / SIDE)].every((place) => place > 0 && place < SIDE - 1);
}

/** For each sample, how far its colour lies from that of `from` (0) towards that of `to` (1). */
function progressOf(raster: Raster, from: number[], to: number[]): Float32Array {
  const small = halvedTo(raster, 2 * SIDE);
  const channels = boxMeans(small, centralSquare(small), RED_GREEN_BLUE, SIDE).map(({ data }) => data);
  const [start, end] = [from, to].map((samples) =>
    channels.map((levels) => samples.reduce((sum, at) => sum + levels[at]!, 0) / samples.length),
  ) as [number[], number[]];
  const change = end.map((level, channel) => level - start[channel]!);
  const length = change.reduce((sum, part) => sum + part * part, 0);
  return channels[0]!.map((_, at) =>
    change.reduce(
      (sum, part, channel) => sum + (part * (channels[channel]![at]! - start[channel]!)) / length,
      0,
    ),
  );
}

/** Whether the colour changes at once where two surfaces meet. */
export function meetSharply(raster: Raster, a: Patch, b: Patch): boolean {
  const progress = progressOf(raster, samplesOf(beside(a, b, 2 * GAP)), samplesOf(beside(b, a, 2 * GAP)));
  const isPast = (at: number): boolean => progress[at]! > 0.5;
  const steps = samplesOf(beside(beside(EVERY_CELL, a, GAP), b, GAP))
    .filter((at) => isInside(at) && (isPast(at) !== isPast(at + 1) || isPast(at) !== isPast(at + SIDE)))
    .map((at) => NEIGHBOURS.map((offset) => progress[at + offset]!))
    .map((around) => Math.max(...around) - Math.min(...around))
    .sort((x, y) => x - y);
  return (steps[steps.length >> 1] ?? 0) >= LEAST_SHARPNESS;
}
