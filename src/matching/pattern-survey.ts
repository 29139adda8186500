import type { LibraryIndex } from './library-index';
import { coloursOf, differInDye, findLookAlikePairs } from './look-alikes';
import { showsTooFewDyes } from './readiness';
import type { MatchingSettings } from './types';

/** What the library's photos say about how well one pattern can be recognised. */
export interface PatternSurvey {
  needsAnotherDye: boolean;
  /** The patterns that scans of it are likely to be taken for, the most alike first. */
  lookAlikeIds: string[];
}

/** By pattern id. It reads the index alone, so it is quick once that is built. */
export function surveyPatterns(index: LibraryIndex, settings: MatchingSettings): Map<string, PatternSurvey> {
  const surveys = index.patternIds.map((_, pattern): PatternSurvey => ({
    needsAnotherDye: showsTooFewDyes(coloursOf(index, pattern)),
    lookAlikeIds: [],
  }));
  for (const { a, b } of findLookAlikePairs(index)) {
    if (settings.colourDecides && differInDye(index, [a, b])) continue;
    surveys[a]!.lookAlikeIds.push(index.patternIds[b]!);
    surveys[b]!.lookAlikeIds.push(index.patternIds[a]!);
  }
  return new Map(index.patternIds.map((id, pattern) => [id, surveys[pattern]!]));
}
