import { SAME_SHOT } from './duplicates';
import { dot, meanOf, normalise } from './vectors';

// docs/calibration.md explains the method and where these numbers come from.
const USUAL_SPREAD = 2.2;
const [LOOSEST, TIGHTEST] = [1.4, 2.8];
/** The usual spread counts as this many photos, so that a tiny library cannot swing it. */
const USUAL_SPREAD_PHOTOS = 4;
const SPREAD_WEIGHT = 0.6;

const CROWD = 4;
const USUAL_CROWD = 0.5;
const CROWD_WEIGHT = 0.3;

/** The evidence that scores 0.7, and the score's slope below the knee. */
const ENOUGH_EVIDENCE = 1.72;
const SLOPE = 0.2;
const KNEE = 0.9;

/** Rises by one each time the distance shrinks by a factor of e: 0.99 against 0.98 is as large a lead as 0.8 against 0.6. */
export function closeness(cosine: number): number {
  return -Math.log(Math.max(1 - cosine, 1e-4));
}

/** How close a photo typically is to the other photos of its pattern, given a unit vector for each photo. */
export function measureSpread(patterns: Float32Array[][]): number {
  let [sum, count] = [USUAL_SPREAD * USUAL_SPREAD_PHOTOS, USUAL_SPREAD_PHOTOS];
  for (const photos of patterns.filter(({ length }) => length > 1)) {
    const mean = meanOf(photos);
    for (const photo of photos) {
      const cosine = dot(photo, normalise(mean.map((value, i) => value - photo[i]! / photos.length)));
      if (cosine >= SAME_SHOT) continue;
      sum += closeness(cosine);
      count++;
    }
  }
  return Math.min(Math.max(sum / count, LOOSEST), TIGHTEST);
}

/**
 * Turns a scan's cosines into scores. Less is asked in a library whose patterns vary much from photo to
 * photo, and more of a scan that is near many patterns at once. `rivals` are the runners-up, best first.
 */
export function scorer(spread: number, rivals: number[]): (cosine: number) => number {
  let crowd = 0;
  for (let i = 0; i < CROWD; i++) crowd += (i < rivals.length ? closeness(rivals[i]!) : USUAL_CROWD) / CROWD;
  const needed =
    ENOUGH_EVIDENCE + SPREAD_WEIGHT * (spread - USUAL_SPREAD) + CROWD_WEIGHT * (crowd - USUAL_CROWD);
  return (cosine) => {
    const score = 0.7 + SLOPE * (closeness(cosine) - needed);
    return score <= KNEE ? score : KNEE + (1 - KNEE) * Math.tanh((score - KNEE) / (1 - KNEE));
  };
}
