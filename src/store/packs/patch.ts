import type { Table } from 'dexie';
import type { LineRecord, PersonRecord } from '../../pack/catalogue/records';
import { canonicalJson } from '../../pack/checksum';
import {
  isLive,
  type Library,
  type PatternRecord,
  type ReferenceRecord,
  type SettingsRecord,
} from '../../pack/library';
import { resolvePatterns } from '../../pack/resolve';
import { db } from '../database';
import { noteDeletion } from '../library/deletion';
import { readLibrary, showPatterns } from '../library/editing';
import { settingsRecord } from '../state';

export interface Patch<Row> {
  put: Row[];
  remove: string[];
}

export interface LibraryPatch {
  patterns: Patch<PatternRecord>;
  references: Patch<ReferenceRecord>;
  /** Missing from a way back that a released version stored. */
  plannedLines?: Patch<LineRecord>;
  people?: Patch<PersonRecord>;
  settings: SettingsRecord | null;
}

function isSame(a: unknown, b: unknown): boolean {
  return a === b || (a !== undefined && canonicalJson(a) === canonicalJson(b));
}

function patchBetween<Row extends { id: string }>(from: Row[], to: Row[]): Patch<Row> {
  const left = new Map(from.map((row) => [row.id, row]));
  const put = to.filter((row) => !isSame(left.get(row.id), row));
  for (const { id } of to) left.delete(id);
  return { put, remove: [...left.keys()] };
}

export function libraryPatch(from: Library, to: Library): LibraryPatch {
  return {
    patterns: patchBetween(from.patterns, to.patterns),
    references: patchBetween(from.references, to.references),
    plannedLines: patchBetween(from.plannedLines, to.plannedLines),
    people: patchBetween(from.people, to.people),
    settings: isSame(from.settings, to.settings) ? null : to.settings,
  };
}

export function isEmpty({ put, remove }: Patch<unknown>): boolean {
  return put.length + remove.length === 0;
}

export function changesLibrary({ settings, ...lists }: LibraryPatch): boolean {
  return !Object.values(lists).every(isEmpty) || settings !== null;
}

export async function applyPatch<Row>(table: Table<Row, string>, { put, remove }: Patch<Row>): Promise<void> {
  await table.bulkDelete(remove);
  await table.bulkPut(put);
}

/** The patch that takes back a write of these rows. Ask for it before writing. */
export async function reverseOf<Row>(table: Table<Row, string>, rows: Row[]): Promise<Patch<Row>> {
  const keys = rows.map((row) => row[table.schema.primKey.name as keyof Row] as string);
  const before = await table.bulkGet(keys);
  return { put: before.filter((row) => row !== undefined), remove: keys.filter((_, at) => !before[at]) };
}

export async function applyLibraryPatch(patch: LibraryPatch): Promise<void> {
  if (!changesLibrary(patch)) return;
  await applyPatch(db.patternRecords, patch.patterns);
  await applyPatch(db.referenceRecords, patch.references);
  if (patch.plannedLines) await applyPatch(db.plannedLines, patch.plannedLines);
  if (patch.people) await applyPatch(db.people, patch.people);
  if (patch.references.remove.length > 0 || !patch.references.put.every(isLive)) await noteDeletion();
  if (patch.settings) await settingsRecord.write(patch.settings);
  await showPatterns(await db.patterns.toArray(), resolvePatterns(await readLibrary()));
}
