import { GrainmatchError } from '../../common/error';
import { readBmp } from './formats/bmp';
import { readHeif } from './formats/heif';
import { readJpeg, type JpegStructure } from './formats/jpeg';
import { withEndMarker } from './formats/jpeg-end';
import { readPng } from './formats/png';
import { textAt, type Structure } from './formats/reading';
import { jpegInTiff, readTiff } from './formats/tiff';
import { readWebp } from './formats/webp';
import { photoError } from './photo-error';

/** Above the 200 megapixel modes of phones. For the formats that are reduced while they are decoded. */
export const MAX_PHOTO_PIXELS = 220_000_000;
/** Above the 50 and 64 megapixel modes. For a picture that is in memory at its full size. */
export const MAX_WHOLE_PIXELS = 70_000_000;
/** Pixels along one side: the most that a JPEG can have. Working memory grows with the length of a row. */
const MAX_PHOTO_SIDE = 65_535;
export const MAX_PHOTO_BYTES = 200_000_000;

/** Each is also the end of its MIME type. */
export type PhotoFormat = 'jpeg' | 'png' | 'webp' | 'avif' | 'heic' | 'tiff' | 'bmp';

export interface InspectedPhoto<Bytes extends Uint8Array = Uint8Array> {
  format: PhotoFormat;
  /** As stored: orientations 5 to 8 swap the two on display. */
  width: number;
  height: number;
  /** As in EXIF, 1 to 8. */
  orientation: number;
  progressive: boolean;
  /** What to decode: the file, the JPEG in it, or a copy with the end marker that it lacks. */
  bytes: Bytes | Uint8Array<ArrayBuffer>;
}

const READERS: Record<PhotoFormat, (bytes: Uint8Array) => Structure & Partial<JpegStructure>> = {
  jpeg: readJpeg,
  png: readPng,
  webp: readWebp,
  avif: readHeif,
  heic: readHeif,
  tiff: readTiff,
  bmp: readBmp,
};
const REDUCED_WHILE_DECODED: PhotoFormat[] = ['jpeg', 'heic', 'tiff'];

function formatOf(start: string): PhotoFormat | undefined {
  if (start.startsWith('\xff\xd8')) return 'jpeg';
  if (start.startsWith('\x89PNG')) return 'png';
  if (/^RIFF.{4}WEBP/s.test(start)) return 'webp';
  if (['II*\0', 'MM\0*', 'II+\0', 'MM\0+'].includes(start.slice(0, 4))) return 'tiff';
  // The length of its second header tells a BMP from a text that starts with these letters.
  if (start.startsWith('BM') && start.startsWith('\0\0\0', 15)) return 'bmp';
  if (/^.{4}ftyp(.{4})*?avi[fs]/s.test(start)) return 'avif';
  return /^.{4}ftyp(.{4})*?(hei[cmsx]|hev[cx]|m[is]f1)/s.test(start) ? 'heic' : undefined;
}

/** Pictures that we do not open, and that deserve a better word than "not a photo". */
function otherFormatOf(start: string): string | undefined {
  if (start.startsWith('GIF8')) return 'GIF';
  return start.startsWith('%PDF') ? 'PDF' : undefined;
}

/** The format by the first bytes alone, whatever the file is called. */
export function sniffPhoto(bytes: Uint8Array): PhotoFormat | undefined {
  return formatOf(textAt(bytes, 0, 40));
}

/** Call it with a file's size before reading the file. */
export function checkPhotoSize(bytes: number, file: string): void {
  if (bytes > MAX_PHOTO_BYTES)
    throw photoError('photo-too-many-bytes', { file, limit: MAX_PHOTO_BYTES / 1e6 });
}

/**
 * Refuses what must not reach a decoder: browsers show half of a cut-off file without complaint.
 * image-size and image-meta pass such files too, and miss the orientation of PNG, WebP and HEIC.
 */
export function inspectPhoto<Bytes extends Uint8Array>(bytes: Bytes, file: string): InspectedPhoto<Bytes> {
  checkPhotoSize(bytes.length, file);
  const format = sniffPhoto(bytes);
  if (!format) {
    const other = otherFormatOf(textAt(bytes, 0, 10));
    if (other) throw photoError('photo-format-unsupported', { file, format: other });
    throw photoError('not-an-image', { file, bytes: bytes.length });
  }
  const inner = format === 'tiff' ? jpegInTiff(bytes) : null;
  if (inner) return inspectPhoto(inner, file);
  const { width, height, orientation, whole, unsupported, strayed, progressive } = READERS[format](bytes);
  if (unsupported) throw photoError('photo-format-unsupported', { file, format: unsupported });
  const limit = REDUCED_WHILE_DECODED.includes(format) ? MAX_PHOTO_PIXELS : MAX_WHOLE_PIXELS;
  if (width * height > limit)
    throw photoError('photo-too-many-pixels', { file, width, height, limit: limit / 1e6 });
  if (Math.max(width, height) > MAX_PHOTO_SIDE)
    throw photoError('photo-too-long', { file, width, height, limit: MAX_PHOTO_SIDE });
  const mended = format === 'jpeg' && (!whole || strayed) ? withEndMarker(bytes) : null;
  if (!whole && !mended) throw photoError('photo-cut-off', { file });
  if (width * height === 0) throw decodingError({ format }, file);
  return { format, width, height, orientation, progressive: progressive ?? false, bytes: mended ?? bytes };
}

/** What to throw when a decoder fails on a file that passed inspection. */
export function decodingError(
  { format }: { format: PhotoFormat },
  file: string,
  cause?: unknown,
): GrainmatchError {
  if (cause instanceof GrainmatchError) return cause;
  return photoError(format === 'heic' ? 'photo-heic' : 'photo-damaged', { file }, cause);
}

/** Decoders are separate files, which a device that went offline early may not have. */
export function loadDecoder<Module>(loading: Promise<Module>, format: string, file: string): Promise<Module> {
  return loading.catch((cause: unknown) =>
    Promise.reject(photoError('photo-decoder-missing', { file, format }, cause)),
  );
}
