import { withoutBidiControls } from '../common/bidi';
import { sheetError } from './errors';
import { HEAD_ROWS, SHEET_LIMITS } from './limits';

export interface Cell {
  /** As the spreadsheet shows it, so that the code 0120 stays 0120. */
  text: string;
  /** Only an XLSX file says that a cell is a number or a day. */
  number?: number;
  /** `2027-01-05`. */
  day?: string;
  /** An error such as #N/A, or a formula that was saved without its result. */
  isError?: boolean;
}

export interface Row {
  /** As the spreadsheet counts them, from 1. */
  number: number;
  cells: (Cell | undefined)[];
  /** In a CSV file: how many cells it has, with the empty ones at its end. */
  width?: number;
}

/** One worksheet, or a CSV file, without its empty rows. */
export interface Grid {
  /** The file's name, with the worksheet's if the file has several. */
  name: string;
  rows: Row[];
  isHidden?: boolean;
}

export interface SheetFile {
  grids: Grid[];
  /** For a CSV file that is not Unicode: the encoding in which it was read. */
  encoding?: string;
}

const ERROR = /^#(N\/A|REF!|VALUE!|NAME\?|DIV\/0!|NUM!|NULL!|YOK|BAŞV!|DEĞER!|AD\?|SAYI\/0!|SAYI!|#{2,})$/;

/** Undefined for an empty one. */
export function textCell(written: string): Cell | undefined {
  const text = withoutBidiControls(written)
    .replace(/\r\n?/g, '\n')
    .replace(/[\u200B\uFEFF]|(?![\n\t])\p{Cc}/gu, '')
    .replace(/[\u00A0\u202F]/g, ' ')
    .trim()
    .normalize('NFC');
  if (text === '') return undefined;
  return ERROR.test(text) ? { text, isError: true } : { text };
}

export function textsOf({ cells }: Row): string[] {
  return Array.from(cells, (cell) => cell?.text ?? '');
}

export function checkSize(bytes: number, file: string): void {
  if (bytes > SHEET_LIMITS.bytes) {
    throw sheetError('sheet-too-large', { file, megabytes: SHEET_LIMITS.bytes / 1e6 });
  }
}

/** `spare` allows for the titles and headings, while it is not yet known where they end. */
export function checkRowCount(count: number, file: string, spare = HEAD_ROWS): void {
  const limit = SHEET_LIMITS.rows;
  if (count > limit + spare) throw sheetError('sheet-too-many-rows', { file, limit });
}

export function checkColumnCount(count: number, file: string): void {
  const limit = SHEET_LIMITS.columns;
  if (count > limit) throw sheetError('sheet-too-many-columns', { file, limit });
}
