import { revive, type Deleted } from '../../pack/revive';
import { LONGEST_GAP_MS } from '../clock';
import { db } from '../database';
import { StoreError } from '../errors';
import { changeLibrary, editRecords, type Undo } from './editing';
import { defineState } from '../state';

/** Counts the times that unused pictures and vectors were cleared away. */
export const sweeps = defineState('sweeps', 0);

/** When pictures and vectors last fell out of use; null once they are swept. */
export const lastDeletion = defineState<number | null>('last-deletion', null);

/** How long they wait for an undo. */
const GRACE_MS = 10 * 60_000;

export function noteDeletion(): Promise<void> {
  return lastDeletion.write(Date.now());
}

/** Runs inside a transaction. After a jump of the clock, the wait starts again. */
export async function isGraceOver(): Promise<boolean> {
  if (Math.abs(Date.now() - ((await lastDeletion.read()) ?? Date.now())) > LONGEST_GAP_MS)
    await noteDeletion();
  return (await deletionState()) !== 'undoable';
}

export async function deletionState(): Promise<'swept' | 'undoable' | 'sweepable'> {
  const at = await lastDeletion.read();
  if (at === null) return 'swept';
  return Math.abs(Date.now() - at) < GRACE_MS ? 'undoable' : 'sweepable';
}

/** Undoing is a further edit, so it also wins on devices that have already taken the deletion. */
export async function offerUndo(deleted: Deleted): Promise<Undo> {
  await noteDeletion();
  const sweepsThen = await sweeps.read();
  return () =>
    changeLibrary(async () => {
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
}
