import writeExcelFile, { type Cell } from 'write-excel-file/universal';
import type { ResultCell } from './results';

/** In characters. Wider than the longest, a column of notes would fill the screen. */
const WIDTHS = { least: 10, most: 40, date: 17 };

/** A spreadsheet reads _x0041_ as A, unless the first underscore is itself written that way. */
function escaped(text: string): string {
  return text.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
}

/** Text gets the text format, so that 0120 and =1+1 also stay as they are when someone edits the cell. */
function cellOf(value: ResultCell): Cell {
  if (value === null || value === '') return null;
  if (typeof value === 'string') return { type: String, value: escaped(value), format: '@' };
  if (typeof value === 'number') return { type: Number, value };
  if ('day' in value) return { type: Date, value: new Date(value.day), format: 'yyyy-mm-dd' };
  // A spreadsheet knows no time zones, and the writer takes a Date's time in UTC.
  const local = new Date(value.getTime() - value.getTimezoneOffset() * 60_000);
  return { type: Date, value: local, format: 'yyyy-mm-dd hh:mm' };
}

function widthOf(value: ResultCell | undefined): number {
  return typeof value === 'object' && value ? WIDTHS.date : String(value ?? '').length + 2;
}

/** The first row is the headings, which stay in sight. */
export function writeXlsx(rows: ResultCell[][], sheet: string): Promise<Blob> {
  const columns = (rows[0] ?? []).map((_, column) => {
    const widest = rows.reduce((most, row) => Math.max(most, widthOf(row[column])), WIDTHS.least);
    return { width: Math.min(widest, WIDTHS.most) };
  });
  const data = rows.map((row, index) =>
    row.map((value) =>
      index === 0 ? { ...(cellOf(value) as object), fontWeight: 'bold' as const } : cellOf(value),
    ),
  );
  return writeExcelFile(data, { sheet, columns, stickyRowsCount: 1 }).toBlob();
}
