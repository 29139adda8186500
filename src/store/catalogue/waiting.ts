import { listPatterns, type PatternSummary } from '../library/patterns';

/**
 * The patterns that have no photo yet, in the order of their codes. With `afterId`, the list leaves that
 * pattern out and starts behind it, so that one whose swatch is not at hand can be passed over.
 */
export async function listWaitingPatterns(afterId?: string): Promise<PatternSummary[]> {
  const patterns = await listPatterns();
  const start = patterns.findIndex(({ id }) => id === afterId);
  const others = start < 0 ? patterns : [...patterns.slice(start + 1), ...patterns.slice(0, start)];
  return others.filter(({ referenceCount }) => referenceCount === 0);
}
