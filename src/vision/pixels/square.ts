import { centralSquare, RED_GREEN_BLUE, type Raster, type Region } from './raster';
import { resample } from './resample';

/**
 * The side of a stored reference photo, and the least that decoders keep of a photo's short side.
 * It is enough for the model's largest size, and is a quarter of a 12 MP photo's.
 */
export const SQUARE_SIDE = 750;

export function cutOut(raster: Raster, { left, top, width, height }: Region): Raster {
  const data = new Uint8ClampedArray(width * height * 4);
  for (let y = 0; y < height; y++) {
    const from = ((top + y) * raster.width + left) * 4;
    data.set(raster.data.subarray(from, from + width * 4), y * width * 4);
  }
  return { width, height, data };
}

/** The central square, reduced to `side` if it is larger and never enlarged. */
export function cropSquare(raster: Raster, side: number): Raster {
  const square = centralSquare(raster);
  if (square.width <= side) return cutOut(raster, square);
  const data = new Uint8ClampedArray(side * side * 4).fill(255);
  resample(raster, square, RED_GREEN_BLUE, { width: side, height: side }).forEach(
    ({ data: plane }, channel) => {
      for (let i = 0; i < plane.length; i++) data[i * 4 + channel] = plane[i]!;
    },
  );
  return { width: side, height: side, data };
}
