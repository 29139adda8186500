import type { Dexie } from 'dexie';
import { createSerialQueue } from '../common/serial-queue';
import { wrapOperations } from './reconnect';

/** Gives a wait for the end of the latest transaction. Dexie's hooks miss the one with which it opens. */
function watchTransactions(): () => Promise<unknown> {
  let ended: Promise<unknown> = Promise.resolve();
  const { transaction: begin } = IDBDatabase.prototype;
  IDBDatabase.prototype.transaction = function (...given) {
    const transaction = begin.apply(this, given);
    ended = new Promise((resolve) => {
      for (const end of ['complete', 'abort']) transaction.addEventListener(end, resolve);
    });
    return transaction;
  };
  return () => ended;
}

/**
 * A worker that WebKit ends with two transactions in flight, even two reads, can lock their tables
 * against every later page (WebKit bug 324094). Every reload ends the workers, so there they take turns.
 */
export function takeTurns(db: Dexie): void {
  const ended = watchTransactions();
  db.on('ready', ended, true);
  const inTurn = createSerialQueue();
  // Some of Dexie's operations begin by calling another.
  let isBeginning = false;

  function begin(operation: () => Promise<unknown>): Promise<unknown> {
    isBeginning = true;
    try {
      return operation();
    } finally {
      isBeginning = false;
    }
  }

  wrapOperations(db, (operation) => {
    if (isBeginning) return operation();
    const result = inTurn(() => begin(operation));
    // A read gives its result before its transaction has ended.
    void inTurn(ended);
    return result;
  });
}
