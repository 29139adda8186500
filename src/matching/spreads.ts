import { cosinesWithRest } from '../common/vectors';
import { closeness } from './closeness';
import { SAME_SHOT } from './duplicates';

/** What real libraries measure. It counts as `photos`, so that a tiny library cannot swing the spread. */
export const USUAL_PHOTO_SPREAD = 2.2;
const PHOTO_SPREAD = { photos: 4, loosest: 1.4, tightest: 2.8 };

/** How close a photo typically is to the other photos of its pattern, given a unit vector for each photo. */
export function measureSpread(patterns: Float32Array[][]): number {
  const { photos, loosest, tightest } = PHOTO_SPREAD;
  // Repeats of one shot are left out.
  const cosines = patterns.flatMap(cosinesWithRest).filter((cosine) => cosine < SAME_SHOT);
  const sum = cosines.reduce((total, cosine) => total + closeness(cosine), USUAL_PHOTO_SPREAD * photos);
  return Math.min(Math.max(sum / (cosines.length + photos), loosest), tightest);
}
