import type { Embedding } from '../common/embedding';
import type { RetakeReason } from '../common/retake';
import { SLOPE_BELOW } from './closeness';
import { letColourDecide } from './colour';
import { project, type LibraryIndex } from './library-index';
import type { Method, Ranked } from './method';
import { methodOf } from './methods';
import { rank, toCandidate } from './ranking';
import type { Candidate, MatchingSettings, Outcome } from './types';
import { cutoffsOf, decide } from './verdict';

const CANDIDATES = 5;
/** A photo that is not first with its own pattern nearly always has it among so many. */
const LIKELY_PATTERNS = 3;

/** A new dye of a pattern that was taught in one can score low, so a near miss is then no stranger yet. */
export function lacksDyes(index: LibraryIndex, ranked: Pick<Ranked, 'pattern'>[]): boolean {
  return ranked.slice(0, LIKELY_PATTERNS).some(({ pattern }) => index.lacksDyes[pattern] === 1);
}

/** A library's `raise` guards against look-alikes. It makes more answers "Not sure", and none "None of ours". */
export function doubtOf(
  limits: Pick<Method, 'doubt' | 'firstDayDoubt'>,
  isFirstDay: boolean,
  raise: number,
): number {
  return (isFirstDay ? limits.firstDayDoubt : limits.doubt) + SLOPE_BELOW * raise;
}

/**
 * Several shots of one piece are fused, and held against the bare cutoffs: a scan's verdict comes from `weigh`.
 * A `retakeReason` overrules the verdict and keeps the candidates.
 */
export function match(
  index: LibraryIndex,
  shots: Embedding[],
  settings: MatchingSettings,
  retakeReason: RetakeReason | null = null,
): Outcome {
  const byGrain = rank(index, project(index, shots), { expectTwins: settings.colourDecides });
  const colour = settings.colourDecides ? shots.at(-1)?.colour : null;
  const ranked = colour ? letColourDecide(index, byGrain, colour) : byGrain;
  const candidates = ranked.slice(0, CANDIDATES).map((entry) => toCandidate(index, entry));
  const cutoffs = cutoffsOf(settings);
  if (retakeReason)
    return { verdict: 'retake', confidence: 'low', contenders: 0, retakeReason, candidates, cutoffs };
  return {
    ...decide(
      candidates.map(({ score }) => score),
      cutoffs,
      doubtOf(methodOf(index), lacksDyes(index, ranked), settings.colourDecides ? 0 : index.raise),
    ),
    retakeReason,
    candidates,
    cutoffs,
  };
}

export function findSimilar(index: LibraryIndex, embedding: Embedding, count: number): Candidate[] {
  return rank(index, project(index, [embedding]), { count })
    .slice(0, count)
    .map((entry) => toCandidate(index, entry));
}
