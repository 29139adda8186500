import type { Embedding } from '../common/embedding';
import type { Level } from '../common/level';
import type { LibraryIndex, LibraryStatistics } from './index-data';
import type { WhiteningOptions } from './whitening';

/** A candidate by its positions in the index. */
export interface Ranked {
  pattern: number;
  reference: number;
  score: number;
  /** See `Candidate`. */
  scale?: number;
}

/** A scan or a reference in the index's space. Null stands for a scale that was not looked at. */
export type Levels = (Level | null)[];

/** Tells whether two patterns share a grain by design. It is given only where colour decides between them. */
export type AreTwins = (pattern: number, other: number) => boolean;

/** When `weigh` stops. The counts are of crops. A safety margin is how far a match must clear its cutoffs. */
export interface Stopping {
  /** The fewest that can settle a clear match, which then needs `earlySafetyMargin`. */
  fewest: number;
  earlySafetyMargin: number;
  /** The fewest that a whole photo gets. Only there do the cutoffs apply as they are. */
  photo: number;
  /** What a match from many pictures needs. */
  lateSafetyMargin: number;
  /** The most that are taken: more crops of the same place bring nothing new. */
  most: number;
}

/** All that differs between models in how vectors become a verdict. `Reader` has the rest, in vision. */
export interface Method {
  levelsOf(embedding: Embedding): Levels;
  /** Of one pattern's vectors, row by row: the groups that should be alike, to learn whitening from. */
  alike(rows: Float32Array[][]): Float32Array[][];
  whitening: WhiteningOptions;
  /** `photos` has each pattern's independent photos, already whitened. */
  measureLibrary?(index: LibraryIndex, photos: Levels[][]): LibraryStatistics;
  /** How many patterns have their references compared. */
  shortlist: number;
  /** Best first. */
  rank(index: LibraryIndex, scan: Levels, patterns: number[], areTwins?: AreTwins): Ranked[];
  /** From this cosine between their centres, scans of one pattern are likely to be taken for the other. */
  lookAlike: number;
  /** A best score up to this far below the threshold is "Not sure". Only a lower one is "None of ours". */
  doubt: number;
  /** The same while a likely pattern lacks dyes: a new dye of it scores lower. */
  firstDayDoubt: number;
  stopping: Stopping;
  /** Whether two gathered scans could be of one piece. */
  sameGrain(a: Embedding, b: Embedding): boolean;
}

/** Of patterns in their order, those after the first that count as its rivals. */
export function rivalsIn<Entry extends { pattern: number }>(
  [leader, ...rest]: Entry[],
  areTwins?: AreTwins,
): Entry[] {
  return rest.filter(({ pattern }) => !areTwins?.(pattern, leader!.pattern));
}
