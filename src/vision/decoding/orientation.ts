import { inWorkspace } from '../../common/kernels/workspace';
import { copiedInto, type Raster } from '../pixels/raster';
import { rowsOf, STRIP } from '../pixels/resample';

/**
 * For a decoder that ignores EXIF. Most apply it themselves, and doing it twice is wrong.
 * The result overwrites `spare`, which may be the raster's own pixels.
 */
export function turnUpright(raster: Raster, orientation: number, spare?: Raster['data']): Raster {
  if (orientation === 1) return raster;
  const swaps = orientation >= 5;
  const flipsColumns = [2, 3, 7, 8].includes(orientation);
  const flipsRows = [3, 4, 6, 7].includes(orientation);
  const [width, height] = swaps ? [raster.height, raster.width] : [raster.width, raster.height];
  const [across, down] = swaps ? [width, 1] : [1, width];
  const corner =
    (flipsColumns ? (raster.width - 1) * across : 0) + (flipsRows ? (raster.height - 1) * down : 0);
  const [stepX, stepY] = [flipsColumns ? -across : across, flipsRows ? -down : down];
  return inWorkspace(({ kernels, put, reserve, view }) => {
    const [strip, to] = [reserve(4 * STRIP * raster.width), reserve(4 * width * height)];
    for (let top = 0; top < raster.height; top += STRIP) {
      const rows = Math.min(STRIP, raster.height - top);
      put(rowsOf(raster, { left: 0, top }, rows), strip);
      kernels.scatterPixels(strip, raster.width, rows, to + 4 * (corner + top * stepY), stepX, stepY);
    }
    return { width, height, data: copiedInto(spare, view(Uint8ClampedArray, to, 4 * width * height)) };
  });
}
