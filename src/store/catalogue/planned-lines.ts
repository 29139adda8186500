import type { PatternLabel } from '../../pack/activity';
import type { PatternColour } from '../../pack/catalogue/colours';
import { colourOfLine, compareLines, patternFinder } from '../../pack/catalogue/lines';
import type { LineRecord } from '../../pack/catalogue/records';
import { codeKey } from '../../pack/code';
import { edit } from '../../pack/edits';
import { db } from '../database';
import { changeLibrary, noteEdit, type Undo } from '../library/editing';
import { cataloguesOf } from './colours';

/** A line of a planned order, with its pattern and colour as they are called today. */
export interface PlannedLine extends Omit<LineRecord, 'pattern' | 'colour' | 'status' | 'edits'> {
  pattern: PatternLabel;
  patternName: string;
  /** `untaught` has no photo yet, and `missing` has left the library. Neither can be checked against. */
  patternState: 'taught' | 'untaught' | 'missing';
  colour: PatternColour | null;
  isOpen: boolean;
}

async function resolveLines(records: LineRecord[]): Promise<PlannedLine[]> {
  if (records.length === 0) return [];
  const patternOf = patternFinder(await db.patterns.toArray());
  const catalogues = await cataloguesOf([...new Set(records.flatMap((record) => patternOf(record) ?? []))]);
  return records.sort(compareLines).map((record) => {
    const { status, edits: _edits, ...terms } = record;
    const pattern = patternOf(record);
    return {
      ...terms,
      pattern: pattern ? { patternId: pattern.id, code: pattern.code } : record.pattern,
      patternName: pattern?.name ?? '',
      patternState: !pattern ? 'missing' : pattern.references.length > 0 ? 'taught' : 'untaught',
      colour: colourOfLine(record, pattern && catalogues.get(pattern.id)),
      isOpen: status === 'open',
    };
  });
}

/** The earliest due date first. */
export async function listPlannedLines(which: 'open' | 'all' = 'open'): Promise<PlannedLine[]> {
  const records = which === 'open' ? db.plannedLines.where('status').equals('open') : db.plannedLines;
  return await resolveLines(await records.toArray());
}

export async function getPlannedLine(id: string): Promise<PlannedLine | undefined> {
  const record = await db.plannedLines.get(id);
  return record && (await resolveLines([record]))[0];
}

/** The lines, open or closed, that have this text as their ticket's barcode, or else as their order number. */
export async function findPlannedLines(text: string): Promise<PlannedLine[]> {
  const key = codeKey(text);
  if (!key) return [];
  const records = await db.plannedLines.toArray();
  const ticketed = records.filter(({ ticket }) => ticket && codeKey(ticket) === key);
  return await resolveLines(
    ticketed.length > 0 ? ticketed : records.filter(({ number }) => codeKey(number) === key),
  );
}

/** Returns the ids of those that changed. */
function setStatus(ids: string[], status: LineRecord['status']): Promise<string[]> {
  return changeLibrary(async () => {
    const records = await db.plannedLines.bulkGet(ids);
    const changed = records.flatMap((record) =>
      record && record.status !== status ? edit(record, { status }) : [],
    );
    await db.plannedLines.bulkPut(changed);
    if (changed.length > 0) await noteEdit();
    return changed.map(({ id }) => id);
  });
}

/** For an admin. Tablets drop the tiles with the next library that they take. */
export async function closePlannedLines(ids: string[]): Promise<Undo> {
  const closed = await setStatus(ids, 'closed');
  return () => reopenPlannedLines(closed);
}

async function reopenPlannedLines(ids: string[]): Promise<void> {
  await setStatus(ids, 'open');
}
