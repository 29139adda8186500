import { withoutBidiControls } from '../common/bidi';
import { compareText } from '../common/compare-text';
import type { Embedding } from '../common/embedding';
import type { ReferenceEmbedding } from '../matching/types';
import { codeKey } from './code';
import { isLive, type PatternRecord, type Records, type ReferenceRecord } from './library';

/** A pattern as users see it. */
export interface ResolvedPattern extends Omit<PatternRecord, 'mergedInto' | 'deleted' | 'edits'> {
  key: string;
  /** The ids of all its records: its own, those merged into it and those that share its code. */
  members: string[];
  references: (Pick<ReferenceRecord, 'id' | 'hash' | 'origin'> & { accepted?: boolean })[];
}

/** A record with those that were merged into it. */
interface Family {
  root: PatternRecord;
  members: PatternRecord[];
  references: ReferenceRecord[];
}

/** Two devices can merge two patterns into each other; the lowest id of such a ring is its root. */
function findRoots(patterns: PatternRecord[]): Map<string, PatternRecord> {
  const byId = new Map(patterns.map((pattern) => [pattern.id, pattern]));
  const roots = new Map<string, PatternRecord>();
  for (const start of patterns) {
    const path = new Set<PatternRecord>();
    let current = start;
    while (!roots.has(current.id) && !path.has(current)) {
      path.add(current);
      current = byId.get(current.mergedInto ?? current.id) ?? current;
    }
    const walked = [...path];
    const root =
      roots.get(current.id) ?? walked.slice(walked.indexOf(current)).reduce((a, b) => (a.id < b.id ? a : b));
    for (const { id } of walked) roots.set(id, root);
  }
  return roots;
}

/** Those that stand for a pattern. The others were merged away, and keep the code and notes that they had. */
export function rootRecords(patterns: PatternRecord[]): Set<PatternRecord> {
  return new Set(findRoots(patterns).values());
}

function findFamilies({ patterns, references }: Records): Family[] {
  const roots = findRoots(patterns);
  const families = new Map<PatternRecord | undefined, Family>();
  for (const root of roots.values()) families.set(root, { root, members: [], references: [] });
  for (const pattern of patterns) families.get(roots.get(pattern.id))?.members.push(pattern);
  for (const reference of references.filter(isLive)) {
    families.get(roots.get(reference.patternId))?.references.push(reference);
  }
  return [...families.values()].sort((a, b) => compareText(a.root.id, b.root.id));
}

function distinctPhotos(
  references: ReferenceRecord[],
  members: PatternRecord[],
): ResolvedPattern['references'] {
  const ordered = references.sort((a, b) => a.position - b.position || compareText(a.id, b.id));
  const byHash = new Map<string, ReferenceRecord>();
  for (const record of ordered) if (!byHash.has(record.hash)) byHash.set(record.hash, record);
  return Array.from(byHash.values(), ({ id, hash, origin, acceptedFor }) => ({
    id,
    hash,
    ...(origin && { origin }),
    ...(members.some((member) => member.id === acceptedFor) && { accepted: true }),
  }));
}

function combine(key: string, families: [Family, ...Family[]]): ResolvedPattern {
  const roots = families.map(({ root }) => root);
  const members = families.flatMap((family) => family.members);
  return {
    id: families[0].root.id,
    // An earlier version may have stored it as a pack spelt it.
    code: withoutBidiControls(families[0].root.code),
    key,
    name: roots.find(({ name }) => name)?.name ?? '',
    notes: [...new Set(roots.map(({ notes }) => notes).filter(Boolean))].join('\n'),
    thumbnail: roots.find(({ thumbnail }) => thumbnail)?.thumbnail ?? null,
    demo: members.every(({ demo }) => demo),
    members: members.map(({ id }) => id).sort(),
    references: distinctPhotos(
      families.flatMap((family) => family.references),
      members,
    ),
  };
}

/**
 * The patterns that the records amount to, ordered by id. Records with one code are one pattern, and a
 * deleted pattern stays while it has a reference that the deleting device had not seen.
 */
export function resolvePatterns(records: Records): ResolvedPattern[] {
  const byKey = new Map<string, [Family, ...Family[]]>();
  for (const family of findFamilies(records)) {
    if (family.root.deleted && family.references.length === 0) continue;
    const key = codeKey(family.root.code);
    const namesakes = byKey.get(key);
    if (namesakes) namesakes.push(family);
    else byKey.set(key, [family]);
  }
  return Array.from(byKey, ([key, families]) => combine(key, families));
}

/** The pictures that can stand for a pattern, best first. A light pack brings only one of them. */
export function thumbnailChoices({ thumbnail, references }: ResolvedPattern): string[] {
  const hashes = references.map(({ hash }) => hash);
  return thumbnail ? [thumbnail, ...hashes] : hashes;
}

/** The references for which there is an embedding, by hash, as matching takes them. */
export function pairEmbeddings(
  patterns: ResolvedPattern[],
  byHash: ReadonlyMap<string, Embedding> = new Map(),
): ReferenceEmbedding[] {
  return patterns.flatMap(({ id: patternId, references }) =>
    references.flatMap(({ hash, ...reference }) => {
      const embedding = byHash.get(hash);
      return embedding ? [{ ...reference, patternId, embedding }] : [];
    }),
  );
}
