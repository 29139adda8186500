import { FEWEST_PYRAMID_ROWS, type Embedding } from '../common/embedding';
import type { Level } from '../common/level';
import type { LibraryIndex } from './library-index';
import { PYRAMID_METHOD } from './pyramid-method';
import type { Rule } from './types';
import { COSINE_METHOD, VIEWS_METHOD } from './views-method';

/** A candidate by its positions in the index. */
export interface Ranked {
  pattern: number;
  reference: number;
  score: number;
}

/** Of patterns in their order, those after the first that count as its rivals. */
export type RivalsIn = <Entry extends { pattern: number }>(ordered: Entry[]) => Entry[];

/** In glimpses, and in room: by how much a match clears its cutoffs. `weigh` applies it. */
export interface Stopping {
  /** So many can settle a clear match, with `earlyRoom`. */
  fewest: number;
  earlyRoom: number;
  /** The least that a whole photo gets. Only there do the bare cutoffs decide. */
  photo: number;
  /** What a match from many pictures needs. */
  lateRoom: number;
  /** After so many, more of the same place bring nothing new. */
  most: number;
}

/** All that differs between models in how vectors become a verdict. `Reader` has the rest, in vision. */
export interface Method {
  /** For each row; null for one that was not looked at. */
  levelsOf(embedding: Embedding): (Level | null)[];
  /** Of one pattern's vectors, row by row: the groups that should be alike, to learn whitening from. */
  alike(rows: Float32Array[][]): Float32Array[][];
  /** The higher, the less is whitened. */
  ridge: number;
  /** How many patterns have their references compared. */
  shortlist: number;
  /** Best first. */
  rank(index: LibraryIndex, scan: (Level | null)[], patterns: number[], rivalsIn: RivalsIn): Ranked[];
  /** A best score up to this far below the threshold is doubt. Only a lower one sends a hide to the rejects. */
  doubt: number;
  stopping: Stopping;
  /** Whether two gathered scans could be of one piece. */
  sameGrain(a: Embedding, b: Embedding): boolean;
}

/** Stored vectors do not name their kind of model, but the number of their rows tells. */
export function methodOf({ scales, rule = 'calibrated' }: { scales: number; rule?: Rule }): Method {
  if (rule === 'cosine') return COSINE_METHOD;
  return scales >= FEWEST_PYRAMID_ROWS ? PYRAMID_METHOD : VIEWS_METHOD;
}

export function methodFor({ vectors, dimensions }: Embedding): Method {
  return methodOf({ scales: vectors.length / dimensions });
}
