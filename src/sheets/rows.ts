// From a table's cells to rows that name a pattern, without the totals and comments between them.
import { cleanCode, codeKey } from '../pack/code';
import { TEXT_LIMITS } from '../pack/limits';
import { checkRowCount, type Cell, type Row } from './grid';
import type { Role } from './headings';
import { columnLetter, type Layout, type SheetTable } from './layout';
import type { Place, Remarks } from './report';
import { plainWords } from './words';

export interface SheetRow extends Place {
  /** Empty where the sheet has none. */
  number: string;
  pattern: string;
  colour: string;
  colourName: string;
  /** Every column that is not ignored. */
  columns: { heading: string; role: Role; cell: Cell | undefined }[];
}

const TOTAL = /(^| )((sub|grand )?totals?|sum|toplami?|yekun)( |$)/;
/** Stricter, for the column of codes: `AB-1 Total` and `Total: 5` are totals, and `TOTAL-1` is a pattern. */
const TOTAL_AS_CODE = /(^| )((sub|grand )?totals?|toplam[ıi]?)(\s*[:(].*| \d+ \p{L}+)?$/iu;
/** What a spreadsheet makes of a long number, and of a code such as 3-4. The code cannot be had back. */
const SHORTENED = /^\d[.,]\d+e\+\d+$/i;
const CODE_ROLES: Role[] = ['number', 'pattern', 'colour', 'ticket'];

export function cellOf({ columns }: Pick<SheetRow, 'columns'>, role: Role): Cell | undefined {
  return columns.find((column) => column.role === role)?.cell;
}

function limitOf(role: Role): number {
  if (CODE_ROLES.includes(role)) return TEXT_LIMITS.code;
  return role === 'name' || role === 'colourName' ? TEXT_LIMITS.name : TEXT_LIMITS.notes;
}

/** Fields are kept by their heading, so each column needs one of its own. */
function distinctHeadings({ headings }: Layout): string[] {
  const taken = new Set<string>();
  return headings.map((heading, column) => {
    const short = heading.slice(0, TEXT_LIMITS.name - 10);
    const name = short && !taken.has(codeKey(short)) ? short : `${short} (${columnLetter(column)})`.trim();
    taken.add(codeKey(name));
    return name;
  });
}

/** Says of a row that is no data what it is. Printed lists repeat their headings on every page. */
function fillerFinder({
  grid,
  layout,
}: SheetTable): (row: Row) => 'headings' | 'total' | 'comment' | undefined {
  const { kind, headRows, roles } = layout;
  const patternColumn = roles.indexOf('pattern');
  const head = grid.rows[headRows - 1];
  const codes = grid.rows.slice(headRows).flatMap(({ cells }) => cells[patternColumn]?.text ?? []);
  const codesHaveSpaces = codes.filter((code) => code.includes(' ')).length > codes.length / 2;
  const isWide = roles.filter((role) => role !== 'ignore').length > 1;
  return ({ cells }) => {
    const filled = cells.filter((cell) => cell !== undefined);
    const [first, pattern] = [filled[0]!, cells[patternColumn]];
    if (cells.every((cell, column) => cell?.text === head?.cells[column]?.text)) return 'headings';
    const hasColour = cells[roles.indexOf('colour')] !== undefined;
    const isTotal = pattern
      ? TOTAL_AS_CODE.test(pattern.text)
      : filled.some(({ text }) => TOTAL.test(plainWords(text)));
    if (isTotal && !hasColour) return 'total';
    if (filled.every(({ text }) => /^[-=_*+`\s]+$/.test(text))) return 'headings';
    if (filled.length > 1 || !isWide) return undefined;
    const isSentence =
      /^[#*]|: |\S+ \S+ \S+ \S/.test(first.text) || (first.text.includes(' ') && !codesHaveSpaces);
    return first === cells[0] && isSentence && (kind === 'orders' || first === pattern)
      ? 'comment'
      : undefined;
  };
}

function isSound(row: Pick<SheetRow, 'sheet' | 'row' | 'columns'>, remarks: Remarks): boolean | undefined {
  for (const { heading, role, cell } of row.columns) {
    if (!cell) continue;
    const isCode = CODE_ROLES.includes(role);
    if (cell.isError && (isCode || role === 'quantity' || role === 'colourName')) {
      return remarks.refuse(row, 'cell-error', cell.text, heading);
    }
    if (isCode && (cell.day || SHORTENED.test(cell.text)))
      return remarks.refuse(row, 'changed-code', cell.text);
    if (cell.text.length > limitOf(role))
      return remarks.refuse(row, 'too-long', heading, String(limitOf(role)));
  }
  return true;
}

/** An empty code continues the row above, as it does where a sheet with merged cells was saved as CSV. */
export function readRows(table: SheetTable, remarks: Remarks): SheetRow[] {
  const { grid, layout } = table;
  checkRowCount(grid.rows.length, grid.name, layout.headRows);
  const headings = distinctHeadings(layout);
  const used = layout.roles.flatMap((role, at) =>
    role === 'ignore' ? [] : { at, role, heading: headings[at]! },
  );
  const fillerOf = fillerFinder(table);
  const headWidth = grid.rows[layout.headRows - 1]?.width ?? Infinity;
  let above: SheetRow | undefined;

  function read(source: Row): SheetRow | undefined {
    const place = { sheet: grid.name, row: source.number };
    const filler = fillerOf(source);
    if (filler === 'headings') return undefined;
    if (filler) return remarks.skip(place, filler, source.cells.find(Boolean)!.text);
    // A separator inside a cell has moved the cells after it.
    if (source.cells.length > headWidth)
      return remarks.refuse(place, 'extra-cells', source.cells.at(-1)?.text);
    const columns = used.map(({ at, role, heading }) => ({ heading, role, cell: source.cells[at] }));
    if (!isSound({ sheet: grid.name, row: source.number, columns }, remarks)) return undefined;
    const code = (role: Role): string => {
      const cell = source.cells[layout.roles.indexOf(role)];
      return cell ? cleanCode(cell.text) : '';
    };
    const row = {
      sheet: grid.name,
      row: source.number,
      columns,
      number: code('number'),
      pattern: code('pattern'),
      colour: code('colour'),
      colourName: code('colourName'),
    };
    const inherit = (role: 'number' | 'pattern', from: SheetRow): void => {
      row[role] = from[role];
      columns.find((column) => column.role === role)!.cell = cellOf(from, role);
    };
    if (!row.pattern) {
      const isFurtherColour = (row.colour || row.colourName) && !row.number && !code('name');
      if (!above || !isFurtherColour) return remarks.refuse(place, 'no-pattern');
      inherit('pattern', above);
      remarks.caution(place, 'continues-pattern', row.pattern);
    }
    if (layout.kind === 'orders' && !row.number) {
      if (!above) return remarks.refuse(place, 'no-number');
      inherit('number', above);
      remarks.caution(place, 'continues-order', row.number);
    }
    return row;
  }

  // After a row that could not be read, nothing says what the next one continues.
  return grid.rows.slice(layout.headRows).flatMap((source) => (above = read(source)) ?? []);
}
