import sharp, { type Sharp } from 'sharp';
import { messageOf } from '../common/error';
import { decodeHeic } from '../vision/decoding/decoders/heic';
import { decodeTiff } from '../vision/decoding/decoders/tiff';
import { firstPage, SEPARATE_PLANES } from '../vision/decoding/formats/tiff';
import {
  decodingError,
  inspectPhoto,
  loadDecoder,
  MAX_PHOTO_PIXELS,
  type InspectedPhoto,
} from '../vision/decoding/photo-header';
import type { JpegEncoder } from '../vision/pixels/pictures';
import { makeOpaque, type Raster } from '../vision/pixels/raster';
import type { Pixels } from './types';

/** The built-in model's largest size. */
export const KEPT_SIDE = 905;

/** The warnings that mean lost pixels. Others are oddities that cameras write into sound files. */
const LOST_PIXELS = /premature end|bad (huffman|arithmetic) code|instead of RST/i;

function fromPixels({ width, height, data }: Pixels): Sharp {
  return sharp(data, { raw: { width, height, channels: 4 } });
}

async function reduce(image: Sharp): Promise<Raster> {
  const { data, info } = await image
    .resize(KEPT_SIDE, KEPT_SIDE, { fit: 'outside', withoutEnlargement: true })
    .toColourspace('srgb')
    .ensureAlpha()
    .raw({ depth: 'uchar' })
    .toBuffer({ resolveWithObject: true });
  const pixels = new Uint8ClampedArray(data.buffer as ArrayBuffer, data.byteOffset, data.length);
  return { width: info.width, height: info.height, data: pixels };
}

async function decodeBmp(bytes: Uint8Array, name: string): Promise<Sharp> {
  const { decode } = await loadDecoder(import('bmp-ts'), 'BMP', name);
  const file = Buffer.from(bytes);
  // The library applies a long header's colour masks even where the file says that it has none.
  const [headerLength, compression] = [file.readUInt32LE(14), file.readUInt32LE(30)];
  if (compression === 0 && file.readUInt16LE(28) > 8 && headerLength > 40) file.writeUInt32LE(40, 14);
  const picture = decode(file, { toRGBA: true });
  const { data } = picture;
  // Most have no alpha, which reads as 0.
  let at = 3;
  while (data[at] === 0) at += 4;
  if (at >= data.length) for (at = 3; at < data.length; at += 4) data[at] = 255;
  return fromPixels(picture);
}

/** sharp comes without HEIC and BMP, and refuses a TIFF whose tiles hold one colour each. */
async function decode(photo: InspectedPhoto, name: string): Promise<Raster> {
  const { format, bytes } = photo;
  const { planes, tileWidth } = format === 'tiff' ? firstPage(bytes) : {};
  if (planes?.[0] === SEPARATE_PLANES && tileWidth) return reduce(fromPixels(await decodeTiff(photo, name)));
  if (format === 'heic') return reduce(fromPixels(await decodeHeic(bytes, name)));
  if (format === 'bmp') return reduce(await decodeBmp(bytes, name));
  const open = (failOn: 'warning' | 'error'): Sharp =>
    sharp(bytes, {
      failOn,
      limitInputPixels: MAX_PHOTO_PIXELS,
      autoOrient: true,
      unlimited: format === 'tiff',
    });
  return reduce(open('warning')).catch((cause: unknown) =>
    LOST_PIXELS.test(messageOf(cause)) ? Promise.reject(cause) : reduce(open('error')),
  );
}

/** Upright sRGB, reduced to a short side of `KEPT_SIDE`. The last step to each of the model's sizes is ours. */
export async function decodePhoto(bytes: Uint8Array, name: string): Promise<Raster> {
  const photo = inspectPhoto(bytes, name);
  const raster = await decode(photo, name).catch((cause: unknown) =>
    Promise.reject(decodingError(photo, name, cause)),
  );
  return photo.format === 'jpeg' ? raster : makeOpaque(raster);
}

export const encodeJpeg: JpegEncoder = async (raster, quality) => {
  const image = fromPixels(raster).removeAlpha();
  return new Uint8Array(await image.jpeg({ quality: Math.round(quality * 100) }).toBuffer());
};
