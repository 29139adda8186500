import { INITIAL_SETTINGS } from '../pack/library';
import { db } from './database';

interface StateValue<Value> {
  read(): Promise<Value>;
  write(value: Value): Promise<void>;
}

/** A single value that the store keeps for itself. Write it inside a transaction. */
export function defineState<Value>(key: string, initial: Value): StateValue<Value> {
  return {
    async read() {
      const row = await db.state.get(key);
      return row ? (row.value as Value) : initial;
    },
    async write(value) {
      await db.state.put({ key, value });
    },
  };
}

export async function increment(counter: StateValue<number>): Promise<void> {
  await counter.write((await counter.read()) + 1);
}

export const settingsRecord = defineState('settings', INITIAL_SETTINGS);

/** Counts the changes to patterns, references and settings. */
export const libraryRevision = defineState('library-revision', 0);

/** Counts the changes to the vectors and to the patterns that they belong to. */
export const vectorRevision = defineState('vector-revision', 0);

/** The source of an import that has begun and not ended: after a closed tab, it is still there. */
export const importUnderWay = defineState<string | null>('import-under-way', null);
