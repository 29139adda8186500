import { TextReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js';
import { colourLabel, resolveCatalogues } from '../../pack/catalogue/colours';
import { INITIAL_SETTINGS } from '../../pack/library';
import { resolvePatterns } from '../../pack/resolve';
import { applyTables } from '../apply';
import { columnLetter, guessLayout } from '../layout';
import { readSheetFile } from '../read';

const EMPTY = {
  patterns: [],
  references: [],
  plannedLines: [],
  people: [],
  settings: INITIAL_SETTINGS,
};

export const csv = (...lines) => new File([lines.join('\n')], 'sheet.csv');

export async function zipOf(parts, name = 'book.xlsx') {
  const zip = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false });
  for (const [path, text] of Object.entries(parts)) await zip.add(path, new TextReader(text));
  return new File([await zip.close()], name);
}

/**
 * An XLSX file, written without the product's writer. A cell is a text, a number, `[number, format]` or
 * `{ xml }`. Each worksheet is `{ name, rows, merges, hidden }`.
 */
export function xlsx(worksheets, { date1904 = false } = {}) {
  const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
  const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const formats = [];
  const cellXml = (cell, place) => {
    if (cell === null) return '';
    if (typeof cell === 'string') return `<c r="${place}" t="inlineStr"><is><t>${cell}</t></is></c>`;
    if (cell.xml) return `<c r="${place}" ${cell.xml}</c>`;
    const [value, format] = [cell].flat();
    if (format && !formats.includes(format)) formats.push(format);
    return `<c r="${place}" s="${formats.indexOf(format) + 1}"><v>${value}</v></c>`;
  };
  const rowXml = (cells, index) =>
    `<row r="${index + 1}">${cells.map((cell, at) => cellXml(cell, columnLetter(at) + (index + 1))).join('')}</row>`;
  const relations = (targets) =>
    `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${targets
      .map(([type, path], at) => `<Relationship Id="r${at}" Type="${OFFICE}/${type}" Target="${path}"/>`)
      .join('')}</Relationships>`;
  const sheetParts = worksheets.map(({ rows, merges = [] }, at) => [
    `xl/worksheets/sheet${at}.xml`,
    `<worksheet ${MAIN}><sheetData>${rows.map(rowXml).join('')}</sheetData><mergeCells>${merges
      .map((range) => `<mergeCell ref="${range}"/>`)
      .join('')}</mergeCells></worksheet>`,
  ]);
  const sheetList = worksheets.map(
    ({ name = 'Sheet', hidden }, at) =>
      `<sheet name="${name}" sheetId="${at + 1}" r:id="r${at}" ${hidden ? 'state="hidden"' : ''}/>`,
  );
  return zipOf({
    ...Object.fromEntries(sheetParts),
    '_rels/.rels': relations([['officeDocument', 'xl/workbook.xml']]),
    'xl/_rels/workbook.xml.rels': relations([
      ...sheetParts.map(([path]) => ['worksheet', path.slice(3)]),
      ['styles', 'styles.xml'],
    ]),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${OFFICE}"><workbookPr date1904="${Number(date1904)}"/><sheets>${sheetList.join('')}</sheets></workbook>`,
    'xl/styles.xml': `<styleSheet ${MAIN}><numFmts>${formats
      .map((format, at) => `<numFmt numFmtId="${164 + at}" formatCode="${format}"/>`)
      .join('')}</numFmts><cellXfs><xf numFmtId="0"/>${formats
      .map((_, at) => `<xf numFmtId="${164 + at}"/>`)
      .join('')}</cellXfs></styleSheet>`,
  });
}

/** The file's tables as they are guessed, with `answers` in each layout. */
export async function tablesOf(file, answers = {}) {
  const { grids } = await readSheetFile(await file);
  return grids.map((grid) => ({ grid, layout: { ...guessLayout(grid), ...answers } }));
}

/** Imports a file into a library, and gives the outcome in short words. */
export async function imported(file, before = EMPTY, { closeOthers, ...answers } = {}) {
  const { library, report } = applyTables(before, await tablesOf(file, answers), { closeOthers });
  const shown = resolvePatterns(library);
  const catalogues = resolveCatalogues(shown, library.patterns);
  const inWords = (fields) => fields.map(({ name, value }) => `${name}=${value}`);
  const patterns = shown.map(({ id, code, name }) => {
    const { fields, colours } = catalogues.get(id);
    const colourWords = colours.map((colour) => [colourLabel(colour), ...inWords(colour.fields)].join(' '));
    return [code, [name, ...inWords(fields), ...colourWords].filter(Boolean)];
  });
  const lines = library.plannedLines.map(({ number, pattern, colour, quantity, due, status }) =>
    [number, pattern.code, colour?.code, quantity, due, status !== 'open' && status]
      .filter(Boolean)
      .join(' '),
  );
  const remarks = report.remarks.map(({ row, reason }) => `${row} ${reason}`);
  return { library, report, patterns: Object.fromEntries(patterns), lines: lines.sort(), remarks };
}
