import sharp from 'sharp';
import { decodingError, inspectPhoto, MAX_PHOTO_PIXELS } from '../vision/photo-header';
import type { JpegEncoder } from '../vision/pictures';
import { makeOpaque, type Raster } from '../vision/raster';
import { SQUARE_SIDE } from '../vision/square';

/** Upright sRGB, reduced to the short side of a stored square. The last step to the model's size is ours. */
export async function decodePhoto(bytes: Uint8Array, name: string): Promise<Raster> {
  const header = inspectPhoto(bytes, name);
  try {
    // Cameras write harmless oddities that count as warnings. Cut-off files were refused above.
    const { data, info } = await sharp(bytes, {
      failOn: 'error',
      limitInputPixels: MAX_PHOTO_PIXELS,
      autoOrient: true,
    })
      .resize(SQUARE_SIDE, SQUARE_SIDE, { fit: 'outside', withoutEnlargement: true })
      .toColourspace('srgb')
      .ensureAlpha()
      .raw({ depth: 'uchar' })
      .toBuffer({ resolveWithObject: true });
    const pixels = new Uint8ClampedArray(data.buffer as ArrayBuffer, data.byteOffset, data.length);
    const raster = { width: info.width, height: info.height, data: pixels };
    return header.format === 'jpeg' ? raster : makeOpaque(raster);
  } catch (cause) {
    throw decodingError(header, name, cause);
  }
}

export const encodeJpeg: JpegEncoder = async ({ width, height, data }, quality) => {
  const image = sharp(data, { raw: { width, height, channels: 4 } }).removeAlpha();
  return new Uint8Array(await image.jpeg({ quality: Math.round(quality * 100) }).toBuffer());
};
