import { decide } from '../../../matching/verdict';

const CUTOFFS = { threshold: 0.7, margin: 0.04 };

/** The real verdict for scores given best first, such as `{ A: 0.9, B: 0.4 }`. */
export function outcomeOf(scores) {
  const candidates = Object.entries(scores).map(([patternId, score]) => ({
    patternId,
    referenceId: '',
    score,
  }));
  return { ...decide(Object.values(scores), CUTOFFS), retakeReason: null, candidates, cutoffs: CUTOFFS };
}
