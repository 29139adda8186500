import { dotsWithRows } from '../common/kernels/dots';
import { levelsIn, type Level } from '../common/level';
import { dot, fuse } from '../common/vectors';
import { closeness, scoreOf } from './closeness';
import { FULL_SCALE, type LibraryIndex } from './index-data';
import { rivalsIn, type Method, type Ranked } from './method';
import { USUAL_PHOTO_SPREAD } from './spreads';

// For models that see the whole square at once: the first built-in one, and users' own.
/**
 * The weight of the cosine with a pattern's centre. The rest goes to its nearest reference, which helps a
 * pattern that covers several articles.
 */
const CENTRE_WEIGHT = 0.7;
/** How much the threshold follows the spread between a library's photos. */
const SPREAD_WEIGHT = 0.6;
/**
 * The threshold also follows the mean closeness of this many runners-up, by `CROWD_WEIGHT`. `USUAL_CROWD` is
 * its usual value.
 */
const CROWD = 4;
const USUAL_CROWD = 0.5;
const CROWD_WEIGHT = 0.3;
/** The closeness that scores 0.7. */
const ENOUGH_EVIDENCE = 1.72;
/** The cosine that nearly all pairs of scans of one real piece reach. */
const ONE_PIECE = 0.7;

/**
 * Turns a scan's cosines into scores. Less is asked in a library whose patterns vary much from photo to
 * photo, and more of a scan that is near many patterns at once. `rivals` are the runners-up, best first.
 */
function scorer(spread: number, rivals: number[]): (cosine: number) => number {
  let crowd = 0;
  for (let i = 0; i < CROWD; i++) crowd += (i < rivals.length ? closeness(rivals[i]!) : USUAL_CROWD) / CROWD;
  const needed =
    ENOUGH_EVIDENCE + SPREAD_WEIGHT * (spread - USUAL_PHOTO_SPREAD) + CROWD_WEIGHT * (crowd - USUAL_CROWD);
  return (cosine) => scoreOf(closeness(cosine) - needed);
}

/** The cosine with a pattern, at the pair of scales that agree best: the two distances may differ. */
function compare(index: LibraryIndex, pattern: number, query: Float32Array[], weight: number): Ranked {
  const { scales, dimensions, firstReference } = index;
  const [first, end] = [firstReference[pattern]!, firstReference[pattern + 1]!];
  const rows = index.references.subarray(first * scales * dimensions, end * scales * dimensions);
  const nearest = { reference: first, cosine: -1 };
  let centre = -1;
  for (const dots of dotsWithRows(query, rows)) {
    for (let scale = 0; scale < scales; scale++) {
      let sum = 0;
      for (let reference = first; reference < end; reference++) {
        const cosine = dots[(reference - first) * scales + scale]! / FULL_SCALE;
        if (cosine > nearest.cosine) Object.assign(nearest, { reference, cosine });
        sum += cosine;
      }
      centre = Math.max(centre, sum / (index.sumLengths[pattern * scales + scale] || 1));
    }
  }
  return {
    pattern,
    reference: nearest.reference,
    score: Math.min(1, weight * centre + (1 - weight) * nearest.cosine),
  };
}

function byCosine(
  index: LibraryIndex,
  scan: (Level | null)[],
  patterns: number[],
  centreWeight: number,
): Ranked[] {
  const query = scan.flatMap((level) => level?.grain ?? []);
  return patterns
    .map((pattern) => compare(index, pattern, query, centreWeight))
    .sort((a, b) => b.score - a.score);
}

export const VIEWS_METHOD: Method = {
  levelsOf: (embedding) => levelsIn(embedding, false),
  alike: (rows) => [rows.flat()],
  whitening: { strength: 0.25, photosForHalf: 0, prior: [] },
  shortlist: 24,
  rank(index, scan, patterns, areTwins) {
    const compared = byCosine(index, scan, patterns, CENTRE_WEIGHT);
    const toScore = scorer(
      index.spread,
      rivalsIn(compared, areTwins).map(({ score }) => score),
    );
    return compared.map((entry) => ({ ...entry, score: toScore(entry.score) }));
  },
  lookAlike: 0.86,
  doubt: 0.08,
  firstDayDoubt: 0.08,
  stopping: { fewest: 2, earlySafetyMargin: 0.12, photo: 4, lateSafetyMargin: 0, most: 4 },
  sameGrain: (a, b) => dot(fuse([a]), fuse([b])) >= ONE_PIECE,
};

/** LeatherMatch-AI's rule, on the vectors of any model: the best plain cosine for each pattern. */
export const COSINE_METHOD: Method = {
  ...VIEWS_METHOD,
  alike: () => [],
  shortlist: Infinity,
  rank: (index, scan, patterns) => byCosine(index, scan, patterns, 0),
};
