import type { Jpeg } from '../common/bytes';
import type { Raster } from './raster';
import { cropSquare } from './square';

const THUMBNAIL_SIDE = 160;

/** High enough that the stored photo gives nearly the vector of the original. */
const PHOTO_QUALITY = 0.85;
const THUMBNAIL_QUALITY = 0.75;

/** `quality` is 0 to 1. */
export type JpegEncoder = (raster: Raster, quality: number) => Promise<Jpeg>;

/** The two pictures that are kept of a photo. One that is only looked at may use a quicker `crop`. */
export async function picturesOf(
  raster: Raster,
  encode: JpegEncoder,
  crop: typeof cropSquare = cropSquare,
): Promise<{ photo: Jpeg; thumbnail: Jpeg }> {
  const square = crop(raster);
  return { photo: await encode(square, PHOTO_QUALITY), thumbnail: await thumbnailOf(square, encode, crop) };
}

export function thumbnailOf(
  raster: Raster,
  encode: JpegEncoder,
  crop: typeof cropSquare = cropSquare,
): Promise<Jpeg> {
  return encode(crop(raster, THUMBNAIL_SIDE), THUMBNAIL_QUALITY);
}
