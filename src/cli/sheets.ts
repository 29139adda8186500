import { stat } from 'node:fs/promises';
import { locate } from '../api/node-files';
import { GrainmatchError } from '../common/error';
import type { Grid } from '../sheets/grid';
import { ROLES, type Role } from '../sheets/headings';
import {
  guessLayout,
  layoutAt,
  missingRoles,
  withRole,
  type Layout,
  type SheetTable,
} from '../sheets/layout';
import { HEAD_ROWS } from '../sheets/limits';
import { readSheetFile } from '../sheets/read';
import { plainWords } from '../sheets/words';
import { flagOfRole, type SheetFlags } from './flags';
import { printFinding } from './folder-photos';
import { note } from './output';

export interface Sheets {
  /** The tables of each file, in the order in which the files were given. */
  files: SheetTable[][];
  /** When the newest of them was saved, in milliseconds since 1970. */
  savedAt: number;
}

/** The guess, corrected by the flags. A row that has a heading named by --column is the row of headings. */
function layoutOf(grid: Grid, { column: named = [], dates, decimalMark }: SheetFlags): Layout {
  const roleOf = (heading: string): Role | undefined =>
    named.findLast((given) => plainWords(given.heading) === plainWords(heading))?.role;
  const head = grid.rows.slice(0, HEAD_ROWS);
  const namedRow = head.findIndex(({ cells }) => cells.some((cell) => cell && roleOf(cell.text)));
  const guess = guessLayout(grid);
  const start = namedRow < 0 || guess.headings.some(roleOf) ? guess : layoutAt(grid, namedRow + 1);
  const correct = (layout: Layout, allowed: readonly Role[]): Layout =>
    layout.headings.reduce((corrected, heading, at) => {
      const role = roleOf(heading);
      return role && allowed.includes(role) ? withRole(corrected, at, role) : corrected;
    }, layout);
  const asOrders = correct(layoutAt(grid, start.headRows, 'orders'), ROLES.orders);
  const layout = asOrders.roles.includes('number')
    ? asOrders
    : correct(layoutAt(grid, start.headRows, 'patterns'), ROLES.patterns);
  return { ...layout, dateOrder: dates, decimalMark: decimalMark && (decimalMark === 'point' ? '.' : ',') };
}

function describe({ grid, layout }: SheetTable): string {
  const columns = layout.roles.flatMap((role, at) =>
    layout.headings[at] ? `${layout.headings[at]}=${flagOfRole(role)}` : [],
  );
  return `${grid.name} holds ${layout.kind}: ${columns.join(', ')}`;
}

async function readTables(path: string, flags: SheetFlags): Promise<SheetTable[]> {
  const { grids, encoding } = await readSheetFile(await locate(path), flags.sheetEncoding);
  if (encoding && !flags.sheetEncoding) {
    const message = `${path} is not Unicode, and was read as ${encoding}. If that is wrong, give --sheet-encoding`;
    printFinding({ level: 'warning', code: 'guessed-encoding', message });
  }
  const tables = grids.map((grid) => ({ grid, layout: layoutOf(grid, flags) }));
  const usable = tables.filter(({ grid, layout }) => !grid.isHidden && missingRoles(layout).length === 0);
  if (usable.length === 0) {
    const headings = tables[0]!.layout.headings.filter(Boolean).join(', ').slice(0, 300);
    const message = `${path} has no known heading for the pattern's code among: ${headings}. Give --column "HEADING=pattern"`;
    throw new GrainmatchError('sheet-no-pattern', message);
  }
  for (const table of tables) {
    const why = table.grid.isHidden ? 'it is hidden' : "it has no column for the pattern's code";
    if (usable.includes(table)) note(describe(table));
    else
      printFinding({
        level: 'warning',
        code: 'sheet-skipped',
        message: `${table.grid.name} is left out: ${why}`,
      });
  }
  return usable;
}

export async function readSheets(paths: string[], flags: SheetFlags): Promise<Sheets> {
  const sheets: Sheets = { files: [], savedAt: 0 };
  for (const path of paths) {
    sheets.files.push(await readTables(path, flags));
    sheets.savedAt = Math.max(sheets.savedAt, (await stat(path)).mtimeMs);
  }
  return sheets;
}
