import type { Remark } from './report';

type RemarkWords = Record<Remark['reason'], (value: string, other: string) => string>;

/** In English, for both the app and the command line. */
export const REMARK_WORDS: RemarkWords = {
  'no-pattern': () => 'It names no pattern.',
  'no-number': () => 'It has no order number.',
  'cell-error': (value, heading) => `“${heading}” holds no value, but the error or formula ${value}.`,
  'changed-code': (value) =>
    `The spreadsheet has turned a code into ${value}. Format the column as text, and type the code again.`,
  'too-long': (value, limit) => `“${value}” has more than ${limit} characters.`,
  'extra-cells': () => 'It has more cells than there are headings. A cell may hold the separator.',
  repeated: (value, row) => `${value} is already in row ${row}.`,
  'too-many-colours': (value, limit) => `${value} would have more than ${limit} colours.`,
  'unknown-pattern': (value) => `${value} is an unknown pattern. Import or teach it first.`,
  'unknown-colour': (value, code) => `${value} is not one of the colours of ${code}.`,
  'colours-disagree': (value, name) => `${value} and ${name} are two different colours.`,
  'bad-quantity': (value) => `The quantity ${value} is not a whole number of pieces, from 1 up.`,
  total: (value) => `“${value}” is a total.`,
  comment: (value) => `“${value}” is a heading or a comment.`,
  'continues-pattern': (value) => `It names no pattern, so it was taken for ${value}, as the row above.`,
  'continues-order': (value) => `It has no order number, so it was taken for ${value}, as the row above.`,
  'read-as': (value, code) => `${value} was taken for ${code}.`,
  'like-another': (value, code) => `${value} is a new pattern beside ${code}. Check the zeros in front.`,
  'values-differ': (value, kept) => `It says “${value}” where an earlier row says “${kept}”, which is kept.`,
  'bad-date': (value) => `“${value}” is not a date, so the line has no due date.`,
};
