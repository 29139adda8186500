import type { Raster } from '../../pixels/raster';
import { SQUARE_SIDE } from '../../pixels/square';

/** The sum of 16 x 16 levels is the most that fits 16 bits. */
const MOST_REDUCTION = 16;

export interface Reducer {
  /** Takes a run of pixels of one row, four bytes each. What lies outside the picture is dropped. */
  add(pixels: Uint8Array, left: number, top: number): void;
  finish(): Raster;
}

/** Averages a picture in boxes as its rows arrive, in any order, so that it is never in memory whole. */
export function createReducer(full: { width: number; height: number }): Reducer {
  const wanted = Math.floor(Math.min(full.width, full.height) / SQUARE_SIDE);
  const box = Math.max(1, Math.min(wanted, MOST_REDUCTION));
  const [width, height] = [Math.floor(full.width / box), Math.floor(full.height / box)];
  const sums = box > 1 ? new Uint16Array(4 * width * height) : new Uint8ClampedArray(4 * width * height);
  return {
    add(pixels, left, top) {
      if (top < 0 || top >= height * box) return;
      const row = Math.floor(top / box) * width;
      const end = Math.min(left + pixels.length / 4, width * box);
      for (let x = Math.max(left, 0); x < end; x++) {
        const from = 4 * (x - left);
        const to = 4 * (row + ((x / box) | 0));
        sums[to]! += pixels[from]!;
        sums[to + 1]! += pixels[from + 1]!;
        sums[to + 2]! += pixels[from + 2]!;
        sums[to + 3]! += pixels[from + 3]!;
      }
    },
    finish() {
      if (sums instanceof Uint8ClampedArray) return { width, height, data: sums };
      const data = new Uint8ClampedArray(sums.length);
      for (let at = 0; at < data.length; at++) data[at] = sums[at]! / (box * box);
      return { width, height, data };
    },
  };
}
