import { colourLabel, type PatternColour } from '../pack/catalogue/colours';
import { derivedId, editDeep, type LineRecord } from '../pack/catalogue/records';
import { codeKey } from '../pack/code';
import { edit } from '../pack/edits';
import { TEXT_LIMITS } from '../pack/limits';
import type { LibraryDraft, PatternDraft } from './draft';
import { SHEET_LIMITS } from './limits';
import { saysClosed, type OrderRow } from './order-rows';
import type { LineUpdate, PatternUpdate, Remarks } from './report';

/** A row with its pattern and colour found. */
interface Wanted {
  row: OrderRow;
  draft: PatternDraft;
  colour: PatternColour | null;
  position: number;
}

function append<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): number {
  if (!groups.has(key)) groups.set(key, []);
  return groups.get(key)!.push(item);
}

function keyOf(number: string, draft?: PatternDraft, colour?: { code: string } | null): string {
  return JSON.stringify([codeKey(number), draft?.pattern.key, colour ? codeKey(colour.code) : null]);
}

/** Finds each row's pattern and colour. A pattern that lists no colours gets those that its orders name. */
function findWanted(
  library: LibraryDraft,
  rows: OrderRow[],
  remarks: Remarks,
): { wanted: Wanted[]; newColours: Map<PatternDraft, string[]> } {
  const newColours = new Map<PatternDraft, string[]>();
  const byOrder = new Map<string, OrderRow[]>();
  const findByName = library.nameFinder();

  function colourOf(row: OrderRow, draft: PatternDraft): PatternColour | null | undefined {
    const text = row.colour || row.colourName;
    if (!text) return null;
    const found = draft.findColour(text);
    if (found) {
      if (/^\d+$/.test(text) && found.code !== text)
        remarks.caution(row, 'read-as', text, colourLabel(found));
      const isNamedSo = !row.colourName || codeKey(found.name) === codeKey(row.colourName);
      const named = isNamedSo ? found : (draft.findColour(row.colourName) ?? found);
      return named === found ? found : remarks.refuse(row, 'colours-disagree', text, row.colourName);
    }
    const mayAdd = draft.colours.size === (newColours.get(draft)?.length ?? 0);
    if (!mayAdd || draft.colours.size >= SHEET_LIMITS.coloursOfPattern || text.length > TEXT_LIMITS.code) {
      return remarks.refuse(row, 'unknown-colour', text, draft.pattern.code);
    }
    const added = draft.addColour(text, row.colour ? row.colourName : '');
    append(newColours, draft, colourLabel(added));
    return added;
  }

  const wanted = rows.flatMap((row) => {
    const draft = library.find(row.pattern) ?? library.findLoosely(row.pattern) ?? findByName(row.pattern);
    if (!draft) return remarks.refuse(row, 'unknown-pattern', row.pattern) ?? [];
    const colour = colourOf(row, draft);
    if (colour === undefined) return [];
    if (draft.pattern.key !== codeKey(row.pattern))
      remarks.caution(row, 'read-as', row.pattern, draft.pattern.code);
    return { row, draft, colour, position: append(byOrder, codeKey(row.number), row) - 1 };
  });
  return { wanted, newColours };
}

/** An order can ask for one pattern and colour twice. Such lines are told apart by due date, then by place. */
function pairUp(wanted: Wanted[], records: LineRecord[]): (LineRecord | undefined)[] {
  const byDue = new Map<string | null, LineRecord[]>();
  const lastFirst = records.toSorted((a, b) => b.position - a.position);
  for (const record of lastFirst) append(byDue, record.due, record);
  const sameDue = wanted.map(({ row }) => byDue.get(row.due)?.pop());
  const taken = new Set(sameDue);
  const left = lastFirst.filter((record) => !taken.has(record));
  return sameDue.map((record) => record ?? left.pop());
}

/** The office's own closing or reopening stands until the sheet's status changes. */
function statusOf({ status }: OrderRow, known?: LineRecord): LineRecord['status'] {
  const said = status?.isClosed ? 'closed' : 'open';
  if (!known || known.status === 'dropped') return said;
  if (!status) return known.status;
  const saidClosed = saysClosed(known.cells.find(({ heading }) => heading === status.heading)?.text ?? '');
  return saidClosed === status.isClosed ? known.status : said;
}

