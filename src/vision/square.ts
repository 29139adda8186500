import { centralSquare, RED_GREEN_BLUE, type Raster } from './raster';
import { resample } from './resample';

/** The side of a stored reference photo. Decoders keep at least this much of a photo's short side. */
export const SQUARE_SIDE = 640;

/** The central square, reduced to `side` if it is larger and never enlarged. */
export function cropSquare(raster: Raster, side: number = SQUARE_SIDE): Raster {
  const square = centralSquare(raster);
  const width = Math.min(side, square.width);
  const data = new Uint8ClampedArray(width * width * 4).fill(255);
  if (width === square.width) {
    for (let y = 0; y < width; y++) {
      const from = ((square.top + y) * raster.width + square.left) * 4;
      data.set(raster.data.subarray(from, from + width * 4), y * width * 4);
    }
  } else {
    resample(raster, square, RED_GREEN_BLUE, { width, height: width }).forEach(({ data: plane }, channel) => {
      for (let i = 0; i < plane.length; i++) data[i * 4 + channel] = plane[i]!;
    });
  }
  return { width, height: width, data };
}
