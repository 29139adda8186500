import type { DateOrder } from './dates';
import { textsOf, type Grid } from './grid';
import { countRoles, guessRoles, ROLES, type Role, type SheetKind } from './headings';
import { HEAD_ROWS } from './limits';
import type { DecimalMark } from './quantities';
import { plainWords } from './words';

/** How a grid is read. It is guessed first, and the admin can correct it. */
export interface Layout {
  kind: SheetKind;
  /** How many of the grid's rows are titles and headings. */
  headRows: number;
  headings: string[];
  roles: Role[];
  /** Answers, for where the cells themselves do not tell. */
  decimalMark?: DecimalMark;
  dateOrder?: DateOrder;
}

export interface SheetTable {
  grid: Grid;
  layout: Layout;
}

/** What is kept of an import, for the next sheet with these headings in any order. */
export type RememberedLayout = Omit<Layout, 'headRows'>;

/** A, B, … Z, AA. */
export function columnLetter(column: number): string {
  return (
    (column >= 26 ? columnLetter(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26))
  );
}

export function signatureOf(headings: string[]): string {
  return headings.map(plainWords).filter(Boolean).sort().join('|');
}

export function missingRoles({ kind, roles }: Layout): Role[] {
  const needed: Role[] = kind === 'orders' ? ['number', 'pattern'] : ['pattern'];
  return needed.filter((role) => !roles.includes(role));
}

/** `Colour` over `Code` and `Name` gives `Colour Code` and `Colour Name`. */
function joinHeadings(upper: string[], lower: string[]): string[] {
  let group = '';
  return lower.map((heading, column) => {
    group = upper[column] || (heading && group);
    return group === heading ? heading : `${group} ${heading}`.trim();
  });
}

function headingsAt({ rows }: Grid, headRows: number): string[] {
  const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  const textsAt = (index: number): string[] =>
    Array.from({ length: width }, (_, column) => rows[index]?.cells[column]?.text.replace(/\s+/g, ' ') ?? '');
  const own = textsAt(headRows - 1);
  const both = joinHeadings(textsAt(headRows - 2), own);
  const isDouble = countRoles(own) > 0 && countRoles(both) > countRoles(own);
  return isDouble ? both : own;
}

/** The guess for a grid whose headings are known to end after `headRows` rows. */
export function layoutAt(grid: Grid, headRows: number, chosenKind?: SheetKind): Layout {
  const headings = headingsAt(grid, headRows);
  const guessed = guessRoles(headings);
  const kind = chosenKind ?? (guessed.includes('number') ? 'orders' : 'patterns');
  // A list that only names its patterns uses the names as codes.
  if (!guessed.includes('pattern') && guessed.includes('name')) {
    const column = guessed.indexOf('name');
    if (/ /.test(plainWords(headings[column]!))) guessed[column] = 'pattern';
  }
  const allowed: readonly Role[] = ROLES[kind];
  return {
    kind,
    headRows,
    headings,
    roles: guessed.map((role) => (allowed.includes(role) ? role : 'field')),
  };
}

function recall(layout: Layout, known: RememberedLayout): Layout {
  const left = known.headings.map((heading, column) => ({
    key: plainWords(heading),
    role: known.roles[column],
  }));
  const roles = layout.headings.map((heading) => {
    const at = left.findIndex(({ key }) => key === plainWords(heading));
    return (at < 0 ? undefined : left.splice(at, 1)[0]!.role) ?? 'ignore';
  });
  return { ...known, headRows: layout.headRows, headings: layout.headings, roles };
}

/** The headings are a row that was imported before, or else the one with the most known words. */
export function guessLayout(grid: Grid, remembered: RememberedLayout[] = []): Layout {
  const head = grid.rows.slice(0, HEAD_ROWS);
  const layouts = head.map((_, index) => layoutAt(grid, index + 1));
  for (const layout of layouts) {
    const known = remembered.find(({ headings }) => signatureOf(headings) === signatureOf(layout.headings));
    if (known) return recall(layout, known);
  }
  const roleCounts = layouts.map(({ headings }) => countRoles(headings));
  const filled = head.map((row) => textsOf(row).filter(Boolean).length);
  // A title such as "Orders" is a known word too, but is narrower than the table.
  const isWide = (index: number): boolean => filled[index]! > Math.max(...filled) / 2;
  const scores = roleCounts.map((count, index) => count + (isWide(index) ? 0.5 : 0));
  return layouts[scores.indexOf(Math.max(...scores))]!;
}

/** Gives a column its role, and takes that role from any other column. */
export function withRole(layout: Layout, column: number, role: Role): Layout {
  const isUnique = role !== 'field' && role !== 'ignore';
  const roles = layout.roles.map((had, at) =>
    at === column ? role : isUnique && had === role ? 'field' : had,
  );
  return { ...layout, roles };
}
