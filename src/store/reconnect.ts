import { Dexie } from 'dexie';
import { explainStoreError, StoreError } from './errors';

type Operation = (...parameters: unknown[]) => Promise<unknown>;

// Dexie's other reads end in one of these, except `each`, whose callback must not see a row twice.
const TABLE_OPERATIONS = [
  'get',
  'bulkGet',
  'add',
  'put',
  'delete',
  'clear',
  'bulkAdd',
  'bulkPut',
  'bulkDelete',
];
const COLLECTION_OPERATIONS = ['toArray', 'count', 'keys', 'primaryKeys', 'modify', 'delete'];

let retired = false;

/** For a database that a newer version has upgraded: this older code must not open it again. */
export function stopReconnecting(): void {
  retired = true;
}

function isLost(cause: unknown): boolean {
  const error = explainStoreError(cause);
  return error instanceof StoreError && error.code === 'storage-lost';
}

/** Runs each transaction through `around`, and each operation outside one. */
export function wrapOperations(
  db: Dexie,
  around: (operation: () => Promise<unknown>) => Promise<unknown>,
): void {
  function wrap(owner: object, names: string[]): void {
    const operations = owner as Record<string, Operation>;
    for (const name of names) {
      const plain = operations[name]!;
      operations[name] = function (this: unknown, ...parameters) {
        const operation = (): Promise<unknown> => plain.apply(this, parameters);
        return Dexie.currentTransaction ? operation() : around(operation);
      };
    }
  }

  wrap(db, ['transaction']);
  wrap(db.Table.prototype, TABLE_OPERATIONS);
  wrap(db.Collection.prototype, COLLECTION_OPERATIONS);
}

/**
 * Safari drops the connection of a page in the background. From here on, every transaction, and every
 * operation outside one, runs a second time on a new connection when that has happened.
 */
export function reconnectWhenLost(db: Dexie): void {
  let connection = 0;
  wrapOperations(db, (attempt) => {
    const used = connection;
    return attempt().catch((error: unknown) => {
      if (retired || !isLost(error)) throw error;
      // Many queries fail together, and only the first may close: the others would cut off its retry.
      if (used === connection) {
        connection++;
        db.close({ disableAutoOpen: false });
      }
      return attempt();
    });
  });
}
