import sharp from 'sharp';
import { messageOf } from '../common/error';
import { decodingError, inspectPhoto, MAX_PHOTO_PIXELS } from '../vision/photo-header';
import type { JpegEncoder } from '../vision/pictures';
import { makeOpaque, type Raster } from '../vision/raster';
import { SQUARE_SIDE } from '../vision/square';

/** The warnings that mean lost pixels. Others are oddities that cameras write into sound files. */
const LOST_PIXELS = /premature end|bad (huffman|arithmetic) code|instead of RST/i;

async function decode(bytes: Uint8Array, failOn: 'warning' | 'error'): Promise<Raster> {
  const { data, info } = await sharp(bytes, { failOn, limitInputPixels: MAX_PHOTO_PIXELS, autoOrient: true })
    .resize(SQUARE_SIDE, SQUARE_SIDE, { fit: 'outside', withoutEnlargement: true })
    .toColourspace('srgb')
    .ensureAlpha()
    .raw({ depth: 'uchar' })
    .toBuffer({ resolveWithObject: true });
  const pixels = new Uint8ClampedArray(data.buffer as ArrayBuffer, data.byteOffset, data.length);
  return { width: info.width, height: info.height, data: pixels };
}

/** Upright sRGB, reduced to the short side of a stored square. The last step to the model's size is ours. */
export async function decodePhoto(bytes: Uint8Array, name: string): Promise<Raster> {
  const header = inspectPhoto(bytes, name);
  const raster = await decode(bytes, 'warning')
    .catch((cause: unknown) =>
      LOST_PIXELS.test(messageOf(cause)) ? Promise.reject(cause) : decode(bytes, 'error'),
    )
    .catch((cause: unknown) => Promise.reject(decodingError(header, name, cause)));
  return header.format === 'jpeg' ? raster : makeOpaque(raster);
}

export const encodeJpeg: JpegEncoder = async ({ width, height, data }, quality) => {
  const image = sharp(data, { raw: { width, height, channels: 4 } }).removeAlpha();
  return new Uint8Array(await image.jpeg({ quality: Math.round(quality * 100) }).toBuffer());
};
