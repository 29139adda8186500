import { dotsWithRows } from '../common/kernels/dots';
import type { Level } from '../common/level';
import { highestOf } from '../common/vectors';
import { closeness, FULL_SCALE } from './closeness';
import type { LibraryIndex } from './library-index';
import { USUAL_SPREAD } from './spreads';

/** Sizes differ by the square root of two, so this covers half to twice the taught distance. */
const MOST_SHIFT = 2;
const SHIFT_COST = 0.2;
/** The rest goes to the nearest single reference, which helps a pattern that covers several articles. */
const CENTRE_WEIGHT = 0.5;

/** One size of the scan, beside the size of a pattern that it is compared with. */
export interface Pair {
  /** Midway between the two, counted from the smallest. */
  size: number;
  closeness: number;
  scanDetail: number;
  /** The mean of the references', and the highest. */
  taughtDetail: number;
  sharpestDetail: number;
  steadiness: number;
  /** How much better than usual the photos agree at this size: the pattern's, and the library's. */
  ownSpread: number;
  librarySpread: number;
}

export interface Diagonal {
  pattern: number;
  /** The share of its references that are scans from the floor. */
  confirmed: number;
  /** The reference that is nearest to the scan. */
  reference: number;
  shift: number;
  pairs: Pair[];
  /** What patterns are ranked by. */
  closeness: number;
}

/** For each size of the scan, its cosine with every size of each of the pattern's references. */
function cosinesWith(index: LibraryIndex, pattern: number, scan: (Level | null)[]): (Float32Array | null)[] {
  const width = index.scales * index.dimensions;
  const [first, end] = [index.firstReference[pattern]!, index.firstReference[pattern + 1]!];
  const rows = index.references.subarray(first * width, end * width);
  const cosines = dotsWithRows(
    scan.flatMap((level) => level?.grain ?? []),
    rows,
  );
  return scan.map((level) => level && cosines.shift()!);
}

/** A change of distance shifts every size alike, so all sizes must agree at one shift. */
function bestDiagonal(index: LibraryIndex, pattern: number, scan: (Level | null)[]): Diagonal {
  const { scales, sumLengths, details, steadinesses, spreads, librarySpreads } = index;
  const first = index.firstReference[pattern]!;
  const count = index.firstReference[pattern + 1]! - first;
  const cosines = cosinesWith(index, pattern, scan);
  const fewestPairs = Math.min(2, scan.filter(Boolean).length);
  const confirmed = index.confirmed[pattern]!;
  const byReference = new Float64Array(count);
  let best: Diagonal = {
    pattern,
    confirmed,
    reference: first,
    shift: 0,
    pairs: [],
    closeness: -1,
  };
  for (let shift = -MOST_SHIFT; shift <= MOST_SHIFT; shift++) {
    const pairs: Pair[] = [];
    byReference.fill(0);
    for (let row = 0; row < scan.length; row++) {
      const level = scan[row];
      const scale = row + shift;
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
      pairs.push({
        size: row + shift / 2,
        closeness: closeness((CENTRE_WEIGHT * sum) / sumLengths[at]! + (1 - CENTRE_WEIGHT) * nearest),
        scanDetail: level.detail,
        taughtDetail: details[at]!,
        sharpestDetail: index.sharpestDetails[at]!,
        steadiness: steadinesses[at]!,
        ownSpread: spreads[at]! - USUAL_SPREAD,
        librarySpread: librarySpreads[scale]! - USUAL_SPREAD,
      });
    }
    if (pairs.length < fewestPairs) continue;
    const sum = pairs.reduce((total, pair) => total + pair.closeness, 0);
    const mean = sum / pairs.length - SHIFT_COST * Math.abs(shift);
    if (mean > best.closeness)
      best = {
        pattern,
        confirmed,
        reference: first + highestOf(byReference),
        shift,
        pairs,
        closeness: mean,
      };
  }
  return best;
}

/** Best first. */
export function diagonalsOf(index: LibraryIndex, scan: (Level | null)[], patterns: number[]): Diagonal[] {
  return patterns
    .map((pattern) => bestDiagonal(index, pattern, scan))
    .sort((a, b) => b.closeness - a.closeness);
}
