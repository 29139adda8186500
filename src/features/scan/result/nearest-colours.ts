import type { Colour } from '../../../common/embedding';
import { dyeDifference, isGrosslyUnlike } from '../../../matching/dye';
import type { PatternColour } from '../../../pack/catalogue/colours';

/** With the button for the rest, a row of a phone. */
const MOST_OFFERED = 3;

/**
 * The colours that a piece may have, the nearest first. A swatch comes from another camera and light, so this
 * only shortens a person's choice. It leaves out what is plainly another dye, and what has no swatch.
 */
export function nearestColours(colours: PatternColour[], seen: Colour | null | undefined): PatternColour[] {
  if (!seen) return [];
  return colours
    .flatMap((colour) => {
      const dye = colour.swatch?.dye;
      return dye && !isGrosslyUnlike(dye, seen) ? { colour, difference: dyeDifference(dye, seen) } : [];
    })
    .sort((a, b) => a.difference - b.difference)
    .slice(0, MOST_OFFERED)
    .map(({ colour }) => colour);
}
