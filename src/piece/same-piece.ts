import type { Dye } from '../common/dye';
import type { Colour } from '../common/embedding';
import { compareDyes } from '../matching/dye';
import type { Spot } from '../vision/same-spot';
import type { Seen } from './types';

/** What a piece is known again by. It has no dye if it could not be read. */
export type Marks = Pick<Seen, 'spot' | 'dye' | 'twoPieces'>;

/** A shadow changes a colour's lightness, and its strength in step. */
function inLightOf([lightness]: Colour, [own, a, b]: Colour): Colour {
  const gain = (lightness + 16) / (own + 16);
  return [lightness, a * gain, b * gain];
}

function hasOtherHue(before: Dye, now: Dye): boolean {
  const unshaded = { colour: inLightOf(before.colour, now.colour), table: null };
  return (
    compareDyes(before, now) === 'other' &&
    compareDyes({ colour: before.colour, table: null }, unshaded) === 'other'
  );
}

/**
 * The one test for the same piece: keypoints show the same bumps in the same places. Two things overrule them.
 * An embossed grain repeats in every dye, and two pieces together are neither of the two.
 */
export async function isSamePiece(
  known: Marks,
  now: Marks,
  sameSpot: (before: Spot, after: Spot) => Promise<boolean>,
): Promise<boolean> {
  if (!known.spot || !now.spot) return false;
  if (known.dye && now.dye && (!known.twoPieces !== !now.twoPieces || hasOtherHue(known.dye, now.dye)))
    return false;
  return sameSpot(known.spot, now.spot);
}
