import { dotsWithRows } from '../common/kernels/dots';
import type { Level } from '../common/level';
import { dot, fewHighest, meanOf, rowOf } from '../common/vectors';
import type { LibraryIndex } from './library-index';
import { methodOf, type Ranked, type RivalsIn } from './method';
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
  scan: (Level | null)[],
  { count = 0, expectTwins }: RankOptions = {},
): Ranked[] {
  const rivalsIn: RivalsIn = ([leader, ...rest]) =>
    rest.filter(({ pattern }) => !expectTwins || !lookAlike(index, pattern, leader!.pattern));
  return methodOf(index).rank(index, scan, shortlist(index, scan, count), rivalsIn);
}

/** Those with the nearest centres, so that a scan's cost hardly grows with the library. */
export function shortlist(index: LibraryIndex, scan: (Level | null)[], atLeast = 0): number[] {
  const count = Math.max(atLeast, methodOf(index).shortlist);
  if (count >= index.patternIds.length) return [...index.patternIds.keys()];
  const mean = meanOf(scan.flatMap((level) => level?.grain ?? []));
  return fewHighest(dotsWithRows([mean], index.centres)[0]!, count);
}

const SAME_GRAIN = 0.86;

/** How alike two patterns are, up to 1. */
export function likeness(index: LibraryIndex, a: number, b: number): number {
  return dot(rowOf(index.centres, a, index.dimensions), index.centres, b * index.dimensions);
}

/** Whether scans of one pattern are likely to be taken for the other. */
export function lookAlike(index: LibraryIndex, a: number, b: number): boolean {
  return likeness(index, a, b) >= SAME_GRAIN;
}

export function toCandidate(index: LibraryIndex, { pattern, reference, score }: Ranked): Candidate {
  return {
    patternId: index.patternIds[pattern]!,
    referenceId: index.referenceIds[reference]!,
    score: score,
  };
}
