import { byMember, describeChanges, relatives, type Changes } from './changes';
import { findConflicts, type Conflict } from './conflicts';
import type { Library } from './library';
import { mergeLibraries } from './merge';
import type { Pack } from './read';
import { resolvePatterns, type ResolvedPattern } from './resolve';
import { revive } from './revive';

/** `revive` merges, and also brings back the pack's patterns that were since deleted here. */
export type ImportMode = 'merge' | 'revive' | 'replace';

type Incoming = Pick<Pack, 'scope' | keyof Library>;

export interface ImportPlan extends Changes {
  conflicts: Conflict[];
}

function libraryOf(pack: Incoming, ours: Library): Library {
  const { patterns, references, settings } = pack;
  // A pack of chosen patterns says nothing about orders or people.
  const { plannedLines, people } = pack.scope === 'patterns' ? ours : pack;
  return { patterns, references, plannedLines, people, settings: settings ?? ours.settings };
}

function deletedHere(theirs: Library, merged: Library): ResolvedPattern[] {
  const shown = byMember(resolvePatterns(merged));
  return resolvePatterns(theirs).filter((pattern) => relatives(pattern, shown).length === 0);
}

/** Whether the pack makes the library, rather than joining one. */
export function isRestoring(ours: Library, mode: ImportMode): boolean {
  return mode === 'replace' || resolvePatterns(ours).every(({ demo }) => demo);
}

/** A rule belongs to a model: another model's rule, and the cutoffs for it, stay out. */
export function suitedTo(modelId: string | null, { settings: ours }: Library, pack: Pack): Pack {
  const theirs = pack.settings;
  if (!theirs || !modelId || pack.model?.id === modelId || theirs.rule === ours.rule) return pack;
  const { colourDecides: _ours, ...edits } = ours.edits;
  const stamps = theirs.edits.colourDecides;
  const settings = {
    ...ours,
    colourDecides: theirs.colourDecides,
    edits: { ...edits, ...(stamps && { colourDecides: stamps }) },
  };
  return { ...pack, settings };
}

/** The library after an import. */
export function applyPack(ours: Library, pack: Incoming, mode: ImportMode): Library {
  const theirs = libraryOf(pack, ours);
  if (mode === 'replace' && pack.scope !== 'activity') return theirs;
  const merged = mergeLibraries(ours, theirs);
  if (mode !== 'revive') return merged;
  const deleted = deletedHere(theirs, merged);
  const members = deleted.flatMap((pattern) => pattern.members);
  const referenceIds = deleted.flatMap(({ references }) => references.map(({ id }) => id));
  return { ...merged, ...revive(merged, { members, referenceIds }) };
}

export function planImport(ours: Library, pack: Incoming, mode: ImportMode): ImportPlan {
  const after = applyPack(ours, pack, mode);
  const conflicts = mode === 'replace' ? [] : findConflicts(ours, libraryOf(pack, ours), after);
  return { ...describeChanges(ours, after), conflicts };
}
