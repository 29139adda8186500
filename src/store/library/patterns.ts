import { sha256Hex, type Jpeg } from '../../common/bytes';
import { withoutBidiControls } from '../../common/bidi';
import { checkCode, checkLength, codeKey, compareCodes } from '../../pack/code';
import { edit, randomId } from '../../pack/edits';
import { joinPatterns, partableRecords, partPatterns } from '../../pack/joining';
import { newPatternRecord, type PatternRecord } from '../../pack/library';
import { rootRecords, thumbnailChoices, type ResolvedPattern } from '../../pack/resolve';
import { db } from '../database';
import { StoreError } from '../errors';
import { changeLibrary, editRecords, findPattern, readRecords, requirePattern, type Undo } from './editing';
import { requireReference } from './references';
import { undoOf } from './undo';

export interface PatternSummary extends Pick<ResolvedPattern, 'id' | 'code' | 'name' | 'notes' | 'demo'> {
  referenceCount: number;
}

export interface PatternDetails {
  code: string;
  name?: string;
  notes?: string;
}

function summarise({ id, code, name, notes, references, demo }: ResolvedPattern): PatternSummary {
  return { id, code, name, notes, referenceCount: references.length, demo };
}

/** In the order of their codes. */
export async function listPatterns(): Promise<PatternSummary[]> {
  return (await db.patterns.toArray()).map(summarise).sort((a, b) => compareCodes(a.code, b.code));
}

/** The id of a pattern that was merged away leads to the pattern that took it in. */
export async function getPattern(id: string): Promise<PatternSummary | undefined> {
  const pattern = await findPattern(id);
  return pattern && summarise(pattern);
}

export async function findPatternByCode(code: string): Promise<PatternSummary | undefined> {
  const pattern = await db.patterns.where('key').equals(codeKey(code)).first();
  return pattern && summarise(pattern);
}

export async function libraryCounts(): Promise<{ patterns: number; references: number; demo: number }> {
  const patterns = await db.patterns.toArray();
  return {
    patterns: patterns.length,
    references: patterns.reduce((sum, { references }) => sum + references.length, 0),
    demo: patterns.filter(({ demo }) => demo).length,
  };
}

async function requireFreeCode(code: string, ownId?: string): Promise<void> {
  const holder = await findPatternByCode(code);
  if (!holder || holder.id === ownId) return;
  throw new StoreError('code-taken', `There is already a pattern ${holder.code}`, {
    code: holder.code,
    patternId: holder.id,
  });
}

function checkTexts({ name, notes }: Partial<PatternDetails>): Partial<PatternDetails> {
  return {
    ...(name !== undefined && { name: checkLength('name', withoutBidiControls(name).trim()) }),
    ...(notes !== undefined && { notes: checkLength('notes', notes.trim()) }),
  };
}

async function editPattern(pattern: ResolvedPattern, changes: Partial<PatternRecord>): Promise<void> {
  // A demo pattern that gets a code of the factory's is the factory's, and outlives the demo.
  const adopted = pattern.demo && changes.code !== undefined && changes.code !== pattern.code;
  await editRecords([pattern], ({ patterns }) => {
    const roots = rootRecords(patterns);
    return {
      patterns: patterns.map((record) =>
        edit(
          adopted ? { ...record, demo: false } : record,
          roots.has(record) ? { ...changes, deleted: false } : {},
        ),
      ),
    };
  });
}

export async function createPattern(details: PatternDetails & { demo?: boolean }): Promise<PatternSummary> {
  return changeLibrary(async () => {
    const blank = newPatternRecord(randomId(), checkCode(details.code));
    const record = { ...blank, ...checkTexts(details), demo: details.demo ?? false };
    await requireFreeCode(record.code);
    await editRecords([], () => ({ patterns: [record] }));
    return summarise(await requirePattern(record.id));
  });
}

export async function updatePattern(id: string, details: Partial<PatternDetails>): Promise<void> {
  await changeLibrary(async () => {
    const code = details.code === undefined ? undefined : checkCode(details.code);
    const pattern = await requirePattern(id);
    if (code) await requireFreeCode(code, pattern.id);
    await editPattern(pattern, { code, ...checkTexts(details) });
  });
}

/** The first pattern goes; its references and notes pass to the second. */
export async function mergePatterns(fromId: string, intoId: string): Promise<Undo> {
  return changeLibrary(async () => {
    const [from, into] = [await requirePattern(fromId), await requirePattern(intoId)];
    if (from.id === into.id) return async () => {};
    await editRecords([from, into], (records) => joinPatterns(records, from, into));
    return () => unmergePattern(from.id);
  });
}

/** The patterns that were merged into this one, here or on another device, and can be had back. */
export async function listMergedPatterns(id: string): Promise<{ id: string; code: string }[]> {
  const pattern = await findPattern(id);
  if (!pattern || pattern.members.length === 1) return [];
  return partableRecords(await readRecords(pattern.members))
    .map((record) => ({ id: record.id, code: record.code }))
    .sort((a, b) => compareCodes(a.code, b.code));
}

/** `id` is the one that the pattern had before it was merged away. */
export async function unmergePattern(id: string): Promise<void> {
  await changeLibrary(async () => {
    const [pattern, record] = [await requirePattern(id), await db.patternRecords.get(id)];
    if (!record?.mergedInto) return;
    await requireFreeCode(record.code);
    await editRecords([pattern], (records) => partPatterns(records, id));
  });
}

export async function deletePattern(id: string): Promise<Undo> {
  return changeLibrary(async () => {
    const change = await editRecords([await requirePattern(id)], ({ patterns, references }) => ({
      patterns: patterns.map((record) => edit(record, { deleted: true })),
      references: references.map((record) => edit(record, { deletedFrom: record.patternId })),
    }));
    return undoOf(change);
  });
}

export async function patternThumbnail(id: string): Promise<Jpeg | undefined> {
  const pattern = await findPattern(id);
  for (const hash of pattern ? thumbnailChoices(pattern) : []) {
    const row = await db.thumbnails.get(hash);
    if (row) return row.bytes;
  }
  return undefined;
}

/** `image` is a thumbnail that the engine made. */
export async function setThumbnail(
  id: string,
  choice: { referenceId: string } | { image: Jpeg },
): Promise<void> {
  const hash =
    'image' in choice ? await sha256Hex(choice.image) : (await requireReference(choice.referenceId)).hash;
  await changeLibrary(async () => {
    if ('image' in choice) await db.thumbnails.put({ id: hash, bytes: choice.image });
    await editPattern(await requirePattern(id), { thumbnail: hash });
  });
}
