import { readJpeg } from '../formats/jpeg';
import { turnUpright } from '../orientation';
import { MAX_PHOTO_PIXELS, sniffPhoto } from '../photo-header';
import type { Raster } from '../raster';
import { displayP3ToSrgb } from '../srgb';
import { blockMeans } from './block-means';
import { layoutOf } from './layout';
import { colourSpaceOf } from './profile';

/**
 * A camera's JPEG at an eighth of its size, upright and in sRGB. Each pixel is the mean that the file
 * stores for a block, so the rest is passed over unread: much faster than a browser's smallest decode.
 *
 * Null if that would leave a short side under `leastSide`, and for anything unusual or damaged, which
 * is left to a full decoder.
 */
export function decodeEighth(bytes: Uint8Array, leastSide: number): Raster | null {
  const layout = sniffPhoto(bytes) === 'jpeg' ? layoutOf(bytes) : null;
  if (!layout || layout.width * layout.height > MAX_PHOTO_PIXELS) return null;
  const colourSpace = colourSpaceOf(layout.profile);
  if (!colourSpace || Math.min(layout.width, layout.height) < 8 * leastSide) return null;
  const raster = blockMeans(bytes, layout);
  if (!raster) return null;
  if (colourSpace === 'display-p3') displayP3ToSrgb(raster);
  return turnUpright(raster, readJpeg(bytes.subarray(0, layout.start)).orientation);
}
