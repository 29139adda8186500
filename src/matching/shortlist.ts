import { dotsWithRows } from '../common/kernels/dots';
import { fewHighest, meanOf } from '../common/vectors';
import type { LibraryIndex } from './index-data';
import type { Levels } from './method';

/** The `count` patterns with the nearest centres, so that a scan's cost hardly grows with the library. */
export function shortlist(index: LibraryIndex, scan: Levels, count: number): number[] {
  if (count >= index.patternIds.length) return [...index.patternIds.keys()];
  const mean = meanOf(scan.flatMap((level) => level?.grain ?? []));
  return fewHighest(dotsWithRows([mean], index.centres)[0]!, count);
}
