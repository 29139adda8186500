import type { Mask } from '../../common/mask';
import { highestOf } from '../../common/vectors';
import type { Region } from '../pixels/raster';

/** A place in the central square. Both coordinates run from 0 to 1. */
export interface Point {
  x: number;
  y: number;
}

/** A window is good enough if it holds this share of the leather that the best one holds. Set by hand. */
const NEARLY_BEST = 0.9;
/** Steps of the plastic number's sequence, whose points spread evenly however few are taken. */
const [STEP_X, STEP_Y] = [0.7548776662, 0.569840291];

/** How much leather each window of `span` by `span` cells holds, row by row. */
function windowSums({ side, cells }: Mask, span: number): Int32Array {
  const line = side + 1;
  const sums = new Int32Array(line * line);
  for (let y = 0; y < side; y++) {
    for (let x = 0, inRow = 0; x < side; x++) {
      inRow += cells[y * side + x]!;
      sums[(y + 1) * line + x + 1] = sums[y * line + x + 1]! + inRow;
    }
  }
  const across = line - span;
  const windows = new Int32Array(across * across);
  for (let top = 0, window = 0; top < across; top++) {
    for (let above = top * line; above < top * line + across; above++) {
      const below = above + span * line;
      windows[window++] = sums[below + span]! - sums[below]! - sums[above + span]! + sums[above]!;
    }
  }
  return windows;
}

/** The point for `step`, in cells, within the box around the windows that hold `enough`. */
function aimAmong(sums: Int32Array, across: number, enough: number, step: number): { x: number; y: number } {
  let [left, right, top, bottom] = [across, 0, across, 0];
  for (let window = 0; window < sums.length; window++) {
    if (sums[window]! < enough) continue;
    left = Math.min(left, window % across);
    right = Math.max(right, window % across);
    bottom = Math.floor(window / across);
    top = Math.min(top, bottom);
  }
  return {
    x: left + ((0.5 + step * STEP_X) % 1) * (right - left),
    y: top + ((0.5 + step * STEP_Y) % 1) * (bottom - top),
  };
}

/**
 * Where to centre a window that spans `extent` of the square, so that it holds about as much leather as
 * any can. Step 0 is the middle of the leather, and later steps spread over it.
 */
export function windowOn(mask: Mask, extent: number, step: number): Point & { maskShare: number } {
  const { side } = mask;
  const span = Math.max(1, Math.min(side, Math.round(extent * side)));
  const [sums, across] = [windowSums(mask, span), side + 1 - span];
  const enough = NEARLY_BEST * sums[highestOf(sums)]!;
  const { x, y } = aimAmong(sums, across, enough, step);
  let [nearest, least] = [0, Infinity];
  for (let window = 0; window < sums.length; window++) {
    const distance = ((window % across) - x) ** 2 + (Math.floor(window / across) - y) ** 2;
    if (sums[window]! >= enough && distance < least) [nearest, least] = [window, distance];
  }
  return {
    x: ((nearest % across) + span / 2) / side,
    y: (Math.floor(nearest / across) + span / 2) / side,
    maskShare: sums[nearest]! / 255 / span ** 2,
  };
}

/** A window `width` pixels wide, as near to `point` as it fits into the square. */
export function regionAt(square: Region, { x, y }: Point, width: number): Region {
  const start = (place: number): number =>
    Math.round(Math.min(square.width - width, Math.max(0, place * square.width - width / 2)));
  return { left: square.left + start(x), top: square.top + start(y), width, height: width };
}

/** The mask's value at a point, from 0 to 1. It is 0 outside the square. */
export function maskAt({ side, cells }: Mask, x: number, y: number): number {
  if (x < 0 || y < 0 || x > 1 || y > 1) return 0;
  const across = Math.min(side - 1, Math.max(0, x * side - 0.5));
  const down = Math.min(side - 1, Math.max(0, y * side - 0.5));
  const left = Math.min(side - 2, Math.floor(across));
  const top = Math.min(side - 2, Math.floor(down));
  const at = top * side + left;
  const upper = cells[at]! + (across - left) * (cells[at + 1]! - cells[at]!);
  const lower = cells[at + side]! + (across - left) * (cells[at + side + 1]! - cells[at + side]!);
  return (upper + (down - top) * (lower - upper)) / 255;
}

/** Stands in where a picture was not segmented, or where almost no leather was found. */
export const FULL_MASK: Mask = { side: 32, cells: new Uint8Array(32 * 32).fill(255), share: 1, hand: 0 };
