import { GrainmatchError, type ErrorDetails } from '../common/error';

const MESSAGES = {
  'sheet-empty': ({ file }) => `${file} has no rows`,
  'sheet-foreign': ({ file }) => `${file} is neither an XLSX nor a CSV file`,
  'sheet-other-format': ({ file, format }) => `${file} is in the ${format} format. Save it as XLSX or CSV`,
  'sheet-old-or-locked': ({ file }) =>
    `${file} is an old XLS file, or has a password. Save it as XLSX or CSV, without a password`,
  'sheet-damaged': ({ file }) => `${file} is cut off or damaged`,
  'sheet-quotes': ({ file, row }) => `${file}, row ${row}: a quotation mark is not closed`,
  'sheet-too-large': ({ file, megabytes }) =>
    `${file} is larger than the limit of ${megabytes} MB, packed or unpacked`,
  'sheet-too-many-rows': ({ file, limit }) => `${file} has more than the limit of ${limit} rows`,
  'sheet-too-many-columns': ({ file, limit }) => `${file} has more than the limit of ${limit} columns`,
  'sheet-library-full': ({ limit }) => `The library would have more than the limit of ${limit} patterns`,
  'sheet-unanswered': () => 'A number or a date can be read in two ways. Say which is meant',
} satisfies Record<string, (details: ErrorDetails) => string>;

export type SheetErrorCode = keyof typeof MESSAGES;

export function sheetError(
  code: SheetErrorCode,
  details: ErrorDetails = {},
  cause?: unknown,
): GrainmatchError<SheetErrorCode> {
  return new GrainmatchError(code, MESSAGES[code](details), details, { cause });
}
