/** The score's slope below the knee. It is never fitted, so that a threshold set by hand keeps its meaning. */
const SLOPE = 0.2;
/**
 * A pyramid's slope below the automatic threshold. Its whitening packs strangers 1.8 times closer together there,
 * as measured on the sets of docs/accuracy.md. This spreads them out again, so that a lower threshold set by hand
 * lets in as many as it did without that whitening.
 */
export const SLOPE_BELOW = 1.8 * SLOPE;
const KNEE = 0.9;

/** Rises by one each time the distance shrinks by a factor of e: 0.99 against 0.98 is as large a lead as 0.8 against 0.6. */
export function closeness(cosine: number): number {
  return -Math.log(Math.max(1 - cosine, 1e-4));
}

/** The score of a closeness that exceeds what is needed by `surplus`. It bends towards 1. */
export function scoreOf(surplus: number, slopeBelow = SLOPE): number {
  const score = 0.7 + (surplus < 0 ? slopeBelow : SLOPE) * surplus;
  return score <= KNEE ? score : KNEE + (1 - KNEE) * Math.tanh((score - KNEE) / (1 - KNEE));
}
