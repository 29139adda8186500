import type { Mask } from '../../common/mask';
import type { Raster } from '../pixels/raster';
import type { Feed } from '../runtime/runtime';

/** One input of the grain model: a tile of the picture, at one scale, place and angle. */
export interface Crop {
  picture: Float32Array;
  /** How much of each cell is leather. Only for a model that takes a mask; all of it if left out. */
  mask?: Float32Array;
}

/** The crops that can be cut from one picture. Each belongs to a row of the embedding. */
export interface CropSource {
  /** For each row, how many are worth taking. */
  wanted: number[];
  /** How many go into the next run, after `taken` crops. Several at once keep the threads busier. */
  together: (taken: number) => number;
  /** A higher ordinal gives another spot or turn, as far as the model allows. */
  cut(row: number, ordinal: number): Crop;
}

/** All that differs between models in how a picture becomes vectors. `Method` has the rest, in matching. */
export interface Reader {
  /** The short side down to which a picture may be reduced. */
  leastSide: number;
  /** Whether the model takes a mask. */
  takesMask: boolean;
  crops(raster: Raster, mask: Mask, purpose: 'reference' | 'query'): CropSource;
  /** What the network takes besides the pictures. */
  otherFeeds(crops: Crop[]): Feed[];
}

/**
 * The order in which the pyramid levels get their crops. The middle levels say most, so they go first. The
 * finest tell look-alikes apart, so they follow.
 */
const ROW_ORDER = [2, 4, 1, 5, 3, 0];

/**
 * Plans up to `count` more crops. Each goes to the row that has the fewest, counting those of earlier shots.
 */
export function nextRound(
  { wanted }: CropSource,
  cropCounts: number[],
  earlierCropCounts: number[],
  count: number,
): { row: number; ordinal: number }[] {
  const planned = [...cropCounts];
  const total = (row: number): number => planned[row]! + (earlierCropCounts[row] ?? 0);
  const rank = (row: number): number => (cropCounts.length > 2 ? ROW_ORDER.indexOf(row) : row);
  const round = [];
  while (round.length < count) {
    const open = [...wanted.keys()].filter((row) => planned[row]! < wanted[row]!);
    const [row] = open.sort((a, b) => total(a) - total(b) || rank(a) - rank(b));
    if (row === undefined) break;
    round.push({ row, ordinal: total(row) });
    planned[row]!++;
  }
  return round;
}