function termsOf(
  { row, draft, colour, position }: Wanted,
  known?: LineRecord,
): Omit<LineRecord, 'id' | 'number' | 'edits'> {
  const { quantity, due, ticket, cells } = row;
  return {
    pattern: { patternId: draft.pattern.id, code: draft.pattern.code },
    colour: colour && { colourId: colour.id, code: colour.code },
    quantity,
    due,
    ticket,
    position,
    cells,
    status: statusOf(row, known),
  };
}

interface OrderOptions {
  /** The keys of the order numbers that have a row which could not be read. None of their lines is closed. */
  incomplete: (wanted: OrderRow[]) => Set<string>;
  /** Also closes the open orders that the sheet does not name. */
  closeOthers: boolean;
}

interface AppliedOrders {
  records: LineRecord[];
  updates: LineUpdate[];
  patterns: PatternUpdate[];
  unchanged: number;
  otherOpenLines: number;
}

/** A sheet that names an order gives all its lines: an open line that it no longer has is closed. */
export function applyOrderRows(
  library: LibraryDraft,
  before: LineRecord[],
  rows: OrderRow[],
  options: OrderOptions,
  remarks: Remarks,
): AppliedOrders {
  const { wanted, newColours } = findWanted(library, rows, remarks);
  const [wantedByKey, knownByKey] = [new Map<string, Wanted[]>(), new Map<string, LineRecord[]>()];
  for (const line of wanted) append(wantedByKey, keyOf(line.row.number, line.draft, line.colour), line);
  for (const record of before) {
    const draft = library.findById(record.pattern.patternId) ?? library.find(record.pattern.code);
    const colour = record.colour && (draft?.findColourById(record.colour.colourId) ?? record.colour);
    append(knownByKey, keyOf(record.number, draft, colour), record);
  }

  const byId = new Map(before.map((record) => [record.id, record]));
  const [updates, listed] = [[] as LineUpdate[], new Set<string>()];
  const put = (record: LineRecord, change: LineUpdate['change'], colour: string | null): void => {
    const { id, number, pattern, quantity, due } = record;
    byId.set(id, record);
    updates.push({ change, number, code: pattern.code, colour, quantity, due });
  };
  for (const [key, lines] of wantedByKey) {
    const pairs = pairUp(lines, knownByKey.get(key) ?? []);
    for (const [index, line] of lines.entries()) {
      const known = pairs[index];
      const id = known?.id ?? derivedId([key, String(index)], (candidate) => byId.has(candidate));
      const terms = termsOf(line, known);
      const record = known ? editDeep(known, terms) : { id, number: line.row.number, ...terms, edits: {} };
      const isClosing = record.status === 'closed' && known?.status !== 'closed';
      const change = isClosing ? 'closed' : known ? 'changed' : 'added';
      listed.add(id);
      if (record !== known) put(record, change, line.colour && colourLabel(line.colour));
    }
  }
  const unchanged = wanted.length - updates.length;

  const named = new Set(wanted.map(({ row }) => codeKey(row.number)));
  const incomplete = options.incomplete(wanted.map(({ row }) => row));
  const absent = before.filter(
    ({ id, status, number }) => status === 'open' && !listed.has(id) && !incomplete.has(codeKey(number)),
  );
  const others = new Set(absent.filter(({ number }) => !named.has(codeKey(number))));
  for (const record of absent) {
    if (options.closeOthers || !others.has(record)) {
      put(edit(record, { status: 'dropped' }), 'closed', record.colour?.code ?? null);
    }
  }

  const patterns = Array.from(newColours, ([{ pattern }, coloursAdded]): PatternUpdate => {
    const { code, name } = pattern;
    return { change: 'changed', code, name, coloursAdded, coloursChanged: [], detailsChanged: false };
  });
  return { records: [...byId.values()], updates, patterns, unchanged, otherOpenLines: others.size };
}
