import type { Embedding } from '../common/embedding';
import type { LibraryIndex } from './library-index';
import { match } from './match';
import type { MatchingSettings } from './types';

/** Whether a photo's first view is so sure a match that its other views need not be run. */
export function isClearMatch(index: LibraryIndex, firstView: Embedding, settings: MatchingSettings): boolean {
  const { verdict, confidence } = match(index, [firstView], settings);
  return verdict === 'match' && confidence === 'high';
}
