// Divides the square into its surfaces by colour and roughness. It is cheap, and says where a crop is worth taking.

import type { Mask } from '../../common/mask';
import { boxBlur } from '../pixels/box-blur';
import { halve } from '../pixels/detail';
import { centralSquare, GREY, RED_GREEN_BLUE, type Plane, type Raster } from '../pixels/raster';
import { boxMeans, halvedTo, resample } from '../pixels/resample';
import { maskAt } from './windows';

/** Cells along each side of the square. This and the limits below were set by hand. */
export const CELLS = 32;

/** Cells of the square, counted row by row. */
export type Patch = number[];

/** For each trait, its value in each cell, scaled so that 1 is a difference worth noting. */
export type Traits = Float32Array[];

/** The first traits are brightness and hue, and the rest roughness. */
export const COLOUR_TRAITS = 3;

/**
 * Roughness is measured on the square at this many pixels, and then at half the size for each further scale.
 */
const FINEST = 512;
const SCALES = 4;
/**
 * The difference that counts as 1 in each trait, in logarithms. Light changes brightness much and hue little.
 */
const NOTABLE = { brightness: 0.1, hue: 0.025, roughness: 0.12 };
/** In how many directions a straight cut is tried. */
const DIRECTIONS = 12;
/** The smallest surface. Anything smaller is a label, a tool or a corner. */
const LEAST_CELLS = 0.12 * CELLS ** 2;
/** The least `stepBetween` that divides two surfaces: for the first cut, and for cutting a part again. */
const LEAST_STEPS = [2, 3];

export const EVERY_CELL: Patch = Array.from({ length: CELLS ** 2 }, (_, cell) => cell);
export const columnOf = (cell: number): number => cell % CELLS;
export const rowOf = (cell: number): number => Math.floor(cell / CELLS);

export function meanOver(patch: Patch, values: ArrayLike<number>): number {
  let sum = 0;
  for (const cell of patch) sum += values[cell]!;
  return sum / patch.length;
}

function cellsOf(patch: Patch): Float32Array {
  const marked = new Float32Array(CELLS ** 2);
  for (const cell of patch) marked[cell] = 1;
  return marked;
}

/** The cells of `patch` that are within `reach` of `other`, or else those that are not. */
export function beside(patch: Patch, other: Patch, reach: number, wanted = true): Patch {
  const nearness = boxBlur(cellsOf(other), CELLS, reach);
  const halfACell = 0.5 / (2 * reach + 1) ** 2;
  return patch.filter((cell) => nearness[cell]! > halfACell === wanted);
}

/** In each cell, how far a pixel lies from the middle of its neighbours, as a share of the brightness. */
function roughness({ width, data }: Plane, brightness: Float32Array): Float32Array {
  const [sums, samples] = [new Float32Array(CELLS ** 2), new Float32Array(CELLS ** 2)];
  const span = width / CELLS;
  // A few rows of each cell say enough.
  const stride = Math.max(1, span / 4);
  for (let y = 1; y < width - 1; y += stride) {
    const first = Math.floor(y / span) * CELLS;
    for (let x = 1, at = y * width + 1; x < width - 1; x++, at++) {
      const around = data[at - 1]! + data[at + 1]! + data[at - width]! + data[at + width]!;
      const cell = first + ((x / span) | 0);
      sums[cell]! += Math.abs(data[at]! - around / 4);
      samples[cell]!++;
    }
  }
  const own = sums.map(
    (sum, cell) => (Math.log(sum / samples[cell]! + 0.1) - brightness[cell]!) / NOTABLE.roughness,
  );
  // One cell holds too little of a coarse grain.
  return boxBlur(own, CELLS, 1);
}

/** Red, green and blue, each with its level in every cell. */
export function cellLevels(raster: Raster): Float32Array[] {
  const small = halvedTo(raster, 4 * CELLS);
  return boxMeans(small, centralSquare(small), RED_GREEN_BLUE, CELLS).map(({ data }) => data);
}

export function traitsOf(raster: Raster, channels: Float32Array[]): Traits {
  const [red, green, blue] = channels.map((levels) => levels.map((level) => Math.log(level + 20)));
  const grey = green!.map((level, cell) => GREY[0] * red![cell]! + GREY[1] * level + GREY[2] * blue![cell]!);
  const fine = resample(raster, centralSquare(raster), [GREY], { width: FINEST, height: FINEST })[0]!;
  const planes = [fine];
  while (planes.length < SCALES) planes.push(halve(planes.at(-1)!));
  return [
    grey.map((level) => level / NOTABLE.brightness),
    ...[red!, blue!].map((channel) => channel.map((level, cell) => (level - green![cell]!) / NOTABLE.hue)),
    ...planes.map((plane) => roughness(plane, grey)),
  ];
}

function squaresAbout(mean: number, patch: Patch, values: Float32Array): number {
  let squares = 0;
  for (let at = 0; at < patch.length; at++) squares += (values[patch[at]!]! - mean) ** 2;
  return squares;
}

/** For each trait, its mean in both patches and its variance within them. */
function contrast(traits: Traits, a: Patch, b: Patch): { first: number; second: number; variance: number }[] {
  return traits.map((values) => {
    const [first, second] = [meanOver(a, values), meanOver(b, values)];
    const squares = squaresAbout(first, a, values) + squaresAbout(second, b, values);
    return { first, second, variance: 1 + squares / (a.length + b.length) };
  });
}

