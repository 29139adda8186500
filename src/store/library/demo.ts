import { resolvePatterns } from '../../pack/resolve';
import { db } from '../database';
import { noteDeletion } from './deletion';
import { changeLibrary, readLibrary, showPatterns } from './editing';

/** Leaves no record of the deletion, which would travel in packs and outlive a later demo. */
export async function removeDemo(): Promise<void> {
  await changeLibrary(async () => {
    const [{ patterns, references }, shown] = await Promise.all([readLibrary(), db.patterns.toArray()]);
    const adopted = new Set(shown.filter(({ demo }) => !demo).flatMap(({ members }) => members));
    const gone = new Set(patterns.filter(({ id, demo }) => demo && !adopted.has(id)).map(({ id }) => id));
    await noteDeletion();
    await db.patternRecords.bulkDelete([...gone]);
    await db.referenceRecords.bulkDelete(
      references.filter(({ patternId }) => gone.has(patternId)).map(({ id }) => id),
    );
    await showPatterns(
      shown,
      resolvePatterns({ patterns: patterns.filter(({ id }) => !gone.has(id)), references }),
    );
  });
}
