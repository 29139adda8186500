import { INITIAL_SETTINGS } from '../pack/library';
import { db } from './database';

interface StateValue<Value> {
  key: string;
  initial: Value;
  read(): Promise<Value>;
  write(value: Value): Promise<void>;
}

/** A single value that the store keeps for itself. Write it inside a transaction. */
export function defineState<Value>(key: string, initial: Value): StateValue<Value> {
  return {
    key,
    initial,
    async read() {
      const row = await db.state.get(key);
      return row ? (row.value as Value) : initial;
    },
    async write(value) {
      await db.state.put({ key, value });
    },
  };
}

/** In one transaction, which costs far more than its reads. */
export async function readTogether<Values extends unknown[]>(
  ...states: { [At in keyof Values]: StateValue<Values[At]> }
): Promise<Values> {
  const rows = await db.state.bulkGet(states.map(({ key }) => key));
  return rows.map((row, at) => (row ? row.value : states[at]!.initial)) as Values;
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
