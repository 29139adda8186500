import { GrainmatchError, type ErrorDetails } from '../../common/error';

const MESSAGES = {
  'not-an-image': ({ file, bytes }) => (bytes === 0 ? `${file} is empty` : `${file} is not a photo`),
  'photo-cut-off': ({ file }) => `${file} is cut off: its end is missing. Copy it again`,
  'photo-damaged': ({ file }) => `${file} is damaged and cannot be decoded`,
  'photo-decoder-missing': ({ file, format }) =>
    `${file} is a ${format} file, and the decoder for those could not be loaded`,
  'photo-failed': ({ file, reason }) => `${file} could not be processed: ${reason}`,
  'photo-format-unsupported': ({ file, format }) =>
    `${file} is a ${format} file. Save it as JPEG, PNG or WebP`,
  'photo-heic': ({ file }) =>
    `${file} is a HEIC photo, but damaged or of an unusual kind. Copy it again, or export it as JPEG`,
  'photo-too-large-here': ({ file, megapixels, limit }) =>
    `${file} has ${megapixels} megapixels, and this browser cannot open more than ${limit}. Use a smaller copy`,
  'photo-too-long': ({ file, width, height, limit }) =>
    `${file} has ${width} x ${height} pixels, and a side may have at most ${limit}`,
  'photo-too-many-bytes': ({ file, limit }) => `${file} is larger than the limit of ${limit} MB`,
  'photo-too-many-pixels': ({ file, width, height, limit }) =>
    `${file} has ${width} x ${height} pixels, more than the limit of ${limit} megapixels`,
} satisfies Record<string, (details: ErrorDetails) => string>;

export type PhotoErrorCode = keyof typeof MESSAGES;

export function photoError(
  code: PhotoErrorCode,
  details: ErrorDetails & { file: string },
  cause?: unknown,
): GrainmatchError<PhotoErrorCode> {
  return new GrainmatchError(code, MESSAGES[code](details), details, { cause });
}
