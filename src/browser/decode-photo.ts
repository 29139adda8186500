import { turnUpright } from '../vision/orientation';
import { decodingError, inspectPhoto, type PhotoHeader } from '../vision/photo-header';
import { makeOpaque, type Raster } from '../vision/raster';
import { readPixels, reductionFor } from './read-pixels';

type Bytes = Uint8Array<ArrayBuffer>;

/** A JPEG can be decoded at an eighth of its size, and no smaller. */
const MOST_JPEG_REDUCTION = 8;
const [EXIF_MARKER, COMMENT_MARKER, SCAN_MARKER] = [0xe1, 0xfe, 0xda];

/** Whether `ImageDecoder` turns a photo differs between versions, so its EXIF is passed off as a comment. */
function withoutExif(jpeg: Bytes): Bytes {
  const bytes = jpeg.slice();
  for (let at = 2; at + 3 < bytes.length && bytes[at + 1] !== SCAN_MARKER;) {
    const isMarker = bytes[at] === 0xff && bytes[at + 1] !== 0xff && bytes[at + 1] !== 0;
    if (isMarker && bytes[at + 1] === EXIF_MARKER) bytes[at + 1] = COMMENT_MARKER;
    at += isMarker ? 2 + bytes[at + 2]! * 256 + bytes[at + 3]! : 1;
  }
  return bytes;
}

/** Skips most of the work of decoding. A browser may ignore the wish, and give the full size. */
async function decodeReducedJpeg(bytes: Bytes, header: PhotoHeader): Promise<Raster> {
  const reduction = Math.min(reductionFor(header), MOST_JPEG_REDUCTION);
  const decoder = new ImageDecoder({
    type: 'image/jpeg',
    data: withoutExif(bytes),
    desiredWidth: Math.ceil(header.width / reduction),
    desiredHeight: Math.ceil(header.height / reduction),
  });
  try {
    const { image } = await decoder.decode();
    try {
      const stored = readPixels({ image, width: image.displayWidth, height: image.displayHeight });
      return turnUpright(stored, header.orientation);
    } finally {
      image.close();
    }
  } finally {
    decoder.close();
  }
}

async function decodeWhole(bytes: Bytes, { format }: PhotoHeader): Promise<Raster> {
  const raster = readFrame(await createImageBitmap(new Blob([bytes], { type: `image/${format}` })));
  return format === 'jpeg' ? raster : makeOpaque(raster);
}

/** The pixels of a camera frame, which it closes. */
export function readFrame(frame: ImageBitmap): Raster {
  try {
    return readPixels({ image: frame, width: frame.width, height: frame.height });
  } finally {
    frame.close();
  }
}

/** An upright, opaque picture of a photo file, reduced if it is large. `name` is for error messages. */
export async function decodePhoto(bytes: Bytes, name: string): Promise<Raster> {
  const header = inspectPhoto(bytes, name);
  const reducible = header.format === 'jpeg' && reductionFor(header) > 1 && 'ImageDecoder' in globalThis;
  const decoding = reducible
    ? decodeReducedJpeg(bytes, header).catch(() => decodeWhole(bytes, header))
    : decodeWhole(bytes, header);
  return decoding.catch((cause: unknown) => Promise.reject(decodingError(header, name, cause)));
}
