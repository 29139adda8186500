// A merge only ever adds, so by itself it cannot tell a tablet that the office has taken something back.
// Comparing each edition with the one before it can.
import { codeKey } from './code';
import type { Edited } from './edits';
import { isLive, type Library, type Records } from './library';

type AnyRecord = Edited<string> & Record<string, unknown>;

/** The lists inside a record, whose items have edits of their own. */
const INNER_LISTS = ['colours', 'fields'];

/** A pattern's further fields are known by name, and everything else by id. */
function keyOf({ id, name }: AnyRecord): string {
  return (id as string | undefined) ?? codeKey(name as string);
}

function byKey(records: AnyRecord[]): Map<string, AnyRecord> {
  return new Map(records.map((record) => [keyOf(record), record]));
}

function inner(record: AnyRecord, list: string): AnyRecord[] {
  return (record[list] as AnyRecord[] | undefined) ?? [];
}

function isOwnEdit(ours: AnyRecord, last: AnyRecord, field: string): boolean {
  const latest = ours.edits[field]?.at(-1);
  return latest !== undefined && !last.edits[field]?.includes(latest);
}

function hasOwnWork(ours: AnyRecord, last: AnyRecord): boolean {
  return (
    Object.keys(ours.edits).some((field) => isOwnEdit(ours, last, field)) ||
    INNER_LISTS.some((list) => rebaseList(inner(ours, list), inner(last, list), []).length > 0)
  );
}

/** `next`, with what this device has changed since `last`. */
function rebase(ours: AnyRecord, last: AnyRecord, next: AnyRecord): AnyRecord {
  const record: AnyRecord = { ...next, edits: { ...next.edits } };
  for (const field of Object.keys(ours)) {
    if (INNER_LISTS.includes(field)) {
      const items = rebaseList(inner(ours, field), inner(last, field), inner(next, field));
      if (items.length > 0) record[field] = items;
    } else if (isOwnEdit(ours, last, field)) {
      record[field] = ours[field];
      record.edits[field] = ours.edits[field];
    } else if (field !== 'edits' && !last.edits[field] && !(field in next) && !(field in last)) {
      // An optional mark that has no stamps, and was set here.
      record[field] = ours[field];
    }
  }
  return record;
}

function rebaseList<Item extends Edited<string>>(ours: Item[], last: Item[], next: Item[]): Item[] {
  const [lastByKey, nextByKey] = [byKey(last as AnyRecord[]), byKey(next as AnyRecord[])];
  return (ours as AnyRecord[]).flatMap((record) => {
    const [before, after] = [lastByKey.get(keyOf(record)), nextByKey.get(keyOf(record))];
    if (!before) return record;
    if (after) return rebase(record, before, after);
    return hasOwnWork(record, before) ? record : [];
  }) as Item[];
}

/** A withdrawn pattern stays while a photo that was taught here needs it, or a pattern that was merged into it. */
function withNeededPatterns(kept: Records, ours: Records, next: Records): Records {
  const patterns = new Map(kept.patterns.map((pattern) => [pattern.id, pattern]));
  const earlier = new Map(ours.patterns.map((pattern) => [pattern.id, pattern]));
  const coming = new Set(next.patterns.map(({ id }) => id));
  const needed = [
    ...kept.references.filter(isLive).map(({ patternId }) => patternId),
    ...kept.patterns.flatMap(({ mergedInto }) => mergedInto ?? []),
  ];
  for (const id of needed) {
    const pattern = earlier.get(id);
    if (!pattern || patterns.has(id) || coming.has(id)) continue;
    patterns.set(id, pattern);
    if (pattern.mergedInto) needed.push(pattern.mergedInto);
  }
  return {
    patterns: [...patterns.values()],
    references: kept.references.filter(({ patternId }) => patterns.has(patternId) || coming.has(patternId)),
  };
}

/**
 * Our library without the records and edits that the `last` edition had and the `next` one lacks.
 * What was done on this device stays. Merge `next` into the result.
 */
export function withoutWithdrawn(ours: Library, last: Library, next: Library): Library {
  const kept = {
    patterns: rebaseList(ours.patterns, last.patterns, next.patterns),
    references: rebaseList(ours.references, last.references, next.references),
  };
  return {
    ...withNeededPatterns(kept, ours, next),
    plannedLines: rebaseList(ours.plannedLines, last.plannedLines, next.plannedLines),
    people: rebaseList(ours.people, last.people, next.people),
    settings: rebase(ours.settings, last.settings, next.settings) as Library['settings'],
  };
}
