import type { GrainmatchError } from '../common/error';
import { readHeif } from './formats/heif';
import { readJpeg } from './formats/jpeg';
import { readPng } from './formats/png';
import { textAt } from './formats/reading';
import { readWebp } from './formats/webp';
import { photoError } from './photo-error';

/** Above the 50 and 64 megapixel modes of phones. */
export const MAX_PHOTO_PIXELS = 70_000_000;
export const MAX_PHOTO_BYTES = 200_000_000;

/** Each is also the end of its MIME type. */
export type PhotoFormat = 'jpeg' | 'png' | 'webp' | 'avif' | 'heic';

export interface PhotoHeader {
  format: PhotoFormat;
  /** As stored: orientations 5 to 8 swap the two on display. */
  width: number;
  height: number;
  /** As in EXIF, 1 to 8. */
  orientation: number;
}

const READERS = { jpeg: readJpeg, png: readPng, webp: readWebp, avif: readHeif, heic: readHeif };

function formatOf(start: string): PhotoFormat | undefined {
  if (start.startsWith('\xff\xd8')) return 'jpeg';
  if (start.startsWith('\x89PNG')) return 'png';
  if (/^RIFF.{4}WEBP/s.test(start)) return 'webp';
  if (/^.{4}ftyp(.{4})*?avi[fs]/s.test(start)) return 'avif';
  return /^.{4}ftyp(hei[cmsx]|hev[cx]|m[is]f1)/s.test(start) ? 'heic' : undefined;
}

/** Pictures that not every decoder of ours opens, and that deserve a better word than "not a photo". */
function otherFormatOf(start: string): string | undefined {
  if (start.startsWith('GIF8')) return 'GIF';
  if (start.startsWith('BM') && start.startsWith('\0\0\0\0', 6)) return 'BMP';
  if (start.startsWith('II*\0') || start.startsWith('MM\0*')) return 'TIFF';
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

/** Refuses what must not reach a decoder: browsers show half of a cut-off file without complaint. */
export function inspectPhoto(bytes: Uint8Array, file: string): PhotoHeader {
  checkPhotoSize(bytes.length, file);
  const format = sniffPhoto(bytes);
  if (!format) {
    const other = otherFormatOf(textAt(bytes, 0, 10));
    if (other) throw photoError('photo-format-unsupported', { file, format: other });
    throw photoError('not-an-image', { file, bytes: bytes.length });
  }
  const { width, height, orientation, whole } = READERS[format](bytes);
  if (width * height > MAX_PHOTO_PIXELS) {
    throw photoError('photo-too-many-pixels', { file, width, height, limit: MAX_PHOTO_PIXELS / 1e6 });
  }
  // HEIC comes in many arrangements. Its decoder is the judge, and its failure is worded as HEIC.
  if (format !== 'heic') {
    if (!whole) throw photoError('photo-cut-off', { file });
    if (width * height === 0) throw photoError('photo-damaged', { file });
  }
  return { format, width, height, orientation };
}

/** What to throw when a decoder fails on a file that passed inspection. */
export function decodingError({ format }: PhotoHeader, file: string, cause?: unknown): GrainmatchError {
  return photoError(format === 'heic' ? 'photo-heic' : 'photo-damaged', { file }, cause);
}
