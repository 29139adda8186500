import type { Dye } from '../common/dye';
import type { Colour } from '../common/embedding';
import { compareDyes } from '../matching/dye';
import { SNAPSHOT_SIDE, type Fit, type Move, type Snapshot } from '../vision/tracking/geometric-verification';
import type { Seen } from './types';

/**
 * A piece that is uncovered, or aimed at again, lies within this share of the square and this angle of where it
 * lay. Set by hand.
 */
const NEAR = { shift: 0.15, turn: Math.PI / 6 };
/**
 * The same piece misfits by less than this share of what its own halves do. Set by hand: on photos of regular
 * grains, another part of the photo misfit by 0.8 or more of that, and the same part, turned, mostly by under 0.4.
 */
const SHARE_OF_MISFIT = 0.5;

/** What a piece is known again by. It has no dye if it could not be read. */
export type Marks = Pick<Seen, 'snapshot' | 'dye' | 'twoPieces'>;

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

type MoveBetween = (before: Snapshot, after: Snapshot) => Promise<Fit | undefined>;

/** The piece's left and right half, each as a spot of its own. */
function halvesOf({ grey, mask }: Snapshot): [Snapshot, Snapshot] {
  const { side, cells } = mask ?? { side: 2, cells: new Uint8Array(4).fill(255) };
  const columns = [...cells].flatMap((value, at) => (value > 127 ? at % side : [])).sort((a, b) => a - b);
  const middle = columns[columns.length >> 1] ?? 0;
  const half = (isLeft: boolean): Snapshot => ({
    grey,
    mask: { side, cells: cells.map((value, at) => (at % side < middle === isLeft ? value : 0)) },
  });
  return [half(true), half(false)];
}

function isNear({ a, b, left, top }: Move): boolean {
  const middle = SNAPSHOT_SIDE / 2;
  const shift = Math.hypot((a - b - 1) * middle + left, (b + a - 1) * middle + top);
  return shift <= NEAR.shift * SNAPSHOT_SIDE && Math.abs(Math.atan2(b, a)) <= NEAR.turn;
}

/**
 * The one test for the same piece: keypoints show the same bumps in the same places. An embossing plate makes the
 * same bumps in many hides, so the dye must agree too, and only the latest piece may have moved far.
 */
export async function isSamePiece(
  known: Marks,
  now: Marks,
  moveBetween: MoveBetween,
  isLatest = true,
): Promise<boolean> {
  if (!known.snapshot || !now.snapshot) return false;
  // Two pieces together are neither of the two.
  if (known.dye && now.dye && (!known.twoPieces !== !now.twoPieces || hasOtherHue(known.dye, now.dye)))
    return false;
  const fit = await moveBetween(known.snapshot, now.snapshot);
  if (!fit || !(isLatest || isNear(fit))) return false;
  // Any two pieces of a regular grain fit about as well as one half of a piece fits its other half.
  const repeat = await moveBetween(...halvesOf(now.snapshot));
  return !repeat || 1 - fit.likeness < SHARE_OF_MISFIT * (1 - repeat.likeness);
}