/** How sharply the traits change where two patches meet. Light that fades across a hide gives next to 0. */
export function stepBetween(traits: Traits, a: Patch, b: Patch): number {
  const [near, far] = [beside(a, b, 5), beside(b, a, 5)];
  if (near.length === 0 || far.length === 0) return 0;
  const steps = contrast(traits, near, far).map(
    ({ first, second, variance }) => (first - second) / Math.sqrt(variance),
  );
  return Math.hypot(...steps);
}

/** Which line of cells across this direction a cell lies on. */
function stripOf(cell: number, cos: number, sin: number): number {
  return Math.round(CELLS + columnOf(cell) * cos + rowOf(cell) * sin);
}

/** One side of the straight cut that leaves the two most unlike parts. */
function bestCut(traits: Traits, patch: Patch): Patch {
  const whole = contrast(traits, patch, patch);
  const [counts, sums] = [new Int32Array(3 * CELLS), new Float64Array(3 * CELLS * traits.length)];
  let best = { gain: -1, cos: 0, sin: 0, last: Infinity };
  for (let direction = 0; direction < DIRECTIONS; direction++) {
    const angle = (Math.PI * direction) / DIRECTIONS;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    counts.fill(0);
    sums.fill(0);
    for (let at = 0; at < patch.length; at++) {
      const strip = stripOf(patch[at]!, cos, sin);
      counts[strip]!++;
      for (let trait = 0; trait < traits.length; trait++)
        sums[strip * traits.length + trait]! += traits[trait]![patch[at]!]! - whole[trait]!.first;
    }
    for (let strip = 1, count = counts[0]!; strip < counts.length; strip++) {
      count += counts[strip]!;
      let gain = 0;
      for (let trait = 0, at = strip * traits.length; trait < traits.length; trait++, at++)
        gain += (sums[at]! += sums[at - traits.length]!) ** 2 / whole[trait]!.variance;
      gain /= count * (patch.length - count);
      if (Math.min(count, patch.length - count) >= LEAST_CELLS && gain > best.gain)
        best = { gain, cos, sin, last: strip };
    }
  }
  return patch.filter((cell) => stripOf(cell, best.cos, best.sin) <= best.last);
}

/** For each cell of `patch`, from -1 to 1: whether its traits are those of `b` or of `a`. */
function leanings(traits: Traits, patch: Patch, a: Patch, b: Patch): Float32Array {
  const [leaning, contrasts] = [new Float32Array(CELLS ** 2), contrast(traits, a, b)];
  for (let at = 0; at < patch.length; at++) {
    let sum = 0;
    for (let trait = 0; trait < traits.length; trait++) {
      const { first, second, variance } = contrasts[trait]!;
      sum += ((traits[trait]![patch[at]!]! - (first + second) / 2) * (first - second)) / variance;
    }
    leaning[patch[at]!] = Math.tanh(sum);
  }
  return leaning;
}

/** Lets the border between `side` and the rest of `patch` move to where the traits change. */
function settle(traits: Traits, patch: Patch, side: Patch): [Patch, Patch] {
  const marked = cellsOf(side);
  let [a, b] = [side, patch.filter((cell) => !marked[cell])];
  for (let round = 0; round < 3 && a.length > 0 && b.length > 0; round++) {
    const votes = boxBlur(leanings(traits, patch, a, b), CELLS, 2);
    [a, b] = [patch.filter((cell) => votes[cell]! > 0), patch.filter((cell) => votes[cell]! <= 0)];
  }
  return [a, b];
}

/** Up to four surfaces, without their borders. `hint` is where one of them is thought to be. */
export function surfacesOf(traits: Traits, hint: Patch, patch = EVERY_CELL, depth = 0): Patch[] {
  if (depth === LEAST_STEPS.length || patch.length < 2 * LEAST_CELLS) return [patch];
  const [best] = [bestCut(traits, patch), beside(patch, hint, 0)]
    .map((side) => settle(traits, patch, side))
    .map(([a, b]) => [beside(a, b, 1, false), beside(b, a, 1, false)] as const)
    .map((parts) => ({ parts, step: stepBetween(traits, ...parts) }))
    .filter(
      ({ parts, step }) =>
        step >= LEAST_STEPS[depth]! && parts.every(({ length }) => length >= LEAST_CELLS / 3),
    )
    .sort((x, y) => y.step - x.step);
  const parts = best?.parts.filter(({ length }) => length >= LEAST_CELLS) ?? [];
  return parts.length > 0 ? parts.flatMap((part) => surfacesOf(traits, hint, part, depth + 1)) : [patch];
}

export function maskOf(patch: Patch): Mask {
  return {
    side: CELLS,
    cells: Uint8Array.from(cellsOf(patch), (is) => 255 * is),
    share: patch.length / CELLS ** 2,
    hand: 0,
  };
}

/** The cells of which most is leather. */
export function patchOf(mask: Mask): Patch {
  return EVERY_CELL.filter(
    (cell) => maskAt(mask, (columnOf(cell) + 0.5) / CELLS, (rowOf(cell) + 0.5) / CELLS) >= 0.5,
  );
}

export function without(patch: Patch, other: Patch, margin = 0): Patch {
  return beside(patch, other, margin, false);
}
