import { boxBlur } from '../pixels/box-blur';
import type { Plane } from '../pixels/raster';

// Holes, creases and the grooves of a crocodile stand out as ink does. Taking them out would make a wrong match.
/** Shares of the square. */
const COVER = { least: 0.012, most: 0.2 };
/** Of the 5 by 5 cells around ink, bold letters fill up to 0.55, and holes and weaves from 0.62. */
const MOST_THICKNESS = 0.58;
/** Letters measure up to 0.55. Small holes are as thin as they are, but round. */
const MOST_ROUNDNESS = 0.65;
/** Wider than any hole. */
const GROUND_REACH = 20;
/** Where one connected blot has this share of the ink, it is a net. */
const NET = 0.3;

/** Whether nearly every part of the square has some. */
function isEverywhere(cells: number[], side: number): boolean {
  const partOf = (at: number): number =>
    4 * Math.floor((4 * at) / side / side) + Math.floor((4 * (at % side)) / side);
  const counts = new Uint16Array(16);
  for (const at of cells) counts[partOf(at)]!++;
  return counts.filter((count) => count > cells.length / 64).length >= 12;
}

function thicknessOf(inked: number[], { width: side, data }: Plane, sign: number): number {
  const rises = boxBlur(data, side, GROUND_REACH).map((ground, at) => sign * (data[at]! - ground));
  const meanOver = (values: Float32Array): number =>
    inked.reduce((sum, at) => sum + values[at]!, 0) / inked.length;
  const half = meanOver(rises) / 2;
  return meanOver(
    boxBlur(
      rises.map((rise) => Number(rise > half)),
      side,
      2,
    ),
  );
}

function blotsOf(inked: number[], side: number): number[][] {
  const open = new Set(inked);
  const around = [-side - 1, -side, 1 - side, -1, 1, side - 1, side, side + 1];
  return Array.from(open.values(), (first) => {
    const blot = [first];
    open.delete(first);
    for (const at of blot) for (const step of around) if (open.delete(at + step)) blot.push(at + step);
    return blot;
  });
}

/** 1 for a disc, and less for a stroke. */
function roundnessOf(blot: number[], side: number): number {
  const meanOf = (value: (at: number) => number): number =>
    blot.reduce((sum, at) => sum + value(at), 0) / blot.length;
  const [x, y] = [meanOf((at) => at % side), meanOf((at) => Math.floor(at / side))];
  // A single cell has a variance of a sixth.
  const variance = meanOf((at) => ((at % side) - x) ** 2 + (Math.floor(at / side) - y) ** 2) + 1 / 6;
  return blot.length / (2 * Math.PI * variance);
}

/** Whether these cells of `grid` are shaped as a print over the piece is. `sign` is 1 for light ink. */
export function looksPrinted(inked: number[], grid: Plane, sign: number, repeats: boolean): boolean {
  const cover = inked.length / grid.data.length;
  if (cover < COVER.least || cover > COVER.most || !isEverywhere(inked, grid.width)) return false;
  const blots = blotsOf(inked, grid.width);
  const roundness = blots.reduce((sum, blot) => sum + blot.length * roundnessOf(blot, grid.width), 0);
  if (roundness > MOST_ROUNDNESS * inked.length) return false;
  // A light lattice is a watermark. A dark one is quilting, and an irregular one cracks.
  if (!(repeats && sign > 0) && blots.some(({ length }) => length > NET * inked.length)) return false;
  return thicknessOf(inked, grid, sign) < MOST_THICKNESS;
}
