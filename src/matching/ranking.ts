import { dot, rowOf } from '../common/vectors';
import type { LibraryIndex } from './index-data';
import type { AreTwins, Levels, Ranked } from './method';
import { methodOf } from './methods';
import { shortlist } from './shortlist';
import type { Candidate } from './types';

export interface RankOptions {
  /** At least this many patterns are returned. */
  count?: number;
  /** Set where many codes share a grain by design: they are then no sign of a doubtful scan. */
  expectTwins?: boolean;
}

/** Patterns for a projected query, best first. */
export function rank(
  index: LibraryIndex,
  scan: Levels,
  { count = 0, expectTwins }: RankOptions = {},
): Ranked[] {
  const method = methodOf(index);
  const areTwins: AreTwins | undefined = expectTwins ? (a, b) => lookAlike(index, a, b) : undefined;
  return method.rank(index, scan, shortlist(index, scan, Math.max(count, method.shortlist)), areTwins);
}

/** How alike two patterns are, up to 1. */
export function likeness(index: LibraryIndex, a: number, b: number): number {
  return dot(rowOf(index.centres, a, index.dimensions), index.centres, b * index.dimensions);
}

/** Whether scans of one pattern are likely to be taken for the other. */
export function lookAlike(index: LibraryIndex, a: number, b: number): boolean {
  return likeness(index, a, b) >= methodOf(index).lookAlike;
}

export function toCandidate(index: LibraryIndex, { pattern, reference, ...rest }: Ranked): Candidate {
  return { patternId: index.patternIds[pattern]!, referenceId: index.referenceIds[reference]!, ...rest };
}
