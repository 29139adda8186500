import type { Embedding } from '../../common/embedding';
import { levelsIn } from '../../common/level';
import { dot } from '../../common/vectors';
import { countCrops } from '../evidence';
import type { Method, Stopping } from '../method';
import { alignAll } from './alignment';
import { unpackDirection, type Calibration } from './calibration';
import { measureScales, probe, raiseOf } from './library-statistics';
import { scoresOf, standingOf } from './score';

/** Cosines that nearly all looks at one real piece reach: of a single crop, and of many. */
const LEAST = { crop: 0.45, many: 0.7 };
const MANY_CROPS = 6;

/** For each size that `b` has seen, the best cosine with that size or a neighbour in `a`. */
function agreements(a: Embedding, b: Embedding): number[] {
  const known = levelsIn(a, true);
  return levelsIn(b, true).flatMap((level, row) => {
    const near = known.slice(Math.max(0, row - 1), row + 2).filter((other) => other !== null);
    return level && near.length > 0 ? Math.max(...near.map(({ grain }) => dot(grain, level.grain))) : [];
  });
}

function sameGrain(a: Embedding, b: Embedding): boolean {
  const cosines = agreements(a, b);
  const share = Math.min(1, (Math.min(countCrops([a]), countCrops([b])) - 1) / (MANY_CROPS - 1));
  const least = LEAST.crop + share * (LEAST.many - LEAST.crop);
  // With no size in common yet, only the dye can speak against it.
  return cosines.reduce((sum, cosine) => sum + cosine - least, 0) >= 0;
}

export function stoppingOf({ earlySafetyMargin, lateSafetyMargin }: Calibration): Stopping {
  return { fewest: 3, earlySafetyMargin, photo: 12, lateSafetyMargin, most: 24 };
}

/** For a model that sees a photo at several scales. */
export function pyramidMethod(calibration: Calibration): Method {
  return {
    levelsOf: (embedding) => levelsIn(embedding, true),
    // The scales are meant to differ, so only photos at one scale show what to shrink.
    alike: (rows) => rows,
    whitening: { strength: 1, photosForHalf: 10, prior: calibration.commonDirections.map(unpackDirection) },
    measureLibrary(index, photos) {
      const scales = measureScales(index, photos);
      return {
        ...scales,
        raise: raiseOf(probe({ ...index, ...scales }, photos), photos.length, calibration),
      };
    },
    shortlist: 24,
    rank(index, scan, patterns, areTwins) {
      if (patterns.length === 0) return [];
      const alignments = alignAll(index, scan, patterns);
      // Where codes share a grain by design, that they match each other says nothing about strangers.
      const raise = areTwins ? 0 : index.raise;
      const scores = scoresOf(standingOf(index, scan, alignments, areTwins), calibration, raise);
      return alignments.map(({ pattern, reference, offset }, place) => ({
        pattern,
        reference,
        score: scores[place]!,
        scale: Math.SQRT2 ** offset,
      }));
    },
    // One pair of patterns in twenty reaches it, in the photo sets of docs/accuracy.md.
    lookAlike: 0.75,
    doubt: calibration.doubt,
    firstDayDoubt: calibration.firstDayDoubt,
    stopping: stoppingOf(calibration),
    sameGrain,
  };
}
