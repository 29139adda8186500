import type { OnProgress } from '../common/progress';
import { groupByShot } from './duplicates';
import { groupByPattern } from './groups';
import { buildIndex } from './library-index';
import { match } from './match';
import type { MatchingSettings, Outcome, ReferenceEmbedding } from './types';

/**
 * A third of each pattern's shots is left out at a time. Each fold builds the index anew, which is most of
 * a check's time, and a misfiled photo stands out against two thirds as well as against all.
 */
const FOLDS = 3;

/**
 * What a scan of each reference gives, in a library without its shot. By reference id.
 * A pattern's only shot cannot be left out, so it has no outcome.
 */
export function scanHeldOut(
  references: ReferenceEmbedding[],
  settings: MatchingSettings,
  onProgress?: OnProgress,
): Map<string, Outcome> {
  const folds = new Map<ReferenceEmbedding, number>();
  for (const shots of groupByPattern(references).map(groupByShot))
    if (shots.length > 1) shots.forEach((shot, at) => shot.forEach((photo) => folds.set(photo, at % FOLDS)));
  const outcomes = new Map<string, Outcome>();
  for (const fold of new Set(folds.values())) {
    const taught = references.filter((photo) => folds.get(photo) !== fold);
    const index = buildIndex(taught, settings.rule);
    for (const photo of references.filter((each) => folds.get(each) === fold)) {
      outcomes.set(photo.id, match(index, [photo.embedding], settings));
      onProgress?.({ done: outcomes.size, total: folds.size });
    }
  }
  return outcomes;
}
