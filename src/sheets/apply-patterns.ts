import { colourLabel, findColour, type PatternColour } from '../pack/catalogue/colours';
import { setFields, type Field } from '../pack/catalogue/fields';
import { codeKey } from '../pack/code';
import { edit } from '../pack/edits';
import { TEXT_LIMITS } from '../pack/limits';
import type { LibraryDraft, PatternDraft } from './draft';
import { SHEET_LIMITS } from './limits';
import type { PatternUpdate, Remarks } from './report';
import { cellOf, type SheetRow } from './rows';

const namesColour = (row: SheetRow): boolean => Boolean(row.colour || row.colourName);

/** An empty cell, or one with an error, changes nothing. */
function fieldsOf({ columns }: SheetRow): Field[] {
  return columns.flatMap(({ heading, role, cell }) =>
    role === 'field' && cell && !cell.isError ? { name: heading, value: cell.text } : [],
  );
}

/** The first that the pattern's rows give. The first row that says otherwise is named. */
function commonText(
  rows: SheetRow[],
  textOf: (row: SheetRow) => string | undefined,
  remarks: Remarks,
): string | undefined {
  const text = rows.map(textOf).find(Boolean);
  const dissenter = rows.find((row) => (textOf(row) ?? text) !== text);
  if (dissenter) remarks.caution(dissenter, 'values-differ', textOf(dissenter)!, text!.slice(0, 100));
  return text;
}

/** A field belongs to the pattern, unless its value differs from colour to colour, here or in the library. */
function splitFields(
  draft: PatternDraft,
  rows: SheetRow[],
  remarks: Remarks,
): { shared: Field[]; byColour: Set<string> } {
  const kept = new Set(
    draft.original.colours.flatMap(({ fields }) => fields.map(({ name }) => codeKey(name))),
  );
  const values = new Map<string, Map<SheetRow, string>>();
  for (const row of rows) {
    for (const { name, value } of fieldsOf(row))
      values.set(name, (values.get(name) ?? new Map()).set(row, value));
  }
  const [shared, byColour] = [[] as Field[], new Set<string>()];
  for (const [name, byRow] of values) {
    const differs = new Set(byRow.values()).size > 1 || (kept.size > 0 && kept.has(codeKey(name)));
    const isByColour = differs && rows.some((row) => byRow.has(row) && namesColour(row));
    if (isByColour) byColour.add(name);
    const sharing = isByColour ? rows.filter((row) => !namesColour(row)) : rows;
    shared.push({ name, value: commonText(sharing, (row) => byRow.get(row), remarks) ?? '' });
  }
  return { shared, byColour };
}

function knownColour(
  draft: PatternDraft,
  { colour, colourName, columns }: SheetRow,
): PatternColour | undefined {
  const text = colour || colourName;
  const exact = draft.colours.get(codeKey(text));
  if (exact) return exact;
  // A sheet's only column of colours can hold codes or names.
  const isOnlyColumn = columns.filter(({ role }) => role === 'colour' || role === 'colourName').length === 1;
  if (isOnlyColumn) return findColour(draft.original.colours, text);
  if (!colour) return draft.findColour(colourName);
  // A colour that was listed by its name alone takes the code that a later sheet gives it.
  const uncoded = draft.colours.get(codeKey(colourName));
  return uncoded?.name === '' ? uncoded : undefined;
}

function applyColours(
  draft: PatternDraft,
  rows: SheetRow[],
  byColour: Set<string>,
  remarks: Remarks,
): Pick<PatternUpdate, 'coloursAdded' | 'coloursChanged'> {
  const [coloursAdded, coloursChanged] = [[] as string[], [] as string[]];
  const firstRows = new Map<string, SheetRow>();
  const codedFirst = rows.filter(namesColour).sort((a, b) => Number(!a.colour) - Number(!b.colour));
  for (const row of codedFirst) {
    const [code, name] = row.colour ? [row.colour, row.colourName] : [row.colourName, ''];
    const fields = fieldsOf(row).filter((field) => byColour.has(field.name));
    const known = knownColour(draft, row);
    const first = known && firstRows.get(known.id);
    if (first) remarks.refuse(row, 'repeated', `${row.pattern} ${code}`, String(first.row));
    else if (known) {
      firstRows.set(known.id, row);
      if (/^\d+$/.test(code) && !name && known.code !== code)
        remarks.caution(row, 'read-as', code, colourLabel(known));
      const changes = name ? { code, name, fields } : { fields };
      if (draft.editColour(known, changes)) coloursChanged.push(colourLabel({ ...known, ...changes }));
    } else if (code.length > TEXT_LIMITS.code)
      remarks.refuse(row, 'too-long', code, String(TEXT_LIMITS.code));
    else if (draft.colours.size >= SHEET_LIMITS.coloursOfPattern) {
      remarks.refuse(row, 'too-many-colours', row.pattern, String(SHEET_LIMITS.coloursOfPattern));
    } else {
      firstRows.set(draft.addColour(code, name, fields).id, row);
      coloursAdded.push(colourLabel({ code, name }));
    }
  }
  return { coloursAdded, coloursChanged };
}

function applyPattern(draft: PatternDraft, rows: SheetRow[], remarks: Remarks): PatternUpdate | undefined {
  const { pattern } = draft;
  // The rows of a code that was merged into this pattern bring only their colours.
  const ownRows = rows.filter((row) => codeKey(row.pattern) === pattern.key);
  const textIn = (role: 'name' | 'notes'): string | undefined => {
    const text = commonText(
      ownRows,
      (row) => (cellOf(row, role)?.isError ? undefined : cellOf(row, role)?.text),
      remarks,
    );
    return text === pattern[role] ? undefined : text;
  };
  const { shared, byColour } = splitFields(draft, ownRows, remarks);
  const before = draft.records;
  const [own, ...others] = before;
  const texts = { name: textIn('name'), notes: textIn('notes') };
  const named = draft.isNew
    ? { ...own!, name: texts.name ?? '', notes: texts.notes ?? '' }
    : edit(own!, texts);
  draft.records = setFields([named, ...others], shared);
  const detailsChanged = !draft.isNew && draft.records.some((record, at) => record !== before[at]);
  const colours = applyColours(draft, rows, byColour, remarks);
  const isChanged = detailsChanged || colours.coloursAdded.length + colours.coloursChanged.length > 0;
  if (!draft.isNew && !isChanged) return undefined;
  const { code } = pattern;
  return { change: draft.isNew ? 'added' : 'changed', code, name: named.name, detailsChanged, ...colours };
}

/** Adds and updates. A sheet never deletes a pattern, a colour or a field. */
export function applyPatternRows(
  library: LibraryDraft,
  rows: SheetRow[],
  remarks: Remarks,
): { updates: PatternUpdate[]; unchanged: number } {
  const byPattern = new Map<PatternDraft, SheetRow[]>();
  for (const row of rows) {
    let draft = library.find(row.pattern);
    if (!draft) {
      const similar = library.findLoosely(row.pattern);
      if (similar) remarks.caution(row, 'like-another', row.pattern, similar.pattern.code);
      draft = library.add(row.pattern);
    } else if (draft.pattern.key !== codeKey(row.pattern)) {
      remarks.caution(row, 'read-as', row.pattern, draft.pattern.code);
    }
    if (byPattern.has(draft)) byPattern.get(draft)!.push(row);
    else byPattern.set(draft, [row]);
  }
  const updates = [...byPattern].flatMap(([draft, own]) => applyPattern(draft, own, remarks) ?? []);
  return { updates, unchanged: byPattern.size - updates.length };
}
