import type { Confidence, Cutoffs, MatchingSettings, Outcome, Rule } from './types';

/** Our scores are calibrated to the library, so one pair of cutoffs suits every library. */
export const AUTOMATIC_CUTOFFS: Record<Rule, Cutoffs> = {
  calibrated: { threshold: 0.7, margin: 0.08 },
  cosine: { threshold: 0.7, margin: 0.03 },
};

/** A verdict has high confidence if its score is this far from the cutoffs. Set by hand. */
const CLEAR = 0.08;

export function cutoffsOf(settings: MatchingSettings): Cutoffs {
  const automatic = AUTOMATIC_CUTOFFS[settings.rule];
  return {
    threshold: settings.threshold ?? automatic.threshold,
    margin: settings.margin ?? automatic.margin,
  };
}

export type Decision = Pick<Outcome, 'verdict' | 'confidence' | 'contenders'>;

/** By how much the best of `scores` clears both cutoffs. */
export function safetyMarginOf(
  [best = -Infinity, second = -Infinity]: number[],
  { threshold, margin }: Cutoffs,
): number {
  return best > second ? Math.min(best - threshold, best - second - margin) : -Infinity;
}

/** `scores` are best first. `doubt` is the `Method`'s. */
export function decide(scores: number[], cutoffs: Cutoffs, doubt = CLEAR): Decision {
  const [best = -Infinity] = scores;
  const { threshold, margin } = cutoffs;
  const sureness = (safetyMargin: number): Confidence => (safetyMargin >= CLEAR ? 'high' : 'medium');
  if (best < threshold - doubt)
    return { verdict: 'unknown', confidence: sureness(threshold - doubt - best), contenders: 0 };
  const safetyMargin = safetyMarginOf(scores, cutoffs);
  if (safetyMargin >= 0) return { verdict: 'match', confidence: sureness(safetyMargin), contenders: 0 };
  const contenders = scores.filter((score) => score === best || best - score < margin).length;
  return { verdict: 'uncertain', confidence: 'low', contenders };
}
