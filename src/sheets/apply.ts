import { codeKey } from '../pack/code';
import { randomId } from '../pack/edits';
import type { Library } from '../pack/library';
import { PACK_LIMITS } from '../pack/limits';
import { applyOrderRows } from './apply-orders';
import { applyPatternRows } from './apply-patterns';
import { LibraryDraft } from './draft';
import { sheetError } from './errors';
import type { SheetTable } from './layout';
import { readOrderRows, type OrderRow } from './order-rows';
import { Remarks, type SheetReport } from './report';
import { readRows } from './rows';

interface ApplyOptions {
  /** Closes the open orders that these tables do not name. */
  closeOthers?: boolean;
  /** The id for a new pattern; a random one unless given. */
  newPatternId?: (code: string) => string;
}

/** The keys of the order numbers that stand in a row which was not taken. A row without one continues the order above. */
function incompleteOrders(tables: SheetTable[], taken: OrderRow[], remarks: Remarks): Set<string> {
  const fillers = remarks.all.filter(({ effect }) => effect === 'skipped');
  const settled = new Set([...taken, ...fillers].map(({ sheet, row }) => `${row} ${sheet}`));
  const keys = new Set<string>();
  for (const { grid, layout } of tables) {
    let number = '';
    for (const row of grid.rows.slice(layout.headRows)) {
      number = row.cells[layout.roles.indexOf('number')]?.text ?? number;
      if (!settled.has(`${row.number} ${grid.name}`)) keys.add(codeKey(number));
    }
  }
  return keys;
}

/**
 * The library with these tables in it, and what that changes. Patterns go in first, so that orders find
 * them. Applying the same tables again changes nothing.
 */
export function applyTables(
  library: Library,
  tables: SheetTable[],
  { closeOthers = false, newPatternId = () => randomId() }: ApplyOptions = {},
): { library: Library; report: SheetReport } {
  const remarks = new Remarks();
  const draft = new LibraryDraft(library, newPatternId);
  const patternTables = tables.filter(({ layout }) => layout.kind === 'patterns');
  const orderTables = tables.filter(({ layout }) => layout.kind === 'orders');

  const patternRows = patternTables.flatMap((table) => readRows(table, remarks));
  const patterns = applyPatternRows(draft, patternRows, remarks);
  const limit = PACK_LIMITS.items.patterns;
  if (draft.size > limit) throw sheetError('sheet-library-full', { limit });

  const read = orderTables.map((table) => readOrderRows(readRows(table, remarks), table.layout, remarks));
  const orders = applyOrderRows(
    draft,
    library.plannedLines,
    read.flatMap(({ rows }) => rows),
    {
      closeOthers: closeOthers && orderTables.length > 0,
      incomplete: (taken) => incompleteOrders(orderTables, taken, remarks),
    },
    remarks,
  );

  const names = tables.map(({ grid }) => grid.name);
  const report = {
    patterns: [...patterns.updates, ...orders.patterns],
    lines: orders.updates,
    unchanged: patterns.unchanged + orders.unchanged,
    otherOpenLines: orderTables.length > 0 ? orders.otherOpenLines : 0,
    remarks: remarks.all.sort((a, b) => names.indexOf(a.sheet) - names.indexOf(b.sheet) || a.row - b.row),
    questions: read.flatMap(({ questions }) => questions),
  };
  return { library: { ...library, patterns: draft.records, plannedLines: orders.records }, report };
}
