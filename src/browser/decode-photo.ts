import { decodeHeic } from '../vision/decoding/decoders/heic';
import { decodeTiff } from '../vision/decoding/decoders/tiff';
import { turnUpright } from '../vision/decoding/orientation';
import { photoError } from '../vision/decoding/photo-error';
import {
  decodingError,
  inspectPhoto,
  MAX_WHOLE_PIXELS,
  type InspectedPhoto,
} from '../vision/decoding/photo-header';
import { makeOpaque, type Raster } from '../vision/pixels/raster';
import { encodeJpeg } from './encode-jpeg';
import { copyPixels, isKeptAsItIs, readPixels, reductionFor } from './read-pixels';

type Bytes = Uint8Array<ArrayBuffer>;
type Spare = Raster['data'] | undefined;
type Photo = InspectedPhoto<Bytes> & { spare?: Spare };

/** A JPEG can be decoded at an eighth of its size, and no smaller. */
const MOST_JPEG_REDUCTION = 8;
/** A progressive JPEG is held whole at any reduction, in up to 6 bytes a pixel. */
const GIGABYTES_FOR_PROGRESSIVE = 8;
const [EXIF_MARKER, COMMENT_MARKER, SCAN_MARKER] = [0xe1, 0xfe, 0xda];

/** Whether `ImageDecoder` turns a photo differs between versions, so its EXIF is passed off as a comment. */
function withoutExif(bytes: Bytes): Bytes {
  for (let at = 2; at + 3 < bytes.length && bytes[at + 1] !== SCAN_MARKER;) {
    const isMarker = bytes[at] === 0xff && bytes[at + 1] !== 0xff && bytes[at + 1] !== 0;
    if (isMarker && bytes[at + 1] === EXIF_MARKER) bytes[at + 1] = COMMENT_MARKER;
    at += isMarker ? 2 + bytes[at + 2]! * 256 + bytes[at + 3]! : 1;
  }
  return bytes;
}

/** Skips most of the work of decoding, and uses `data` up. A browser may ignore the wish, and give the full size. */
async function decodeSmall(
  data: Bytes,
  desiredWidth: number,
  desiredHeight: number,
  spare?: Spare,
): Promise<Raster> {
  const decoder = new ImageDecoder({
    type: 'image/jpeg',
    data,
    desiredWidth,
    desiredHeight,
    transfer: [data.buffer],
  });
  try {
    const { image } = await decoder.decode();
    try {
      const size = { width: image.displayWidth, height: image.displayHeight };
      const copied = isKeptAsItIs(size) && (await copyPixels(image, undefined, spare).catch(() => null));
      return copied || readPixels({ image, ...size });
    } finally {
      image.close();
    }
  } finally {
    decoder.close();
  }
}

/** Uses the photo's bytes up. */
async function decodeReducedJpeg({ bytes, width, height, orientation, spare }: Photo): Promise<Raster> {
  const reduction = Math.min(reductionFor({ width, height }), MOST_JPEG_REDUCTION);
  const stored = await decodeSmall(
    withoutExif(bytes),
    Math.ceil(width / reduction),
    Math.ceil(height / reduction),
    spare,
  );
  return turnUpright(stored, orientation, stored.data);
}

/** Tried on a small JPEG, because failing on the large one could end the page. */
async function canReduce({ progressive }: Photo): Promise<boolean> {
  const { deviceMemory = 0 } = navigator as { deviceMemory?: number };
  if (!('ImageDecoder' in globalThis) || (progressive && deviceMemory < GIGABYTES_FOR_PROGRESSIVE))
    return false;
  const sample = await encodeJpeg({ width: 64, height: 64, data: new Uint8ClampedArray(4 * 64 * 64) }, 0.5);
  return decodeSmall(sample, 8, 8).then(
    ({ width }) => width === 8,
    () => false,
  );
}

async function decodeWhole({ bytes, format }: Photo): Promise<Raster> {
  return readFrame(await createImageBitmap(new Blob([bytes], { type: `image/${format}` })));
}

async function decode(photo: Photo, name: string, read: () => Promise<Bytes>): Promise<Raster> {
  const { format, bytes, width, height } = photo;
  const fitsWhole = width * height <= MAX_WHOLE_PIXELS;
  if (format === 'tiff') return decodeTiff(photo, name);
  // Safari has a decoder of its own, which is much faster.
  if (format === 'heic')
    return fitsWhole ? decodeWhole(photo).catch(() => decodeHeic(bytes, name)) : decodeHeic(bytes, name);
  if (fitsWhole) {
    const reducible = format === 'jpeg' && reductionFor(photo) > 1 && 'ImageDecoder' in globalThis;
    if (!reducible) return decodeWhole(photo);
    return decodeReducedJpeg(photo).catch(async () => decodeWhole(inspectPhoto(await read(), name)));
  }
  if (await canReduce(photo)) return decodeReducedJpeg(photo);
  const megapixels = Math.round((width * height) / 1e6);
  throw photoError('photo-too-large-here', { file: name, megapixels, limit: MAX_WHOLE_PIXELS / 1e6 });
}

/** The pixels of a camera frame, which it closes. */
export function readFrame(frame: ImageBitmap): Raster {
  try {
    return readPixels({ image: frame, width: frame.width, height: frame.height });
  } finally {
    frame.close();
  }
}

/**
 * An upright, opaque picture of a photo file, reduced if it is large. `name` is for error messages.
 * `read` gives bytes that may be used up, since a copy of a large file is slow. `spare` may be overwritten.
 */
export async function decodeFile(read: () => Promise<Bytes>, name: string, spare?: Spare): Promise<Raster> {
  const photo = { ...inspectPhoto(await read(), name), spare };
  const raster = await decode(photo, name, read).catch((cause: unknown) =>
    Promise.reject(decodingError(photo, name, cause)),
  );
  return photo.format === 'jpeg' ? raster : makeOpaque(raster);
}

export function decodePhoto(bytes: Bytes, name: string): Promise<Raster> {
  return decodeFile(async () => bytes.slice(), name);
}
