import Papa from 'papaparse';
import { locale } from '../../i18n/language';
import { codeKey } from '../../pack/code';

/** A Date is written in local time, in the one form that spreadsheets read in every language. So is a `day`. */
export type Cell = string | number | Date | { day: string } | null;

const BYTE_ORDER_MARK = '\uFEFF';
const FORMULA = /^\s*[=+\-@\uFF1D\uFF0B\uFF0D\uFF20]|^[\t\r]/;
// A spreadsheet would turn the codes 007, 1E5, 3-4 and (5) into 7, 100000, a date and -5.
const NUMBER =
  /^(0\d+|\d{12,}|\d+([.,]\d+)?e[+-]?\d+|[$€£₺(.,]\s*\d[\d.,]*\)?|\d[\d.,]*\s*[%$€£₺.,:]|%\d+)$/i;
const DATE_OR_TIME = /^\d+((\s*[-/.,:]\s*|\s+|T(?=\d\d:))\d+)+\.?(\s*[ap]m?)?$|^\d{1,2}(\s*[ap]m|\s+[ap])$/i;
const TRUTH = /^(true|false|doğru|yanl[ıi]ş)$/i;
const ONE_WORD_AMONG_NUMBERS = /^(?=.*\d)[\d\s\-/.,]*(\p{L}{3,})[\d\s\-/.,:]*$/u;

/** A spreadsheet reads the months of its own language, which need not be the app's. */
const MONTH_LANGUAGES = ['en', 'tr', 'de', 'fr', 'it', 'es', 'pt', 'ru'];
let months: string[] | undefined;

function startsMonth(word: string): boolean {
  months ??= MONTH_LANGUAGES.flatMap((language) => {
    const { format } = new Intl.DateTimeFormat(language, { month: 'long' });
    return Array.from({ length: 12 }, (_, month) => codeKey(format(new Date(2000, month, 15))));
  }).concat('MRZ');
  const key = codeKey(word);
  return months.some((month) => month.startsWith(key));
}

function wouldBeConverted(text: string): boolean {
  if ([NUMBER, DATE_OR_TIME, TRUTH].some((form) => form.test(text))) return true;
  const word = ONE_WORD_AMONG_NUMBERS.exec(text)?.[1];
  return word !== undefined && startsMonth(word);
}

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
    if (typeof cell === 'object') return cell.day;
    if (typeof cell === 'number')
      return String(Number(cell.toFixed(4))).replace('.', decimalComma ? ',' : '.');
    return FORMULA.test(cell) || wouldBeConverted(cell.trim()) ? `'${cell}` : cell;
  };
  const table = Papa.unparse(
    rows.map((row) => row.map(write)),
    { delimiter: decimalComma ? ';' : ',' },
  );
  return new Blob([BYTE_ORDER_MARK, table, '\r\n'], { type: 'text/csv;charset=utf-8' });
}
