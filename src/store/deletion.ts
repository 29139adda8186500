import { edit } from '../pack/edits';
import type { Records } from '../pack/library';
import { requireAdmin } from './access';
import { db } from './database';
import { StoreError } from './errors';
import { changeLibrary, editRecords, type Undo } from './records';
import { defineState } from './state';

/** Counts the times that unused pictures and vectors were cleared away. */
export const sweeps = defineState('sweeps', 0);

/** When something was last deleted, so that its pictures are kept for a while. */
export const lastDeletion = defineState('last-deletion', 0);

interface Deleted {
  /** The records of the pattern that was deleted or lost a reference. */
  members: string[];
  referenceIds: string[];
}

function revive({ patterns, references }: Records, { members, referenceIds }: Deleted): Records {
  return {
    patterns: patterns.map((record) =>
      members.includes(record.id) ? edit(record, { deleted: false }) : record,
    ),
    references: references.map((record) =>
      referenceIds.includes(record.id) ? edit(record, { deletedFrom: null }) : record,
    ),
  };
}

/** Undoing is a further edit, so it also wins on devices that have already taken the deletion. */
export async function offerUndo(deleted: Deleted): Promise<Undo> {
  await lastDeletion.write(Date.now());
  const sweepsThen = await sweeps.read();
  return async () => {
    await requireAdmin();
    await changeLibrary(async () => {
      if ((await sweeps.read()) !== sweepsThen) {
        throw new StoreError('undo-expired', 'This can no longer be undone');
      }
      // Meanwhile any pattern may have taken the code, so all are resolved again.
      const [shown, ids] = await Promise.all([
        db.patterns.toArray(),
        db.patternRecords.toCollection().primaryKeys(),
      ]);
      await editRecords(shown, (records) => revive(records, deleted), ids);
    });
  };
}
