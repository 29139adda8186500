import type { Cell } from './grid';

export type DecimalMark = '.' | ',';

const MARKS: DecimalMark[] = ['.', ','];
const UNIT = /\s*(pcs?|pieces?|hides?|ea|adet|ad|adt|parça|tane|x)\.?$/iu;

/** Groups have three digits, or two in the Indian style. Spaces and apostrophes group under either mark. */
const FORMS: Record<DecimalMark, RegExp> = {
  '.': /^(\d+|[1-9]\d{0,2}(?:[, '’]\d{2,3})*[, '’]\d{3})(?:\.(\d*))?$/,
  ',': /^(\d+|[1-9]\d{0,2}(?:[. '’]\d{2,3})*[. '’]\d{3})(?:,(\d*))?$/,
};

function numberIn({ text, number }: Cell, mark: DecimalMark): number | undefined {
  if (number !== undefined) return number;
  const digits = text.slice(0, 100).normalize('NFKC').replace(UNIT, '').replace(/^\+/, '');
  if (/^\d([.,]\d+)?e\+?\d+$/i.test(digits)) return Number(digits.replace(',', '.'));
  const [, whole, fraction = ''] = FORMS[mark].exec(digits) ?? [];
  return whole === undefined ? undefined : Number(`${whole.replace(/\D/g, '')}.${fraction}`);
}

function readingsOf(cell: Cell): number[] {
  return [...new Set(MARKS.flatMap((mark) => numberIn(cell, mark) ?? []))];
}

/** `1.200` is 1200 or 1.2. */
export function isAmbiguousNumber(cell: Cell): boolean {
  return readingsOf(cell).length > 1;
}

/** The decimal mark that a column's own cells show, if they do. */
export function decimalMarkOf(cells: Cell[]): DecimalMark | undefined {
  const only = (mark: DecimalMark, cell: Cell): boolean =>
    MARKS.every((other) => (numberIn(cell, other) !== undefined) === (other === mark));
  const proven = MARKS.filter((mark) => cells.some((cell) => only(mark, cell)));
  if (proven.length > 0) return proven.length === 1 ? proven[0] : undefined;
  // A program that writes 40 as 40.000 does so in every row. Beside a bare 40, the mark in 1.200 groups.
  if (!cells.some(({ text, number }) => number !== undefined || /^\d{1,3}(?![\d.,])/.test(text)))
    return undefined;
  const ambiguous = cells.filter(isAmbiguousNumber);
  const unused = MARKS.filter((mark) => !ambiguous.some(({ text }) => text.includes(mark)));
  return unused.length === 1 ? unused[0] : undefined;
}

/** Undefined for what is no number, and for an ambiguous one without a `mark`. */
export function readNumber(cell: Cell, mark?: DecimalMark): number | undefined {
  const readings = readingsOf(cell);
  return readings.length > 1 ? mark && numberIn(cell, mark) : readings[0];
}
