import type { Confidence, Cutoffs, MatchingSettings, Outcome, Rule } from './types';

/** Our scores are calibrated to the library, so one pair of cutoffs suits every library. */
export const AUTOMATIC_CUTOFFS: Record<Rule, Cutoffs> = {
  calibrated: { threshold: 0.7, margin: 0.08 },
  cosine: { threshold: 0.7, margin: 0.03 },
};

/** A best score up to this far below the threshold earns a second shot; lower is none of ours. */
const DOUBT = 0.08;
/** This far from the cutoffs, a verdict is sure. */
const CLEAR = 0.08;

export function cutoffsOf(settings: MatchingSettings): Cutoffs {
  const automatic = AUTOMATIC_CUTOFFS[settings.rule];
  return {
    threshold: settings.threshold ?? automatic.threshold,
    margin: settings.margin ?? automatic.margin,
  };
}

export type Decision = Pick<Outcome, 'verdict' | 'confidence' | 'contenders'>;

/** `scores` are best first. */
export function decide(scores: number[], { threshold, margin }: Cutoffs): Decision {
  const [best = -Infinity, second = -Infinity] = scores;
  const sureness = (room: number): Confidence => (room >= CLEAR ? 'high' : 'medium');
  if (best < threshold - DOUBT)
    return { verdict: 'unknown', confidence: sureness(threshold - DOUBT - best), contenders: 0 };
  const room = Math.min(best - threshold, best - second - margin);
  if (room >= 0 && best > second) return { verdict: 'match', confidence: sureness(room), contenders: 0 };
  const contenders = scores.filter((score) => score === best || best - score < margin).length;
  return { verdict: 'uncertain', confidence: 'low', contenders };
}
