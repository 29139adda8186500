import { GrainmatchError, type ErrorDetails } from '../common/error';

const MESSAGES = {
  'code-empty': () => 'A pattern needs a code',
  'text-too-long': ({ field, limit }) => `A pattern's ${field} can have at most ${limit} characters`,
  'pack-unreadable': () => 'The pack file could not be read',
  'pack-empty': () => 'The pack file is empty',
  'pack-foreign': () => 'The file is neither a Grainmatch pack nor a pattern_database.json',
  'pack-cut-off': () => 'The pack is cut off: it ends in the middle. Copy it again',
  'pack-not-json': ({ position }) => `The pack is damaged: it is not valid JSON near character ${position}`,
  'pack-encoding': () => 'The file was saved in an encoding that garbles its letters. Save it as UTF-8',
  'pack-newer': ({ version }) => `The pack has format ${version}, which needs a newer Grainmatch`,
  'pack-altered': () => 'The pack was altered after it was made: its checksum does not match',
  'pack-invalid': ({ where }) => `The pack is damaged: ${where} is missing or wrong`,
  'pack-vector-length': ({ where, found, expected }) =>
    `The vector at ${where} has the wrong length: ${found} numbers instead of ${expected}`,
  'pack-vector-values': ({ where }) => `The vector at ${where} holds something other than finite numbers`,
  'pack-vector-scale': ({ where }) => `The vector at ${where} is zero or not of unit length`,
  'pack-too-large': ({ gigabytes }) => `The pack is larger than the limit of ${gigabytes} GB`,
  'pack-too-many': ({ list, limit }) => `The pack has more ${list} than the limit of ${limit}`,
  'pack-too-deep': ({ limit }) => `The file is nested deeper than the limit of ${limit} levels`,
  'pack-value-too-complex': ({ limit }) => `A value in the file has more parts than the limit of ${limit}`,
  'pack-value-too-long': ({ limit }) => `A value in the file is longer than the limit of ${limit} characters`,
} satisfies Record<string, (details: ErrorDetails) => string>;

export type PackErrorCode = keyof typeof MESSAGES;

export function packError(code: PackErrorCode, details: ErrorDetails = {}): GrainmatchError<PackErrorCode> {
  return new GrainmatchError(code, MESSAGES[code](details), details);
}
