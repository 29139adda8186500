import type { Colour } from '../common/embedding';
import { dotsWithRows } from '../common/kernels/dots';
import { fewHighest, rowOf } from '../common/vectors';
import { dyesDiffer } from './colour';
import type { LibraryIndex } from './library-index';
import { likeness, lookAlike } from './ranking';

/** Only so many of a pattern's nearest neighbours are tested. A longer list would help nobody to act. */
const MOST_NEIGHBOURS = 8;
/** Patterns that are compared with the whole library in one go. It bounds the memory of the cosines. */
const PATTERNS_AT_ONCE = 64;
/** More would not fit side by side on a tablet. */
const LARGEST_GROUP = 6;

/** Two patterns, by their positions in the index. */
export interface LookAlikePair {
  a: number;
  b: number;
  likeness: number;
}

/** The pairs that scans are likely to confuse, the most alike first. */
export function findLookAlikePairs(index: LibraryIndex): LookAlikePair[] {
  const { length: count } = index.patternIds;
  const width = index.centres.length / count;
  const pairs = new Map<number, LookAlikePair>();
  for (let first = 0; first < count; first += PATTERNS_AT_ONCE) {
    const centres = Array.from({ length: Math.min(PATTERNS_AT_ONCE, count - first) }, (_, offset) =>
      rowOf(index.centres, first + offset, width),
    );
    for (const [offset, cosines] of dotsWithRows(centres, index.centres).entries()) {
      for (const other of fewHighest(cosines, MOST_NEIGHBOURS + 1)) {
        const [a, b] = [Math.max(first + offset, other), Math.min(first + offset, other)];
        if (a !== b && lookAlike(index, a, b))
          pairs.set(a * count + b, { a, b, likeness: likeness(index, a, b) });
      }
    }
  }
  return [...pairs.values()].sort((x, y) => y.likeness - x.likeness);
}

/** Every member is like every other: a chain of similar grains must not become one huge group. */
export function groupLookAlikes(index: LibraryIndex): { members: number[]; likeness: number }[] {
  const groups: { members: number[]; likeness: number }[] = [];
  const homes = new Map<number, number[]>();
  for (const { a, b, likeness } of findLookAlikePairs(index)) {
    if (homes.has(a) && homes.has(b)) continue;
    const newcomer = homes.has(a) ? b : a;
    const home = homes.get(a) ?? homes.get(b);
    if (home && home.length < LARGEST_GROUP && home.every((member) => lookAlike(index, member, newcomer))) {
      home.push(newcomer);
      homes.set(newcomer, home);
      continue;
    }
    const members = [b, a];
    groups.push({ members, likeness });
    for (const member of members) if (!homes.has(member)) homes.set(member, members);
  }
  return groups;
}

/** The dye of each of a pattern's references; null where it is unknown. */
export function coloursOf({ colours, firstReference }: LibraryIndex, pattern: number): (Colour | null)[] {
  const first = firstReference[pattern]!;
  return Array.from({ length: firstReference[pattern + 1]! - first }, (_, offset) => {
    const [lightness, a, b] = rowOf(colours, first + offset, 3);
    return Number.isNaN(lightness) ? null : [lightness!, a!, b!];
  });
}

/** Whether colour alone can tell all these patterns apart. */
export function differInDye(index: LibraryIndex, patterns: number[]): boolean {
  const colours = patterns.map((pattern) => coloursOf(index, pattern));
  return colours.every((own, at) => colours.slice(0, at).every((other) => dyesDiffer(own, other)));
}
