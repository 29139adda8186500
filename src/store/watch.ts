import { liveQuery } from 'dexie';
import { prepareRetry, reportFailure } from './transaction';

export interface Watcher<Value> {
  next: (value: Value) => void;
  error: (error: unknown) => void;
}

/** Runs a read-only query now and after every change to what it read, in any tab or worker. */
export function watch<Value>(query: () => Promise<Value>, watcher: Watcher<Value>): () => void {
  let retried = false;
  let subscription = subscribe();

  function subscribe(): { unsubscribe(): void } {
    // Dexie follows a query across its awaits only when it is handed an async function.
    const outcomes = liveQuery(async () => {
      const reconnectAfter = prepareRetry();
      try {
        return { value: await query() };
      } catch (error) {
        // Caught here, because liveQuery keeps silent about a closed database.
        return { error, mayRetry: () => reconnectAfter(error) };
      }
    });
    return outcomes.subscribe((outcome) => {
      if (!('error' in outcome)) {
        retried = false;
        watcher.next(outcome.value);
      } else if (!retried && outcome.mayRetry?.()) {
        retried = true;
        subscription.unsubscribe();
        subscription = subscribe();
      } else {
        watcher.error(reportFailure(outcome.error));
      }
    });
  }

  return () => subscription.unsubscribe();
}
