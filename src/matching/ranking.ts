import type { LibraryIndex } from './library-index';
import type { Candidate } from './types';
import { dot, rowOf } from './vectors';

/** A candidate by its positions in the index. */
export interface Ranked {
  pattern: number;
  reference: number;
  score: number;
}

/** Only this many patterns have their references compared, so a scan's cost hardly grows with the library. */
const SHORTLIST = 16;
const CENTRE_WEIGHT = 0.7;

/** At least `count` patterns for a projected query, best first. */
export function rank(index: LibraryIndex, query: Float32Array, count = SHORTLIST): Ranked[] {
  const nearCentre = Float32Array.from(index.patternIds, (_, pattern) =>
    dot(query, index.centres, pattern * index.dimensions),
  );
  const shortlist =
    index.rule === 'cosine' ? [...nearCentre.keys()] : highest(nearCentre, Math.max(count, SHORTLIST));
  return shortlist
    .map((pattern) => {
      const nearest = nearestReference(index, pattern, query);
      if (index.rule === 'cosine') return nearest;
      return {
        ...nearest,
        score: CENTRE_WEIGHT * nearCentre[pattern]! + (1 - CENTRE_WEIGHT) * nearest.score,
      };
    })
    .sort((a, b) => b.score - a.score);
}

function nearestReference(index: LibraryIndex, pattern: number, query: Float32Array): Ranked {
  const nearest = { pattern, reference: index.firstReference[pattern]!, score: -Infinity };
  for (let reference = nearest.reference; reference < index.firstReference[pattern + 1]!; reference++) {
    const score = dot(query, index.references, reference * index.dimensions);
    if (score > nearest.score) Object.assign(nearest, { reference, score });
  }
  return nearest;
}

/** Positions of the highest values, without sorting them all. */
function highest(values: Float32Array, count: number): number[] {
  const best: number[] = [];
  values.forEach((value, position) => {
    if (best.length === count && value <= values[best[count - 1]!]!) return;
    const place = best.findLastIndex((other) => values[other]! >= value) + 1;
    best.splice(place, 0, position);
    best.length = Math.min(best.length, count);
  });
  return best;
}

const SAME_GRAIN = 0.88;

/** How alike two patterns are, up to 1. */
export function likeness(index: LibraryIndex, a: number, b: number): number {
  return dot(rowOf(index.centres, a, index.dimensions), index.centres, b * index.dimensions);
}

/** Whether scans of one pattern are likely to be taken for the other. */
export function lookAlike(index: LibraryIndex, a: number, b: number): boolean {
  return likeness(index, a, b) >= SAME_GRAIN;
}

export function toCandidate(index: LibraryIndex, { pattern, reference, score }: Ranked): Candidate {
  return {
    patternId: index.patternIds[pattern]!,
    referenceId: index.referenceIds[reference]!,
    score: Math.min(score, 1),
  };
}
