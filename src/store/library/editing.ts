import { Dexie } from 'dexie';
import type { Library, Records } from '../../pack/library';
import { resolvePatterns, type ResolvedPattern } from '../../pack/resolve';
import { requireAdmin } from '../accounts/access';
import { noteUnsavedWork } from './backups';
import { db } from '../database';
import { StoreError } from '../errors';
import { increment, libraryRevision, settingsRecord, vectorRevision } from '../state';
import { transact } from '../transaction';

/** Restores what a change took, or changes nothing and throws an error that says why. */
export type Undo = () => Promise<void>;

/** The records that an edit was given, and what it made of them. */
export interface Change {
  before: Records;
  after: Records;
}

export const LIBRARY_TABLES = [
  db.patternRecords,
  db.referenceRecords,
  db.patterns,
  db.plannedLines,
  db.people,
  db.photos,
  db.thumbnails,
  db.embeddings,
  db.state,
];

/** The transactions for which the admin's rights were checked. */
const admitted = new WeakSet<object>();

/** A transaction on the library, for an admin only. Changes made inside it are saved together, or not at all. */
export async function changeLibrary<Result>(work: () => Promise<Result>): Promise<Result> {
  if (admitted.has(Dexie.currentTransaction)) return await work();
  await requireAdmin();
  return transact(LIBRARY_TABLES, () => {
    admitted.add(Dexie.currentTransaction);
    return work();
  });
}

/** Also finds a pattern by the id that it had before a merge. */
export async function findPattern(id: string): Promise<ResolvedPattern | undefined> {
  return await db.patterns.where('members').equals(id).first();
}

export async function requirePattern(id: string): Promise<ResolvedPattern> {
  const pattern = await findPattern(id);
  if (!pattern) throw new StoreError('pattern-missing', 'This pattern is no longer in the library');
  return pattern;
}

export async function readLibrary(): Promise<Library> {
  const [patterns, references, plannedLines, people, settings] = await Promise.all([
    db.patternRecords.toArray(),
    db.referenceRecords.toArray(),
    db.plannedLines.toArray(),
    db.people.toArray(),
    settingsRecord.read(),
  ]);
  return { patterns, references, plannedLines, people, settings };
}

/** Counts an edit that touches no pattern, so that it is published and backed up like any other. */
export async function noteEdit(): Promise<void> {
  await increment(libraryRevision);
  await noteUnsavedWork();
}

export async function readRecords(members: string[]): Promise<Records> {
  const [patterns, ...references] = await Promise.all([
    db.patternRecords.bulkGet(members),
    ...members.map((id) => db.referenceRecords.where('patternId').equals(id).toArray()),
  ]);
  return { patterns: patterns.filter((pattern) => pattern !== undefined), references: references.flat() };
}

function ownership(pattern: ResolvedPattern | undefined): string {
  return pattern?.references.map(({ id }) => id).join() ?? '';
}

/** Brings the derived table from `before` to `after`, and counts the change. */
export async function showPatterns(before: ResolvedPattern[], after: ResolvedPattern[]): Promise<void> {
  const stale = new Map(before.map((pattern) => [pattern.id, pattern]));
  const changed = after.filter(
    (pattern) => JSON.stringify(pattern) !== JSON.stringify(stale.get(pattern.id)),
  );
  const regrouped = changed.some((pattern) => ownership(pattern) !== ownership(stale.get(pattern.id)));
  for (const { id } of after) stale.delete(id);
  await db.patterns.bulkDelete([...stale.keys()]);
  await db.patterns.bulkPut(changed);
  if (regrouped || stale.size > 0) await increment(vectorRevision);
  await increment(libraryRevision);
}

function touched<Item>(before: Item[], after: Item[]): Item[] {
  const untouched = new Set(before);
  return after.filter((item) => !untouched.has(item));
}

/**
 * Rewrites the records behind some patterns, reading no others, and resolves those patterns again.
 * `change` returns all the records that it was given, edited or not, and any new ones.
 */
export async function editRecords(
  patterns: ResolvedPattern[],
  change: (records: Records) => Partial<Records>,
  hiddenMembers: string[] = [],
): Promise<Change> {
  const members = new Set([...patterns.flatMap((pattern) => pattern.members), ...hiddenMembers]);
  const before = await readRecords([...members]);
  const after = { ...before, ...change(before) };
  const editedPatterns = touched(before.patterns, after.patterns);
  const editedReferences = touched(before.references, after.references);
  if (editedPatterns.length + editedReferences.length === 0) return { before, after };
  await db.patternRecords.bulkPut(editedPatterns);
  await db.referenceRecords.bulkPut(editedReferences);
  await showPatterns(patterns, resolvePatterns(after));
  if (after.patterns.some(({ demo }) => !demo)) await noteUnsavedWork();
  return { before, after };
}
