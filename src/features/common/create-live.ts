import { createComputed, createMemo, createSignal, onCleanup, untrack } from 'solid-js';
import { watch } from '../../store/watch';

type State<Value> = { value?: Value } | { error: unknown };

/**
 * A store query that follows the database, and `source` if given. It reads undefined until its first
 * answer. After a failure it throws when read, so a lost database never looks like an empty one.
 */
export function createLive<Value>(query: () => Promise<Value>): () => Value | undefined;
export function createLive<Source, Value>(
  source: () => Source,
  query: (source: Source) => Promise<Value>,
): () => Value | undefined;
export function createLive<Value>(
  first: () => unknown,
  second?: (source: unknown) => Promise<Value>,
): () => Value | undefined {
  const [state, setState] = createSignal<State<Value>>({});
  const source = createMemo(() => second && first());
  const query = second ?? (first as () => Promise<Value>);
  createComputed(() => {
    const current = source();
    onCleanup(
      watch(() => untrack(() => query(current)), {
        next: (value) => setState({ value }),
        error: (error) => setState({ error }),
      }),
    );
  });
  return () => {
    const current = state();
    if ('error' in current) throw current.error;
    return current.value;
  };
}
