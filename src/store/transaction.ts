import { Dexie, type Table } from 'dexie';
import { db } from './database';
import { explainStoreError, StoreError } from './errors';

export type ConnectionProblem = 'storage-full' | 'storage-lost' | 'storage-outdated';

const listeners = new Set<(problem: ConnectionProblem) => void>();
let outdated = false;
let connection = 0;

function announce(problem: ConnectionProblem): void {
  for (const listener of listeners) listener(problem);
}

export function onConnectionProblem(listener: (problem: ConnectionProblem) => void): () => void {
  listeners.add(listener);
  if (outdated) listener('storage-outdated');
  return () => listeners.delete(listener);
}

// Dexie would reopen the upgraded database and let this older code write to it.
db.on('versionchange', ({ newVersion }) => {
  outdated = newVersion !== null;
  db.close();
  announce(outdated ? 'storage-outdated' : 'storage-lost');
  return false;
});

/** Names the cause of a failure, and tells the page when it is the database's. */
export function reportFailure(cause: unknown): unknown {
  const error = explainStoreError(outdated ? new Dexie.VersionError() : cause);
  if (error instanceof StoreError && error.code.startsWith('storage-')) {
    announce(error.code as ConnectionProblem);
  }
  return error;
}

/**
 * Safari drops the connection of a page in the background. Call this before using the database; after a
 * failure, the function that it returns reconnects and says whether to try again.
 */
export function prepareRetry(): (cause: unknown) => boolean {
  const used = connection;
  return (cause) => {
    const error = explainStoreError(cause);
    if (outdated || !(error instanceof StoreError) || error.code !== 'storage-lost') return false;
    // Many queries fail together, and only the first may close: the others would cut off its retry.
    if (used === connection) {
      connection++;
      db.close({ disableAutoOpen: false });
    }
    return true;
  };
}

/**
 * All of `work` is written or none of it. It may await only the database, and runs a second time when
 * the connection was lost.
 */
export async function transact<Result>(tables: Table[], work: () => Promise<Result>): Promise<Result> {
  const attempt = (): Promise<Result> => db.transaction('rw', tables, async () => await work());
  if (Dexie.currentTransaction) return attempt();
  const reconnectAfter = prepareRetry();
  return attempt()
    .catch((error: unknown) => (reconnectAfter(error) ? attempt() : Promise.reject(error)))
    .catch((error: unknown) => Promise.reject(reportFailure(error)));
}
