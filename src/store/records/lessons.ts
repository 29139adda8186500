import { FLOOR } from '../../matching/duplicates';
import type { Correction } from '../../pack/activity';
import type { PreparedReference } from '../../pack/library';
import { requireAdmin } from '../accounts/access';
import { changeLibrary, requirePattern, type Undo } from '../library/editing';
import { addReferences, deleteReferences, takeBackReferences } from '../library/references';
import { transact } from '../transaction';
import { ACTIVITY_TABLES } from './activity';
import { requireOpen } from './corrections';
import { reviseCorrections } from './decisions';

/** A correction's photo, ready to be taught. `id` is the correction's. */
export interface Lesson {
  id: string;
  patternId: string;
  reference: PreparedReference;
}

function put(records: Correction[]): Promise<void> {
  return transact(ACTIVITY_TABLES, () => reviseCorrections(records));
}

/**
 * Teaches the lessons, approves the `agreed` corrections and deletes the `retired` references. Safe to repeat
 * after a failure half way: a pattern takes no photo twice.
 */
export async function teachLessons(
  lessons: Lesson[],
  { agreed = [], retired = [] }: { agreed?: string[]; retired?: string[] } = {},
): Promise<Undo> {
  await requireAdmin();
  const before = await Promise.all([...lessons.map(({ id }) => id), ...agreed].map(requireOpen));
  const after = before.map((record): Correction => ({ ...record, status: 'approved' }));
  const added: { patternId: string; ids: string[] }[] = [];
  for (const [at, { patternId, reference }] of lessons.entries()) {
    const { code } = await requirePattern(patternId);
    added.push({ patternId, ids: await addReferences(patternId, [{ ...reference, origin: FLOOR }]) });
    after[at] = { ...before[at]!, status: 'added', corrected: { patternId, code } };
  }
  const undoRetiring = retired.length > 0 ? await deleteReferences(retired) : undefined;
  await put(after);
  return async () => {
    await changeLibrary(async () => {
      await undoRetiring?.();
      for (const { patternId, ids } of added) await takeBackReferences(patternId, ids);
    });
    await put(before);
  };
}
