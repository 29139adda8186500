import { compareText } from '../common/compare-text';
import type { ColourRecord, FieldRecord, LineRecord } from './catalogue/records';
import { canonicalJson } from './checksum';
import { codeKey } from './code';
import { compareStamps, KEPT_STAMPS, type Edited, type FieldOf } from './edits';
import type { Library, PatternRecord, ReferenceRecord } from './library';
import {
  COLOUR_FIELDS,
  LINE_FIELDS,
  PATTERN_FIELDS,
  PERSON_FIELDS,
  REFERENCE_FIELDS,
  SETTINGS_FIELDS,
} from './vocabulary';

/** Between equal stamps, which only independent sources have, the value decides. Null loses. */
function compareField<Item extends Edited<string>>(a: Item, b: Item, field: FieldOf<Item>): number {
  const rank = (item: Item): string => (item[field] === null ? '' : canonicalJson(item[field]));
  return compareStamps(a.edits[field]?.at(-1), b.edits[field]?.at(-1)) || compareText(rank(a), rank(b));
}

/** `ours` itself when `theirs` adds nothing. */
function mergeFields<Item extends Edited<string>>(
  ours: Item,
  theirs: Item,
  fields: readonly FieldOf<Item>[],
): Item {
  let merged = ours;
  for (const field of fields) {
    const known = ours.edits[field] ?? [];
    const stamps = [...new Set([...known, ...(theirs.edits[field] ?? [])])]
      .sort(compareStamps)
      .slice(-KEPT_STAMPS);
    if (stamps.join() !== known.join()) merged = { ...merged, edits: { ...merged.edits, [field]: stamps } };
    if (compareField(theirs, ours, field) > 0) merged = { ...merged, [field]: theirs[field] };
  }
  return merged;
}

/** A list inside a record. A released device passes the record on without it, which takes nothing away. */
function mergeInner<List extends string, Item, Owner extends { [Key in List]?: Item[] }>(
  ours: Owner,
  list: List,
  theirs: Item[] | undefined,
  merge: (ours: Item[], theirs: Item[]) => Item[],
): Owner {
  if (!ours[list] && !theirs) return ours;
  const known: Item[] = ours[list] ?? [];
  const merged = merge(known, theirs ?? []);
  const isSame =
    ours[list] && merged.length === known.length && merged.every((item, at) => item === known[at]);
  return isSame ? ours : { ...ours, [list]: merged };
}

function mergeField(ours: FieldRecord, theirs: FieldRecord): FieldRecord {
  const merged = mergeFields(ours, theirs, ['value']);
  const order = theirs.position - ours.position || compareText(theirs.name, ours.name);
  return order < 0 ? { ...merged, position: theirs.position, name: theirs.name } : merged;
}

function mergeFieldLists(ours: FieldRecord[], theirs: FieldRecord[]): FieldRecord[] {
  return mergeByKey(ours, theirs, mergeField, ({ name }) => codeKey(name));
}

function mergeColour(ours: ColourRecord, theirs: ColourRecord): ColourRecord {
  return mergeInner(mergeFields(ours, theirs, COLOUR_FIELDS), 'fields', theirs.fields, mergeFieldLists);
}

function mergeLine(ours: LineRecord, theirs: LineRecord): LineRecord {
  const merged = mergeFields(ours, theirs, LINE_FIELDS);
  // Two sheets can spell one number in two ways.
  return compareText(theirs.number, ours.number) < 0 ? { ...merged, number: theirs.number } : merged;
}

function mergePattern(ours: PatternRecord, theirs: PatternRecord): PatternRecord {
  let merged = mergeFields(ours, theirs, PATTERN_FIELDS);
  merged = mergeInner(merged, 'fields', theirs.fields, mergeFieldLists);
  merged = mergeInner(merged, 'colours', theirs.colours, (a, b) => mergeById(a, b, mergeColour));
  return ours.demo && !theirs.demo ? { ...merged, demo: false } : merged;
}

function mergeReference(ours: ReferenceRecord, theirs: ReferenceRecord): ReferenceRecord {
  let merged = mergeFields(ours, theirs, REFERENCE_FIELDS);
  // A device with an older version passes the record on without these two.
  if (compareText(theirs.origin ?? '', ours.origin ?? '') > 0) merged = { ...merged, origin: theirs.origin };
  if (compareText(theirs.acceptedFor ?? '', ours.acceptedFor ?? '') > 0)
    merged = { ...merged, acceptedFor: theirs.acceptedFor };
  const order = theirs.position - ours.position || compareText(theirs.hash, ours.hash);
  return order < 0 ? { ...merged, position: theirs.position, hash: theirs.hash } : merged;
}

function mergeByKey<Item>(
  ours: Item[],
  theirs: Item[],
  merge: (a: Item, b: Item) => Item,
  keyOf: (item: Item) => string,
): Item[] {
  const byKey = new Map(ours.map((item) => [keyOf(item), item]));
  for (const item of theirs) {
    const known = byKey.get(keyOf(item));
    byKey.set(keyOf(item), known ? merge(known, item) : item);
  }
  return [...byKey].sort(([a], [b]) => compareText(a, b)).map(([, item]) => item);
}

function mergeById<Item extends { id: string }>(
  ours: Item[],
  theirs: Item[],
  merge: (a: Item, b: Item) => Item,
): Item[] {
  return mergeByKey(ours, theirs, merge, ({ id }) => id);
}

/**
 * Commutative, associative and idempotent, so devices agree in whatever order they swap packs. A record
 * of ours that does not change stays the same object.
 */
export function mergeLibraries(ours: Library, theirs: Library): Library {
  return {
    patterns: mergeById(ours.patterns, theirs.patterns, mergePattern),
    references: mergeById(ours.references, theirs.references, mergeReference),
    plannedLines: mergeById(ours.plannedLines, theirs.plannedLines, mergeLine),
    people: mergeById(ours.people, theirs.people, (a, b) => mergeFields(a, b, PERSON_FIELDS)),
    settings: mergeFields(ours.settings, theirs.settings, SETTINGS_FIELDS),
  };
}

/** The fields that both sides changed, differently, and neither knowing of the other's change. */
export function conflictingFields<Item extends Edited<string>, Field extends FieldOf<Item>>(
  ours: Item,
  theirs: Item,
  fields: readonly Field[],
): Field[] {
  const unseen = (from: Item, by: Item, field: Field): boolean => {
    const latest = from.edits[field]?.at(-1);
    return latest !== undefined && !by.edits[field]?.includes(latest);
  };
  return fields.filter(
    (field) => ours[field] !== theirs[field] && unseen(ours, theirs, field) && unseen(theirs, ours, field),
  );
}
