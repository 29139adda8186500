import type { DBCore, Middleware } from 'dexie';

/** Calls back as the page is frozen for the Back button (`pagehide`), or brought back (`pageshow`). */
export function onPageCached(
  type: 'pagehide' | 'pageshow',
  callback: () => void,
  signal?: AbortSignal,
): void {
  globalThis.addEventListener?.(type, (event) => (event as PageTransitionEvent).persisted && callback(), {
    signal,
  });
}

/**
 * WebKit freezes a page for the Back button even in mid-transaction, and that transaction then locks
 * its tables against every later page. So a page gives up its transactions as it is put away.
 */
export function abortWhenFrozen(): Middleware<DBCore> {
  const running = new Set<IDBTransaction>();
  onPageCached('pagehide', () => {
    for (const transaction of running) {
      try {
        transaction.abort();
      } catch {
        // It is committing already, which needs nothing more of the page.
      }
    }
  });

  return {
    stack: 'dbcore',
    name: 'abort-when-frozen',
    create: (core) => ({
      transaction(...options) {
        const transaction = core.transaction(...options) as IDBTransaction;
        running.add(transaction);
        for (const end of ['complete', 'abort'])
          transaction.addEventListener(end, () => running.delete(transaction));
        return transaction;
      },
    }),
  };
}
