import { dotsWithRows } from '../../common/kernels/dots';
import { highestOf } from '../../common/vectors';
import { closeness } from '../closeness';
import { FULL_SCALE, type LibraryIndex } from '../index-data';
import type { Levels } from '../method';

/** Scales differ by the square root of two, so this covers half to twice the taught distance. */
const MOST_OFFSET = 2;

// These four were set by trial on the photo sets of docs/accuracy.md. Half as much again changes little.
/** The closeness that each step of scale offset costs: most scans are taken from the taught distance. */
const OFFSET_COST = 0.1;
/** The rest goes to the nearest single reference, which helps a pattern that covers several articles. */
const CENTRE_WEIGHT = 0.7;
/** A scale counts less where the library's patterns resemble each other. */
const NEIGHBOUR_WEIGHT = -1.5;
/** A scale counts less where blur has emptied the scan. */
const DETAIL_WEIGHT = 0.4;

/** One level of the scan, beside the level of a pattern that it is compared with. */
interface LevelPair {
  /** The pattern's scale. */
  scale: number;
  closeness: number;
  /** The references' `Level.detail`, less the scan's. */
  lostDetail: number;
}

/** A scan against one pattern, at the scale offset that suits it best. */
export interface Alignment {
  pattern: number;
  /** The reference that is nearest to the scan. */
  reference: number;
  /** Positive where the scan was taken from nearer than the references. */
  offset: number;
  pairs: LevelPair[];
  /** The weighted mean over the pairs, less the offset's cost. Patterns are ranked by it. */
  closeness: number;
}

/** For each level of the scan, its cosine with every level of each of the pattern's references. */
function cosinesWith(index: LibraryIndex, pattern: number, scan: Levels): (Float32Array | null)[] {
  const width = index.scales * index.dimensions;
  const [first, end] = [index.firstReference[pattern]!, index.firstReference[pattern + 1]!];
  const rows = index.references.subarray(first * width, end * width);
  const cosines = dotsWithRows(
    scan.flatMap((level) => level?.grain ?? []),
    rows,
  );
  return scan.map((level) => level && cosines.shift()!);
}

/** A change of distance shifts every level alike, so all levels must agree at one offset. */
function align(index: LibraryIndex, pattern: number, scan: Levels): Alignment {
  const { scales, sumLengths, details, neighbourCloseness } = index;
  const first = index.firstReference[pattern]!;
  const count = index.firstReference[pattern + 1]! - first;
  const cosines = cosinesWith(index, pattern, scan);
  const fewestPairs = Math.min(2, scan.filter(Boolean).length);
  const byReference = new Float64Array(count);
  let best: Alignment = { pattern, reference: first, offset: 0, pairs: [], closeness: -1 };
  for (let offset = -MOST_OFFSET; offset <= MOST_OFFSET; offset++) {
    const pairs: LevelPair[] = [];
    let [weights, weighted] = [0, 0];
    byReference.fill(0);
    for (let row = 0; row < scan.length; row++) {
      const level = scan[row];
      const scale = row + offset;
      const at = pattern * scales + scale;
      if (!level || scale < 0 || scale >= scales || sumLengths[at] === 0) continue;
      let sum = 0;
      let nearest = -1;
      for (let reference = 0; reference < count; reference++) {
        const cosine = cosines[row]![reference * scales + scale]! / FULL_SCALE;
        sum += cosine;
        nearest = Math.max(nearest, cosine);
        byReference[reference]! += cosine;
      }
      const close = closeness((CENTRE_WEIGHT * sum) / sumLengths[at]! + (1 - CENTRE_WEIGHT) * nearest);
      const weight = Math.exp(NEIGHBOUR_WEIGHT * neighbourCloseness[scale]! + DETAIL_WEIGHT * level.detail);
      weights += weight;
      weighted += weight * close;
      pairs.push({ scale, closeness: close, lostDetail: details[at]! - level.detail });
    }
    const mean = weighted / weights - OFFSET_COST * Math.abs(offset);
    if (pairs.length >= fewestPairs && mean > best.closeness)
      best = { pattern, reference: first + highestOf(byReference), offset, pairs, closeness: mean };
  }
  return best;
}

/** Best first. */
export function alignAll(index: LibraryIndex, scan: Levels, patterns: number[]): Alignment[] {
  return patterns.map((pattern) => align(index, pattern, scan)).sort((a, b) => b.closeness - a.closeness);
}
