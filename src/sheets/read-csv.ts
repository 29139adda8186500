import Papa from 'papaparse';
import { decodeText } from './decode-text';
import { sheetError } from './errors';
import { checkColumnCount, checkRowCount, textCell, type Row, type SheetFile } from './grid';
import { countRoles } from './headings';

/** Those with a space come last. They win only where the space would hide a cell's opening quote. */
const SEPARATORS = [',', ';', '\t', '|', ', ', '; '];
/** Enough for the headings and some hundred rows. */
const SAMPLE_CHARACTERS = 30_000;

/** Excel's own way of naming the separator. */
const SEPARATOR_LINE = /^"?sep=(.)"?[^\n]*\n/i;

/** Programs keep a spreadsheet from changing a code by writing ="0120" or '0120. */
function unwrapped(text: string): string {
  return /^="(.*)"$/.exec(text)?.[1] ?? text.replace(/^'(?=[\d=+\-@][^']*$)/, '');
}

/** The separator that shows the most headings, and then the one that gives the most rows of one width. */
function guessSeparator(text: string): string {
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  const scored = SEPARATORS.map((delimiter) => {
    const { data } = Papa.parse<string[]>(sample, { delimiter, newline: '\n', skipEmptyLines: true });
    const byWidth = new Map<number, number>();
    for (const { length } of data) if (length > 1) byWidth.set(length, (byWidth.get(length) ?? 0) + 1);
    const headings = data.slice(0, 100).reduce((most, cells) => Math.max(most, countRoles(cells)), 0);
    const strayQuotes = data.flat().filter((cell) => cell.startsWith(' "')).length;
    return { delimiter, headings, evenRows: Math.max(0, ...byWidth.values()), strayQuotes };
  });
  scored.sort((a, b) => b.headings - a.headings || b.evenRows - a.evenRows || a.strayQuotes - b.strayQuotes);
  return scored[0]!.delimiter;
}

function refuseOtherFormats(text: string, file: string): void {
  const start = text.slice(0, 2000).trimStart();
  // oxlint-disable-next-line no-control-regex -- only a binary file has several of these.
  if (/[\x01-\x08][^]*[\x01-\x08]|^%PDF|^[{[]\s*["{]/.test(start))
    throw sheetError('sheet-foreign', { file });
  const markup = /^<(\?xml|!doctype|html|table|meta|head|style)/i.exec(start)?.[1];
  if (markup) throw sheetError('sheet-other-format', { file, format: markup === '?xml' ? 'XML' : 'HTML' });
}

/** Spreadsheets write every row that was ever formatted, and DOS programs end with Ctrl-Z. */
function withoutEmptyEnd(text: string): string {
  let end = text.length;
  while (end > 0 && ',;|\t\n \0\x1a'.includes(text[end - 1]!)) end--;
  return text.slice(0, end);
}

export function readCsv(bytes: Uint8Array, file: string, chosenEncoding?: string): SheetFile {
  const { text: decoded, encoding } = decodeText(bytes, chosenEncoding);
  const whole = withoutEmptyEnd(decoded.replace(/\r+\n|\r/g, '\n'));
  refuseOtherFormats(whole, file);
  const named = SEPARATOR_LINE.exec(whole);
  const text = whole.slice(named?.[0].length);
  const rows: Row[] = [];
  let number = 0;
  Papa.parse<string[]>(text, {
    delimiter: named?.[1] ?? guessSeparator(text),
    newline: '\n',
    fastMode: false,
    step({ data, errors }) {
      checkRowCount(++number, file);
      if (errors.length > 0) throw sheetError('sheet-quotes', { file, row: number });
      const filled = data.findLastIndex((cell) => cell.trim() !== '') + 1;
      checkColumnCount(filled, file);
      const cells = data.slice(0, filled).map((cell) => textCell(unwrapped(cell.trim())));
      if (cells.some(Boolean)) rows.push({ number, cells, width: data.length });
    },
  });
  return { grids: [{ name: file, rows }], encoding };
}
