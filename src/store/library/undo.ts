// The rule of Undo: put back all that a change took, or change nothing and say what stands in the way.
// Undoing is a further edit, so it also wins on devices that have already taken the change.
import { edit } from '../../pack/edits';
import { isLive, type PatternRecord, type Records, type ReferenceRecord } from '../../pack/library';
import { resolvePatterns, type ResolvedPattern } from '../../pack/resolve';
import { db } from '../database';
import { StoreError } from '../errors';
import { noteDeletion, sweeps } from './deletion';
import { changeLibrary, editRecords, type Change, type Undo } from './editing';

interface Step<Item> {
  before: Item;
  after: Item;
}

/** What an undo must know of its change, and of the library just after it. */
interface Memory {
  patterns: Map<string, Step<PatternRecord>>;
  references: Map<string, Step<ReferenceRecord>>;
  /** The patterns that lost or gained something, and were still there. */
  touched: ResolvedPattern[];
  /** The ids of the references that had one of the same photos. */
  copies: Set<string>;
}

function stepsOf<Item extends { id: string }>(before: Item[], after: Item[]): Map<string, Step<Item>> {
  const earlier = new Map(before.map((record) => [record.id, record]));
  const steps = after.map((record) => ({ before: earlier.get(record.id) ?? record, after: record }));
  return new Map(steps.filter((step) => step.before !== step.after).map((step) => [step.after.id, step]));
}

function hashesOf(references: Memory['references']): Set<string> {
  return new Set(Array.from(references.values(), ({ before }) => before.hash));
}

async function remember({ before, after }: Change): Promise<Memory> {
  const references = stepsOf(before.references, after.references);
  const places = new Set(
    [...references.values()].flatMap((step) => [step.before.patternId, step.after.patternId]),
  );
  const hashes = hashesOf(references);
  const copies = await db.referenceRecords
    .filter((record) => hashes.has(record.hash) && isLive(record))
    .primaryKeys();
  return {
    patterns: stepsOf(before.patterns, after.patterns),
    references,
    touched: resolvePatterns(after).filter(({ members }) => members.some((id) => places.has(id))),
    copies: new Set(copies),
  };
}

/** A thumbnail that was chosen since stays. */
function restorePattern(record: PatternRecord, { before, after }: Step<PatternRecord>): PatternRecord {
  return edit(record, {
    deleted: before.deleted === after.deleted ? undefined : before.deleted,
    thumbnail: record.thumbnail === after.thumbnail ? before.thumbnail : undefined,
  });
}

function restoreReference(
  record: ReferenceRecord,
  { before, after }: Step<ReferenceRecord>,
): ReferenceRecord {
  const isAt = (place: ReferenceRecord): boolean =>
    record.patternId === place.patternId && isLive(record) === isLive(place);
  if (!isAt(after) && !isAt(before))
    throw new StoreError('undo-photo-changed', 'A photo has since been moved or deleted');
  return edit(record, { patternId: before.patternId, deletedFrom: before.deletedFrom });
}

function restoreAll<Item extends { id: string }>(
  records: Item[],
  steps: Map<string, Step<Item>>,
  restore: (record: Item, step: Step<Item>) => Item,
): Item[] {
  // An import that replaces the library takes records away for good.
  if (records.filter(({ id }) => steps.has(id)).length < steps.size) throw expired();
  return records.map((record) => (steps.has(record.id) ? restore(record, steps.get(record.id)!) : record));
}

function expired(): StoreError {
  return new StoreError('undo-expired', 'This can no longer be undone');
}

function requireSamePatterns({ touched }: Memory, shown: ResolvedPattern[]): void {
  const idOf = new Map(shown.flatMap(({ id, members }) => members.map((member) => [member, id])));
  for (const { id, code, members } of touched) {
    if (idOf.has(id) && members.every((member) => idOf.get(member) === idOf.get(id))) continue;
    throw new StoreError('undo-pattern-changed', `${code} has since been deleted or separated`, { code });
  }
}

/** Records with one code are one pattern, so a pattern that came back would fuse with the code's new holder. */
function requireFreeCodes(shown: ResolvedPattern[], restored: ResolvedPattern[]): void {
  const holders = new Map(shown.map((pattern) => [pattern.key, pattern]));
  for (const { key, members } of restored) {
    const holder = holders.get(key);
    if (!holder || holder.members.length === members.length) continue;
    throw new StoreError('undo-code-taken', `Another pattern now has the code ${holder.code}`, {
      code: holder.code,
    });
  }
}

/** A deleted photo may have been taught again, under the code where it belongs. */
function requireUntaught(memory: Memory, records: Records, restored: ResolvedPattern[]): void {
  const ownerOf = new Map(restored.flatMap((pattern) => pattern.members.map((member) => [member, pattern])));
  const homes = new Set(
    Array.from(
      memory.references.values(),
      ({ before }) => `${before.hash} ${ownerOf.get(before.patternId)?.id}`,
    ),
  );
  const hashes = hashesOf(memory.references);
  for (const { id, hash, patternId } of records.references.filter(isLive)) {
    if (!hashes.has(hash) || memory.copies.has(id) || memory.references.has(id)) continue;
    const { id: ownerId, code } = ownerOf.get(patternId)!;
    if (homes.has(`${hash} ${ownerId}`)) continue;
    throw new StoreError('undo-photo-taught', `One of the photos has since been added to ${code}`, { code });
  }
}

/** The undo of a deletion or a move. Call it in the transaction that made the change. */
export async function undoOf(change: Change): Promise<Undo> {
  await noteDeletion();
  const [memory, sweepsThen] = [await remember(change), await sweeps.read()];
  let isUndone = false;

  async function restore(): Promise<void> {
    if ((await sweeps.read()) !== sweepsThen) throw expired();
    const [shown, ids] = await Promise.all([
      db.patterns.toArray(),
      db.patternRecords.toCollection().primaryKeys(),
    ]);
    requireSamePatterns(memory, shown);
    const restoreRecords = ({ patterns, references }: Records): Records => {
      const records = {
        patterns: restoreAll(patterns, memory.patterns, restorePattern),
        references: restoreAll(references, memory.references, restoreReference),
      };
      const restored = resolvePatterns(records);
      requireFreeCodes(shown, restored);
      requireUntaught(memory, records, restored);
      return records;
    };
    await editRecords(shown, restoreRecords, ids);
  }

  return async () => {
    if (!isUndone) await changeLibrary(restore);
    isUndone = true;
  };
}
