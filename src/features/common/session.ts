import { createRoot, createMemo, createSignal } from 'solid-js';
import { readAccess, type Access } from '../../store/accounts/access';
import { watch } from '../../store/watch';

const [access, setAccess] = createSignal<Access>();
const [failure, setFailure] = createSignal<unknown>();

watch(readAccess, { next: setAccess, error: (error) => setFailure(() => error) });

/** False for the moment before the database has answered. Throws when it never did. */
export function isAccessKnown(): boolean {
  if (!access() && failure()) throw failure();
  return access() !== undefined;
}

/** For a screen that goes elsewhere straight after signing in or out, ahead of the watcher. */
export async function refreshAccess(): Promise<void> {
  setAccess(await readAccess());
}

// Memos, so that the session's heartbeat wakes nothing that depends on them.
export const { user, hasAdmin, mayAdminister, mayScan } = createRoot(() => ({
  user: createMemo(() => access()?.user ?? null, null, {
    equals: (a, b) => JSON.stringify(a) === JSON.stringify(b),
  }),
  hasAdmin: createMemo(() => access()?.hasAdmin ?? false),
  mayAdminister: createMemo(() => access()?.mayAdminister ?? false),
  mayScan: createMemo(() => access()?.mayScan ?? false),
}));
