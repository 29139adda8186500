import type { Jpeg } from '../../common/bytes';
import type { Raster } from './raster';
import { halvedTo } from './resample';
import { cropSquare, SQUARE_SIDE } from './square';

const THUMBNAIL_SIDE = 160;
/** A quarter of a phone's photo is 756 or 768 px. Reducing that would take longer than encoding it. */
const NEARLY = 1.025;

/** High enough that the stored photo gives nearly the vector of the original. */
const PHOTO_QUALITY = 0.85;
const THUMBNAIL_QUALITY = 0.75;

/** `quality` is 0 to 1. */
export type JpegEncoder = (raster: Raster, quality: number) => Promise<Jpeg>;

/** The two pictures that are kept of a photo. */
export async function picturesOf(
  raster: Raster,
  encode: JpegEncoder,
  mostSide = SQUARE_SIDE,
): Promise<{ photo: Jpeg; thumbnail: Jpeg }> {
  const side = Math.min(raster.width, raster.height);
  const square = cropSquare(raster, side <= NEARLY * mostSide ? side : mostSide);
  return { photo: await encode(square, PHOTO_QUALITY), thumbnail: await thumbnailOf(square, encode) };
}

export function thumbnailOf(raster: Raster, encode: JpegEncoder): Promise<Jpeg> {
  return encode(cropSquare(halvedTo(raster, 2 * THUMBNAIL_SIDE), THUMBNAIL_SIDE), THUMBNAIL_QUALITY);
}
