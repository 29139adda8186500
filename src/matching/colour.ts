import type { Colour } from '../common/embedding';
import { dyeDifference } from './dye';
import type { LibraryIndex } from './library-index';
import type { Ranked } from './method';
import { lookAlike } from './ranking';

// The limits are in units of `dyeDifference`, and were set by hand.
/** Beyond this difference, two colours are two dyes even if the camera or the lamp has changed. */
export const OTHER_DYE = 20;
/** A change of lamp can explain this much, so it decides nothing. */
const TOLERANCE = 3;
/** The score that a pattern loses for each further unit of difference. */
const COST_PER_UNIT = 0.015;
/** From here on, the cost gives the right dye the lead that a match needs. */
const DECISIVE = 10;

/**
 * Gives the patterns that share the leader's grain the leader's score, less a cost for being further
 * from the piece's colour than the nearest of them. Colour never makes a match of another grain.
 */
export function letColourDecide(index: LibraryIndex, ranked: Ranked[], colour: Colour): Ranked[] {
  const leader = ranked[0];
  if (!leader) return ranked;
  const twins = ranked.filter(
    ({ pattern }) => pattern === leader.pattern || lookAlike(index, pattern, leader.pattern),
  );
  const distances = twins.map(({ pattern }) => differenceToPattern(index, pattern, colour));
  const nearest = Math.min(...distances);
  if (twins.length < 2 || Number.isNaN(nearest)) return ranked;
  const cost = (distance: number): number =>
    nearest > OTHER_DYE ? 0 : COST_PER_UNIT * Math.max(0, distance - nearest - TOLERANCE);
  return ranked
    .map((entry) => {
      const distance = distances[twins.indexOf(entry)];
      if (distance === undefined) return entry;
      // Within the tolerance the nearest colour still leads, by too little for a match.
      return { ...entry, score: leader.score - cost(distance) - (distance > nearest ? 1e-3 : 0) };
    })
    .sort((a, b) => b.score - a.score);
}

/** Whether colour alone can tell two sets of photos apart: none of the one has a dye of the other. */
export function dyesDiffer(some: (Colour | null)[], others: (Colour | null)[]): boolean {
  const distances = some.flatMap((a) => others.flatMap((b) => (a && b ? dyeDifference(a, b) : [])));
  return distances.length > 0 && Math.min(...distances) >= DECISIVE;
}

/** To the pattern's nearest reference; NaN if none has a colour. */
function differenceToPattern(index: LibraryIndex, pattern: number, colour: Colour): number {
  const { colours, firstReference } = index;
  let nearest = NaN;
  for (let at = 3 * firstReference[pattern]!; at < 3 * firstReference[pattern + 1]!; at += 3) {
    const distance = dyeDifference([colours[at]!, colours[at + 1]!, colours[at + 2]!], colour);
    if (Number.isNaN(nearest) || distance < nearest) nearest = distance;
  }
  return nearest;
}
