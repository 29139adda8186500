import type { Raster } from './raster';

/** For a decoder that ignores EXIF. Most apply it themselves, and doing it twice is wrong. */
export function turnUpright(raster: Raster, orientation: number): Raster {
  if (orientation === 1) return raster;
  const swaps = orientation >= 5;
  const flipsColumns = [2, 3, 7, 8].includes(orientation);
  const flipsRows = [3, 4, 6, 7].includes(orientation);
  const [width, height] = swaps ? [raster.height, raster.width] : [raster.width, raster.height];
  const from = new Uint32Array(raster.data.buffer, raster.data.byteOffset, width * height);
  const to = new Uint32Array(width * height);
  const [across, down] = swaps ? [width, 1] : [1, width];
  const corner =
    (flipsColumns ? (raster.width - 1) * across : 0) + (flipsRows ? (raster.height - 1) * down : 0);
  const [stepX, stepY] = [flipsColumns ? -across : across, flipsRows ? -down : down];
  for (let y = 0, next = 0; y < raster.height; y++)
    for (let x = 0, at = corner + y * stepY; x < raster.width; x++, at += stepX) to[at] = from[next++]!;
  return { width, height, data: new Uint8ClampedArray(to.buffer) };
}
