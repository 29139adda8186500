import { compareText } from '../common/compare-text';
import type { ReferenceEmbedding } from './types';

/** In the order of their ids, so that the order of storage never changes an answer. */
export function groupByPattern(references: ReferenceEmbedding[]): ReferenceEmbedding[][] {
  const groups = new Map<string, ReferenceEmbedding[]>();
  for (const reference of references.toSorted(
    (a, b) => compareText(a.patternId, b.patternId) || compareText(a.id, b.id),
  )) {
    const group = groups.get(reference.patternId);
    if (group) group.push(reference);
    else groups.set(reference.patternId, [reference]);
  }
  return [...groups.values()];
}

/** Sets of items that a chain of links joins, single items included. */
export function connect<Item>(items: Item[], linked: (a: Item, b: Item) => boolean): Item[][] {
  const waiting = new Set(items);
  const sets: Item[][] = [];
  for (const first of waiting) {
    waiting.delete(first);
    const set = [first];
    for (const member of set)
      for (const other of waiting) if (linked(member, other) && waiting.delete(other)) set.push(other);
    sets.push(set);
  }
  return sets;
}
