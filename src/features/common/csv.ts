import Papa from 'papaparse';
import { locale } from '../../i18n/language';

/** A Date is written in local time, in the one form that spreadsheets read in every language. */
export type Cell = string | number | Date | null;

const BYTE_ORDER_MARK = '\uFEFF';
const FORMULA = /^\s*[=+\-@\uFF1D\uFF0B\uFF0D\uFF20]|^[\t\r]/;
// A spreadsheet would turn the codes 007, 1E5 and 3-4 into 7, 100000 and a date.
const MISREAD_AS_NUMBER = /^\s*(0\d+|\d{12,}|\d+([.,]\d+)?e[+-]?\d+|\d+([-/.,:]\d+)+)\s*$/i;

export function localTimestamp(date: Date): string {
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000)
    .toISOString()
    .slice(0, 19)
    .replace('T', ' ');
}

/** Spreadsheets split on semicolons wherever the decimal mark is a comma, as in Turkish. */
export function toCsv(rows: Cell[][]): Blob {
  const decimalComma = (0.5).toLocaleString(locale()).includes(',');
  const write = (cell: Cell): string => {
    if (cell === null) return '';
    if (cell instanceof Date) return localTimestamp(cell);
    if (typeof cell === 'number')
      return String(Number(cell.toFixed(4))).replace('.', decimalComma ? ',' : '.');
    return FORMULA.test(cell) || MISREAD_AS_NUMBER.test(cell) ? `'${cell}` : cell;
  };
  const table = Papa.unparse(
    rows.map((row) => row.map(write)),
    { delimiter: decimalComma ? ';' : ',' },
  );
  return new Blob([BYTE_ORDER_MARK, table, '\r\n'], { type: 'text/csv;charset=utf-8' });
}
