import type { Cell } from './grid';
import { plainWords } from './words';

export type DateOrder = 'dmy' | 'mdy';

const ORDERS: DateOrder[] = ['dmy', 'mdy'];
const MONTHS = [
  'january february march april may june july august september october november december',
  'ocak subat mart nisan mayis haziran temmuz agustos eylul ekim kasim aralik',
].map((names) => names.split(' '));
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun|pazar|pzt|paz|sal|car|per|cum|cmt)/;
const TIME = /[T\s,]+\d{1,2}[:]\d\d.*$/;

/** A due date outside these years is a slip, or no date at all. */
const [FIRST_YEAR, LAST_YEAR] = [1990, 2099];
const SERIAL_OF_1970 = 25_569;
const DAY_MS = 86_400_000;

/** A spreadsheet's count of days, as `2027-01-05`. */
export function dayOfSerial(serial: number): string | undefined {
  const date = new Date((Math.floor(serial) - SERIAL_OF_1970) * DAY_MS);
  return date.getUTCFullYear() >= 1900 && date.getUTCFullYear() <= 9999
    ? date.toISOString().slice(0, 10)
    : undefined;
}

function dayOf(year: number, month: number, day: number): string | undefined {
  const date = new Date(Date.UTC(year < 100 ? 2000 + year : year, month - 1, day));
  const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  const isLikely = date.getUTCFullYear() >= FIRST_YEAR && date.getUTCFullYear() <= LAST_YEAR;
  return exists && isLikely ? date.toISOString().slice(0, 10) : undefined;
}

/** From 1; 0 for another word. */
function monthOf(word: string): number {
  if (word.length < 3) return 0;
  return Math.max(...MONTHS.map((names) => names.findIndex((name) => name.startsWith(word)))) + 1;
}

function dayInWords(text: string): string | undefined {
  const parts = plainWords(text).match(/\d+|\p{L}+/gu) ?? [];
  const words = parts.filter((part) => !/^(\d+|st|nd|rd|th|of)$/.test(part) && !WEEKDAY.test(part));
  const numbers = parts.filter((part) => /^\d/.test(part)).map(Number);
  if (words.length !== 1 || numbers.length !== 2) return undefined;
  const [day, year] = numbers[0]! > 31 ? numbers.reverse() : numbers;
  return dayOf(year!, monthOf(words[0]!), day!);
}

function dayIn(cell: Cell, order: DateOrder): string | undefined {
  if (cell.day) return cell.day;
  const text = cell.text.slice(0, 100).normalize('NFKC').replace(TIME, '');
  if (/^\d{5}([.,]\d+)?$/.test(text)) {
    const day = dayOfSerial(parseInt(text, 10));
    return day && dayOf(...(day.split('-').map(Number) as [number, number, number]));
  }
  const yearFirst =
    /^(\d{4})[-/. ]+(\d\d?)[-/. ]+(\d\d?)\.?$/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  if (yearFirst) return dayOf(Number(yearFirst[1]), Number(yearFirst[2]), Number(yearFirst[3]));
  const [, first, second, year] = /^(\d\d?)[-/. ]+(\d\d?)[-/. ]+(\d{4}|\d\d)\.?$/.exec(text) ?? [];
  if (!year) return dayInWords(text);
  const [day, month] = order === 'dmy' ? [first, second] : [second, first];
  return dayOf(Number(year), Number(month), Number(day));
}

/** A column is gone through several times. */
const knownReadings = new WeakMap<Cell, (string | undefined)[]>();

/** One for each of `ORDERS`. */
function readingsOf(cell: Cell): (string | undefined)[] {
  if (!knownReadings.has(cell))
    knownReadings.set(
      cell,
      ORDERS.map((order) => dayIn(cell, order)),
    );
  return knownReadings.get(cell)!;
}

/** `05/01/2027` is in January or in May. */
export function isAmbiguousDate(cell: Cell): boolean {
  const [dayFirst, monthFirst] = readingsOf(cell);
  return Boolean(dayFirst && monthFirst) && dayFirst !== monthFirst;
}

/** The order of day and month that a column's own cells show, if they do. */
export function dateOrderOf(cells: Cell[]): DateOrder | undefined {
  const only = (order: DateOrder, cell: Cell): boolean =>
    readingsOf(cell).every((day, at) => (day !== undefined) === (ORDERS[at] === order));
  const proven = ORDERS.filter((order) => cells.some((cell) => only(order, cell)));
  if (proven.length > 0) return proven.length === 1 ? proven[0] : undefined;
  // Countries that write dates with dots put the day first.
  return cells.filter(isAmbiguousDate).every(({ text }) => /^\d+\./.test(text)) ? 'dmy' : undefined;
}

/** Undefined for what is no date, and for an ambiguous one without an `order`. */
export function readDay(cell: Cell, order?: DateOrder): string | undefined {
  const readings = readingsOf(cell);
  return isAmbiguousDate(cell) ? order && readings[ORDERS.indexOf(order)] : readings.find(Boolean);
}
