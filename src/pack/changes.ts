import { resolveCatalogues } from './catalogue/colours';
import { canonicalJson } from './checksum';
import { compareCodes } from './code';
import type { Library } from './library';
import { resolvePatterns, type ResolvedPattern } from './resolve';
import { SETTINGS_FIELDS } from './vocabulary';

export interface PatternChange {
  code: string;
  /** The codes that it had here, where they differ: it was renamed or took others in. */
  formerCodes: string[];
  photosAdded: number;
  photosRemoved: number;
  /** Name, notes, thumbnail, fields or colours. */
  detailsChanged: boolean;
}

export interface Changes {
  added: PatternChange[];
  changed: PatternChange[];
  removed: PatternChange[];
  settingsChanged: boolean;
  /** How many planned order lines, and how many people, are new, changed or gone. */
  linesChanged: number;
  peopleChanged: number;
}

export function byMember(patterns: ResolvedPattern[]): Map<string, ResolvedPattern> {
  return new Map(patterns.flatMap((pattern) => pattern.members.map((id) => [id, pattern] as const)));
}

/** The patterns of another state of the library that share a record with this one. */
export function relatives(pattern: ResolvedPattern, others: Map<string, ResolvedPattern>): ResolvedPattern[] {
  return [...new Set(pattern.members.flatMap((id) => others.get(id) ?? []))];
}

function compare(code: string, before: ResolvedPattern[], after?: ResolvedPattern): PatternChange {
  const had = new Set(before.flatMap(({ references }) => references.map(({ hash }) => hash)));
  const has = new Set(after?.references.map(({ hash }) => hash));
  const differs = (old: ResolvedPattern): boolean =>
    (['name', 'notes', 'thumbnail'] as const).some((field) => after && old[field] !== after[field]);
  return {
    code,
    formerCodes: before.map((old) => old.code).filter((old) => old !== code),
    photosAdded: [...has].filter((hash) => !had.has(hash)).length,
    photosRemoved: [...had].filter((hash) => !has.has(hash)).length,
    detailsChanged: before.some(differs),
  };
}

export function inOrder<Item extends { code: string }>(items: Item[]): Item[] {
  return items.sort((a, b) => compareCodes(a.code, b.code));
}

/** Each pattern's fields and colours, as a text to compare. */
function catalogueTexts(patterns: ResolvedPattern[], library: Library): Map<string, string> {
  const catalogues = resolveCatalogues(patterns, library.patterns);
  return new Map(Array.from(catalogues, ([id, catalogue]) => [id, canonicalJson(catalogue)]));
}

function countChanged<Item extends { id: string; edits: unknown }>(before: Item[], after: Item[]): number {
  const left = new Map(before.map((item) => [item.id, item]));
  const shown = (item?: Item): string => canonicalJson({ ...item, edits: null });
  const changed = after.filter(
    (item) => item !== left.get(item.id) && shown(item) !== shown(left.get(item.id)),
  );
  for (const { id } of after) left.delete(id);
  return changed.length + left.size;
}

/** What a user would notice between two states of a library. */
export function describeChanges(before: Library, after: Library): Changes {
  const [old, next] = [resolvePatterns(before), resolvePatterns(after)];
  const oldByMember = byMember(old);
  const oldByKey = new Map(old.map((pattern) => [pattern.key, pattern]));
  const nextByMember = byMember(next);
  const [oldCatalogues, nextCatalogues] = [catalogueTexts(old, before), catalogueTexts(next, after)];
  const survivors = new Set<ResolvedPattern>();
  const added: PatternChange[] = [];
  const changed: PatternChange[] = [];
  for (const pattern of next) {
    const sources = relatives(pattern, oldByMember);
    // Replacing can bring the same code under another id.
    const namesake = oldByKey.get(pattern.key);
    if (namesake && relatives(namesake, nextByMember).length === 0) sources.push(namesake);
    for (const source of sources) survivors.add(source);
    const change = compare(pattern.code, sources, pattern);
    change.detailsChanged ||= sources.some(
      ({ id }) => oldCatalogues.get(id) !== nextCatalogues.get(pattern.id),
    );
    if (sources.length === 0) added.push(change);
    else if (
      change.formerCodes.length + change.photosAdded + change.photosRemoved > 0 ||
      change.detailsChanged
    ) {
      changed.push(change);
    }
  }
  const removed = old.filter((pattern) => !survivors.has(pattern)).map((gone) => compare(gone.code, [gone]));
  const settingsChanged = SETTINGS_FIELDS.some((field) => before.settings[field] !== after.settings[field]);
  return {
    added: inOrder(added),
    changed: inOrder(changed),
    removed: inOrder(removed),
    settingsChanged,
    linesChanged: countChanged(before.plannedLines, after.plannedLines),
    peopleChanged: countChanged(before.people, after.people),
  };
}
