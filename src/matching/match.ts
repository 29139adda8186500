import type { Embedding } from '../common/embedding';
import type { RetakeReason } from '../common/retake';
import { letColourDecide } from './colour';
import { project, type LibraryIndex } from './library-index';
import { rank, toCandidate } from './ranking';
import type { Candidate, MatchingSettings, Outcome } from './types';
import { dot } from './vectors';
import { cutoffsOf, decide } from './verdict';

const CANDIDATES = 5;
/** Turned views of one piece stay above 0.8; other materials seldom reach 0.7. */
const SAME_PIECE = 0.7;

/** Several shots of one piece are fused. A `retakeReason` overrules the verdict and keeps the candidates. */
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

/** Whether `next` shows the same leather as the earlier shots, known to the library or not. */
export function samePiece(index: LibraryIndex, earlier: Embedding[], next: Embedding): boolean {
  return earlier.length === 0 || dot(project(index, earlier)[0]!, project(index, [next])[0]!) >= SAME_PIECE;
}
