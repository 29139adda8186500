import type { Colour } from '../common/embedding';
import { dyeDifference } from './dye';
import type { ReferenceEmbedding } from './types';

/**
 * A pattern needs at least this many dyes. One cannot show how a grain changes with the dye: on real hides,
 * the second brings most of the gain that five bring.
 */
const FEWEST_DYES = 2;
/**
 * Two photos further apart than this (CIE94) show different dyes. Two photos of one material lie within 4.3,
 * and other lamps add to that. Over four fifths of the pairs of real dyes of one pattern lie beyond it.
 */
const LEAST_DYE_DIFFERENCE = 8;

/** Vectors that came without a photo have no colour. Each counts as a dye, as nothing says otherwise. */
export function areOtherDyes(a: Colour | null, b: Colour | null): boolean {
  return !a || !b || dyeDifference(a, b) > LEAST_DYE_DIFFERENCE;
}

/** `colours` are those of one pattern's references. */
export function showsTooFewDyes(colours: (Colour | null)[]): boolean {
  const dyes: (Colour | null)[] = [];
  for (const colour of colours) {
    if (dyes.every((dye) => areOtherDyes(dye, colour))) dyes.push(colour);
    if (dyes.length >= FEWEST_DYES) return false;
  }
  return true;
}

/** Whether one pattern's references show too few dyes for its other dyes to be recognised reliably. */
export function needsAnotherDye(references: ReferenceEmbedding[]): boolean {
  return showsTooFewDyes(references.map(({ embedding }) => embedding.colour));
}
