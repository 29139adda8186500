import type { Embedding } from '../common/embedding';
import { isCopy } from './duplicates';
import { connect } from './groups';
import type { LibraryIndex } from './library-index';
import { findSimilar } from './match';
import type { Candidate } from './types';
import { AUTOMATIC_CUTOFFS } from './verdict';

/** Different shots that a pattern needs at least, and the number that is enough. */
export const FEWEST_PHOTOS = 3;
export const ENOUGH_PHOTOS = 5;

export interface Advice {
  /** The photo is nearly the same as one that the pattern has, so it teaches nothing. */
  duplicate: boolean;
  /** Another pattern that a scan of this photo would be taken for. */
  looksLike: Candidate | null;
  /** Different shots with this one, and how many more are wanted. */
  photos: number;
  morePhotos: number;
}

/** Advice on adding `next` to a pattern. `taught` are the pattern's references so far, without `next`. */
export function coach(index: LibraryIndex, patternId: string, taught: Embedding[], next: Embedding): Advice {
  const similar = findSimilar(index, next, 2);
  const own = similar.find((candidate) => candidate.patternId === patternId);
  const other = similar.find((candidate) => candidate !== own);
  const { threshold, margin } = AUTOMATIC_CUTOFFS[index.rule];
  const confusable = other && other.score >= threshold && other.score + margin > (own?.score ?? -Infinity);
  const photos = connect([...taught, next], isCopy).length;
  return {
    duplicate: taught.some((embedding) => isCopy(embedding, next)),
    looksLike: confusable ? other : null,
    photos,
    morePhotos: Math.max(0, ENOUGH_PHOTOS - photos),
  };
}
