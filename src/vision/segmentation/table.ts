// What tells a table from a piece: where it lies, and how it looks.

import type { Mask } from '../../common/mask';
import { greyGrid } from '../pixels/detail';
import type { Raster } from '../pixels/raster';
import { CELLS, columnOf, EVERY_CELL, meanOver, patchOf, rowOf, without, type Patch } from './surfaces';

/**
 * The table's colour is measured only if it shows in this many cells. This and the next two were set by hand.
 */
const LEAST_CELLS = 0.05 * CELLS ** 2;
/**
 * How far two parts of one surface may differ, in logarithms of levels. Light varies much across a table, and
 * hardly changes its hue.
 */
const ALIKE = { brightness: 0.6, hue: 0.13 };
/**
 * `all` lines are drawn through the piece. The table surrounds it if it shows at both ends of `surrounded` of
 * them.
 */
const LINES = { all: 12, surrounded: 3 };

/** Three cells by three, five of them along each side. Stored dyes depend on their order. */
const PLACES: Patch[] = [1, 8, 15, 23, 30]
  .flatMap((row, _, all) => all.map((column) => [column, row] as const))
  .filter((place) => place.includes(1) || place.includes(30))
  .map(([x, y]) =>
    Array.from({ length: 9 }, (_, i) => (y - 1 + Math.floor(i / 3)) * CELLS + x - 1 + (i % 3)),
  );

const isAtEdge = (cell: number): boolean =>
  columnOf(cell) % (CELLS - 1) === 0 || rowOf(cell) % (CELLS - 1) === 0;

/** A patch that does not reach the edge of the square lies on top of something else. */
export const reachesEdge = (patch: Patch): boolean => patch.filter(isAtEdge).length >= CELLS / 3;

export function usualLevels(channels: Float32Array[], patch: Patch): number[] {
  return channels.map((levels) => {
    const sorted = Float32Array.from(patch, (cell) => levels[cell]!).sort();
    const middle = sorted.subarray(sorted.length >> 2, sorted.length - (sorted.length >> 2));
    return middle.reduce((sum, level) => sum + level) / middle.length;
  });
}

/** Whether two colours may be one surface in other light. */
export function areAlike(a: number[], b: number[]): boolean {
  const [red = 0, green = 0, blue = 0] = a.map((level, i) => Math.log((level + 20) / (b[i]! + 20)));
  return Math.abs(green) < ALIKE.brightness && Math.hypot(red - green, blue - green) < ALIKE.hue;
}

export function surrounds(table: Patch, piece: Patch): boolean {
  const [x, y] = [columnOf, rowOf].map((placeOf) => meanOver(piece, EVERY_CELL.map(placeOf)));
  const directionOf = (cell: number): number =>
    Math.floor((Math.atan2(rowOf(cell) - y!, columnOf(cell) - x!) / Math.PI + 1) * LINES.all);
  const directions = new Set(table.map(directionOf));
  return (
    [...directions].filter((direction) => directions.has(direction + LINES.all)).length >= LINES.surrounded
  );
}

export interface TableColours {
  levels: number[];
  /** The same at each of `PLACES`. */
  edge: (number[] | null)[];
  /** It shows on opposite sides of the piece, as a second piece would not. */
  surrounds: boolean;
}

/** What most of the picture beside the leather shows, unless that may be a hand or a label. */
export function tableIn(channels: Float32Array[], mask: Mask): TableColours | null {
  const piece = patchOf(mask);
  const rest = without(EVERY_CELL, piece, 1);
  if (piece.length === 0 || rest.length - 2 * mask.hand * CELLS ** 2 < LEAST_CELLS) return null;
  const usual = usualLevels(channels, rest);
  const table = rest.filter((cell) =>
    areAlike(
      usual,
      channels.map((levels) => levels[cell]!),
    ),
  );
  if (table.length < Math.max(LEAST_CELLS, rest.length / 3) || !reachesEdge(table)) return null;
  const isAround = surrounds(table, piece);
  // A shaded part of the hide would explain any other dye away.
  if (!isAround && areAlike(usual, usualLevels(channels, piece))) return null;
  const edge = PLACES.map((place) => (without(place, rest).length > 0 ? null : usualLevels(channels, place)));
  return { levels: usualLevels(channels, table), edge, surrounds: isAround };
}

const SIDE = 256;
const SPAN = SIDE / CELLS;
const ANGLES = Array.from({ length: 24 }, (_, i) => (i * Math.PI) / 24);
/**
 * A surface is plain below this `depth`, and lined above this `slant` or `streak`. Leather under light from
 * one side slants by up to about 0.5, and its bumps are shorter than `streakLengths`, which are in pixels.
 */
const TABLE_TEXTURE = { slant: 0.5, streak: 0.08, streakLengths: [5, 8], depth: 1.3 };

function pixelsOf(cell: number): number[] {
  return Array.from(
    { length: SPAN * SPAN },
    (_, i) => (rowOf(cell) * SPAN + Math.floor(i / SPAN)) * SIDE + columnOf(cell) * SPAN + (i % SPAN),
  );
}

/** From 0, where the grey changes alike in all directions, to 1. */
function slantOf(grey: Float32Array, cells: number[][]): number {
  let [across, oblique] = [0, 0];
  for (const pixels of cells) {
    let [difference, product, all] = [0, 0, 1e-3];
    for (const at of pixels) {
      const [u, v] = [grey[at + SIDE + 1]! - grey[at]!, grey[at + SIDE]! - grey[at + 1]!];
      difference += u * u - v * v;
      product += 2 * u * v;
      all += u * u + v * v;
    }
    across += difference / all;
    oblique += product / all;
  }
  return Math.hypot(across, oblique) / cells.length;
}

/** Whether it is plain, or has the lines of wood, brushed steel or a cutting mat. Some leathers have, too. */
export function tableTextureOf(raster: Raster, patch: Patch): 'plain' | 'lined' | null {
  const { data: grey } = greyGrid(raster, SIDE);
  const cells = patch.filter((cell) => !isAtEdge(cell)).map(pixelsOf);
  const pixels = cells.flat();
  const bends = new Float32Array(SIDE * SIDE);
  for (const at of pixels)
    bends[at] = grey[at]! - (grey[at - 2]! + grey[at + 2]! + grey[at - 2 * SIDE]! + grey[at + 2 * SIDE]!) / 4;
  const energy = meanOver(
    pixels,
    bends.map((bend) => bend * bend),
  );
  function agreement(length: number, angle: number): number {
    const step = Math.round(length * Math.sin(angle)) * SIDE + Math.round(length * Math.cos(angle));
    let sum = 0;
    for (const at of pixels) sum += bends[at]! * (bends[at + step] ?? 0);
    return sum / pixels.length / energy;
  }
  if (meanOver(pixels, bends.map(Math.abs)) < TABLE_TEXTURE.depth) return 'plain';
  const isStreak = (angle: number): boolean =>
    TABLE_TEXTURE.streakLengths.every((length) => agreement(length, angle) > TABLE_TEXTURE.streak);
  return slantOf(grey, cells) > TABLE_TEXTURE.slant || ANGLES.some(isStreak) ? 'lined' : null;
}
