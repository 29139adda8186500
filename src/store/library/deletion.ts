import { LONGEST_GAP_MS } from '../clock';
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
