import { convertBinary, type Workbook } from '@borgar/xlsx-convert';
import {
  Uint8ArrayReader,
  Uint8ArrayWriter,
  ZipReader,
  ZipWriter,
} from '@zip.js/zip.js/lib/zip-core-native.js';
import { format, isDateFormat } from 'numfmt';
import { GrainmatchError } from '../common/error';
import { dayOfSerial } from './dates';
import { sheetError } from './errors';
import { checkColumnCount, checkRowCount, checkSize, textCell, type Cell, type Grid, type Row } from './grid';

type Worksheet = Workbook['sheets'][number];
type StoredCell = Worksheet['cells'][string];

/** A Mac's workbook may count its days from 1904. */
const DAYS_FROM_1900_TO_1904 = 1462;

const OTHER_FORMATS = { 'content.xml': 'ODS', 'xl/workbook.bin': 'XLSB', 'Index/Document.iwa': 'Numbers' };

function countFilledRows(xml: string): number {
  return xml.split(/<\/(?:\w+:)?row>/).filter((row) => /<(?:\w+:)?(?:v|is)>/.test(row)).length;
}

/** The converter takes a date that is written as 2027-01-05, or ends in Z, into the local zone: in America, a day back. */
function withLocalDates(xml: string): string {
  return xml.replace(
    /( t="d"[^<]{0,200}<(?:\w+:)?v>\d{4}-\d\d-\d\d)(T[\d:.]+)?Z?</g,
    (_, start: string, time = 'T00:00:00') => `${start}${time}<`,
  );
}

/**
 * The converter unpacks and parses everything at once, whatever its size. So the parts are unpacked and
 * held to the limits here, and it gets them in a ZIP without compression.
 */
async function unpackChecked(buffer: ArrayBuffer, file: string): Promise<ArrayBuffer> {
  const reader = new ZipReader(new Uint8ArrayReader(new Uint8Array(buffer)), {
    filenameValidation: 'tolerant',
  });
  const parts = (await reader.getEntries()).filter((entry) => !entry.directory);
  const names = parts.map(({ filename }) => filename);
  const [, other] = Object.entries(OTHER_FORMATS).find(([part]) => names.includes(part)) ?? [];
  if (other) throw sheetError('sheet-other-format', { file, format: other });
  if (!names.some((name) => /^\/?xl[/\\]/i.test(name))) throw sheetError('sheet-foreign', { file });
  checkSize(
    parts.reduce((sum, { uncompressedSize }) => sum + uncompressedSize, 0),
    file,
  );
  const writer = new ZipWriter(new Uint8ArrayWriter(), {
    level: 0,
    useWebWorkers: false,
    dataDescriptor: false,
  });
  let rows = 0;
  for (const part of parts) {
    // zip.js stops a part that grows past the size that it declares.
    let bytes = new Uint8Array(await part.arrayBuffer({ checkCrc32: true, useWebWorkers: false }));
    if (/worksheets\/[^/]+\.xml$/i.test(part.filename)) {
      const xml = new TextDecoder().decode(bytes);
      checkRowCount((rows += countFilledRows(xml)), file);
      bytes = new TextEncoder().encode(withLocalDates(xml));
    }
    await writer.add(part.filename, new Uint8ArrayReader(bytes));
  }
  return (await writer.close()).slice().buffer;
}

function numberCell(value: number, pattern: string, workbook: Workbook): Cell {
  if (isDateFormat(pattern)) {
    const serial = value + (workbook.calculationProperties?.epoch === 1904 ? DAYS_FROM_1900_TO_1904 : 0);
    const day = value >= 1 ? dayOfSerial(serial) : undefined;
    if (day && Number.isInteger(serial)) return { text: day, day };
    if (day) return { text: `${day} ${format('hh:mm', serial)}`, day };
  }
  // "General" would shorten a barcode to 8.69E+12. A spreadsheet keeps 15 digits.
  const isPlain = /^(general|@)$/i.test(pattern);
  const text = isPlain ? String(Number(value.toPrecision(15))) : format(pattern, value, { throws: false });
  return { text: text.trim(), number: value };
}

function cellOf(stored: StoredCell, workbook: Workbook): Cell | undefined {
  const { v: value, s: style = 0, f: formula } = stored;
  if (typeof value === 'number' && Number.isFinite(value)) {
    return numberCell(value, workbook.styles?.[style]?.numberFormat ?? 'General', workbook);
  }
  if (value === undefined || value === null) {
    return formula === undefined ? undefined : { text: '=…', isError: true };
  }
  return textCell(typeof value === 'boolean' ? String(value).toUpperCase() : String(value));
}

/** `B4` is column 1 of row 4. */
function placeOf(address: string): { column: number; row: number } {
  const [, letters = '', digits = ''] = /^([A-Z]+)(\d+)$/.exec(address) ?? [];
  const column = Array.from(letters).reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
  return { column, row: Number(digits) };
}

function rowsOf(sheet: Worksheet, workbook: Workbook, file: string): Row[] {
  const byNumber = new Map<number, Row>();
  for (const address of Object.keys(sheet.cells)) {
    const cell = cellOf(sheet.cells[address]!, workbook);
    if (!cell) continue;
    const { column, row: number } = placeOf(address);
    checkColumnCount(column + 1, file);
    if (!byNumber.has(number)) byNumber.set(number, { number, cells: [] });
    byNumber.get(number)!.cells[column] = cell;
  }
  const rows = [...byNumber.values()].sort((a, b) => a.number - b.number);
  const indexOf = new Map(rows.map(({ number }, index) => [number, index]));
  // A cell that is merged down over several rows speaks for each of them.
  for (const range of sheet.merges ?? []) {
    const [first, last = first] = range.split(':').map(placeOf);
    const { column, row } = first!;
    const top = indexOf.get(row) ?? rows.length;
    for (let at = top + 1; at < rows.length && rows[at]!.number <= last!.row; at++) {
      if (rows[at]!.cells[column]) break;
      rows[at]!.cells[column] = rows[top]!.cells[column];
    }
  }
  return rows;
}

export async function readXlsx(buffer: ArrayBuffer, file: string): Promise<Grid[]> {
  let workbook: Workbook;
  try {
    workbook = await convertBinary(await unpackChecked(buffer, file), file, {
      skipStyledEmptyCells: true,
      reportUnsupported: false,
      imageCallback: () => 'unused',
    });
  } catch (cause) {
    throw cause instanceof GrainmatchError ? cause : sheetError('sheet-damaged', { file }, cause);
  }
  return workbook.sheets.map((sheet) => ({
    name: `${file} (${sheet.name})`,
    rows: rowsOf(sheet, workbook, file),
    isHidden: Boolean(sheet.hidden),
  }));
}
