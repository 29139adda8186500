import { dotsWithRows } from '../../common/kernels/dots';
import { cosinesWithRest, fewHighest, joined, meanOf, normalise } from '../../common/vectors';
import { closeness } from '../closeness';
import type { LibraryIndex, LibraryStatistics } from '../index-data';
import type { Levels } from '../method';
import { shortlist } from '../shortlist';
import { AUTOMATIC_CUTOFFS } from '../verdict';
import { alignAll } from './alignment';
import type { Calibration } from './calibration';
import { clearsMargin, standingOf, surplusOf, type Standing } from './score';

/** Statistics come from at most so many patterns or photos, so that their cost hardly grows with the library. */
const MOST_SAMPLES = 128;
const NEIGHBOURS = 3;
/** Enough patterns to hold a probe's leader and its cohort. */
const PROBE_SHORTLIST = 12;

/** What real libraries measure, and for how many samples that counts beside a library's own. */
const USUAL_NEIGHBOUR = { closeness: 0.5, samples: 2 };
/** The closeness of a real photo to the other dyes of its pattern. */
const USUAL_CONSISTENCY = 1.5;
/** Photos that are closer than this are copies, or of one hide under one lamp. */
const CLOSEST = 2.6;

/**
 * The share of a library's own photos that may match another pattern, when their own is left out.
 * It is above the limit for strangers, because references are sharper than scans.
 */
const FALSE_ACCEPTS = 0.08;
/** A library of this many patterns gets half the raise that it measures: fewer are too noisy to trust. */
const PATTERNS_FOR_HALF = 8;
/** Two codes with one grain would ask for a raise that nothing could pass. */
const MOST_RAISE = 0.35;

function evenSample<Item>(items: Item[]): Item[] {
  const count = Math.min(MOST_SAMPLES, items.length);
  return Array.from({ length: count }, (_, at) => items[Math.floor((at * items.length) / count)]!);
}

function meanWithPrior(values: number[], prior: { closeness: number; samples: number }): number {
  const sum = values.reduce((total, value) => total + value, prior.closeness * prior.samples);
  return sum / (values.length + prior.samples);
}

/** `grains` has each pattern's vectors at one scale. */
function neighbourClosenessOf(grains: Float32Array[][]): number {
  if (grains.length < 2) return USUAL_NEIGHBOUR.closeness;
  const centres = grains.map((vectors) => normalise(meanOf(vectors)));
  const values = dotsWithRows(evenSample(centres), joined(centres)).map((cosines) => {
    // The nearest is the pattern itself.
    const nearest = fewHighest(cosines, NEIGHBOURS + 1).slice(1);
    const capped = nearest.map((other) => Math.min(CLOSEST, closeness(cosines[other]!)));
    return capped.reduce((sum, value) => sum + value) / nearest.length;
  });
  return meanWithPrior(values, USUAL_NEIGHBOUR);
}

/** Each of a pattern's photos at one scale is compared with the mean of the others. */
function consistencyOf(vectors: Float32Array[], lacksDyes: boolean): number {
  if (vectors.length < 2) return 0;
  const cosine = cosinesWithRest(vectors).reduce((sum, value) => sum + value) / vectors.length;
  // That photos of one dye agree says little of the next dye, so it never asks more of a match.
  return Math.min(lacksDyes ? USUAL_CONSISTENCY : CLOSEST, closeness(cosine)) - USUAL_CONSISTENCY;
}

/** `photos` has each pattern's independent photos, already whitened. */
export function measureScales(
  { scales, lacksDyes }: LibraryIndex,
  photos: Levels[][],
): Omit<LibraryStatistics, 'raise'> {
  const grains = photos.map((pattern) =>
    Array.from({ length: scales }, (_, scale) => pattern.flatMap((levels) => levels[scale]?.grain ?? [])),
  );
  return {
    neighbourCloseness: Float32Array.from({ length: scales }, (_, scale) =>
      neighbourClosenessOf(grains.map((pattern) => pattern[scale]!).filter(({ length }) => length > 0)),
    ),
    consistency: Float32Array.from(
      grains.flatMap((pattern, at) => pattern.map((vectors) => consistencyOf(vectors, lacksDyes[at] === 1))),
    ),
  };
}

/** The library's own photos, each asked as a stranger: of the library without its pattern. */
export function probe(index: LibraryIndex, photos: Levels[][]): Standing[] {
  if (photos.length < 2) return [];
  const all = photos.flatMap((pattern, own) => pattern.map((levels) => ({ own, levels })));
  return evenSample(all).map(({ own, levels }) => {
    const others = shortlist(index, levels, PROBE_SHORTLIST).filter((pattern) => pattern !== own);
    return standingOf(index, levels, alignAll(index, levels, others));
  });
}

/**
 * The raise that keeps the false accepts among `probes` to their share. In a range of look-alikes, a stranger
 * is likely to be one more of them, and the larger the range, the nearer it comes.
 */
export function raiseOf(probes: Standing[], patterns: number, calibration: Calibration): number {
  const surpluses = probes
    .filter((standing) => clearsMargin(standing, AUTOMATIC_CUTOFFS.calibrated.margin))
    .map((standing) => surplusOf(standing, calibration, 0))
    .sort((a, b) => b - a);
  const needed = surpluses[Math.floor(FALSE_ACCEPTS * probes.length)] ?? 0;
  const trust = patterns ** 2 / (patterns ** 2 + PATTERNS_FOR_HALF ** 2);
  return trust * Math.min(MOST_RAISE, Math.max(0, needed));
}
