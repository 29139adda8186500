import { byMember, inOrder, relatives } from './changes';
import { isLive, type Library, type PatternRecord } from './library';
import { conflictingFields } from './merge';
import { resolvePatterns } from './resolve';
import { PATTERN_FIELDS, REFERENCE_FIELDS } from './vocabulary';

/** Both sides changed the same thing. The merge settles it alike on every device. */
export type Conflict =
  | { kind: 'code' | 'name' | 'notes'; code: string; kept: string; dropped: string }
  | { kind: 'thumbnail' | 'mergedInto' | 'moved' | 'revived' | 'same-code'; code: string };

function byId<Item extends { id: string }>(items: Item[]): Map<string, Item> {
  return new Map(items.map((item) => [item.id, item]));
}

function fieldConflicts(
  code: string,
  ours: PatternRecord,
  theirs: PatternRecord,
  merged: PatternRecord,
): Conflict[] {
  return conflictingFields(ours, theirs, PATTERN_FIELDS).flatMap((kind): Conflict[] => {
    if (kind === 'deleted') return [];
    if (kind === 'thumbnail' || kind === 'mergedInto') return [{ kind, code }];
    return [{ kind, code, kept: merged[kind], dropped: (merged[kind] === ours[kind] ? theirs : ours)[kind] }];
  });
}

/** Only what this merge settles: a conflict is not reported again by a second import. */
export function findConflicts(ours: Library, theirs: Library, merged: Library): Conflict[] {
  const [ourPatterns, theirPatterns] = [byId(ours.patterns), byId(theirs.patterns)];
  const [ourShown, shown] = [byMember(resolvePatterns(ours)), byMember(resolvePatterns(merged))];
  const conflicts: Conflict[] = [];
  for (const record of merged.patterns) {
    const [our, their, pattern] = [
      ourPatterns.get(record.id),
      theirPatterns.get(record.id),
      shown.get(record.id),
    ];
    if (!pattern) continue;
    const { code } = pattern;
    const here = ourShown.get(record.id);
    if (our && their) conflicts.push(...fieldConflicts(code, our, their, record));
    if (record.mergedInto !== null) continue;
    if (record.deleted && our && (!here || !our.deleted)) conflicts.push({ kind: 'revived', code });
    if (
      record.id !== pattern.id &&
      (!here || here !== ourShown.get(pattern.id)) &&
      relatives(pattern, ourShown).length > 0
    ) {
      conflicts.push({ kind: 'same-code', code });
    }
  }
  const [ourReferences, theirReferences] = [byId(ours.references), byId(theirs.references)];
  for (const record of merged.references.filter(isLive)) {
    const [our, their, pattern] = [
      ourReferences.get(record.id),
      theirReferences.get(record.id),
      shown.get(record.patternId),
    ];
    if (our && their && pattern && conflictingFields(our, their, REFERENCE_FIELDS).includes('patternId')) {
      conflicts.push({ kind: 'moved', code: pattern.code });
    }
  }
  return inOrder([
    ...new Map(conflicts.map((conflict) => [`${conflict.kind} ${conflict.code}`, conflict])).values(),
  ]);
}
