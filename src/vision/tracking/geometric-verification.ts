import { dotsWithRows } from '../../common/kernels/dots';
import type { Mask } from '../../common/mask';
import { highestOf, joined } from '../../common/vectors';
import { keypointsOf, levelAt, reliefOf, type Inside, type Keypoint } from './keypoints';
import type { Plane } from '../pixels/raster';

/** A piece as it lay: the square in grey, and the mask that says which part of it is the piece. */
export interface Snapshot {
  grey: Plane;
  mask: Pick<Mask, 'side' | 'cells'> | null;
}

/** The side of a snapshot, in pixels. */
export const SNAPSHOT_SIDE = 128;

/**
 * A similarity transform: a shift, a turn and a change of scale. It takes (x, y) to (a x - b y + left, b x +
 * a y + top).
 */
export interface Move {
  a: number;
  b: number;
  left: number;
  top: number;
}

/** A move under which two pictures agree. */
export interface Fit extends Move {
  /** The middle correlation of the blocks that overlap, up to 1. */
  likeness: number;
}

type Pair = Record<'from' | 'to', Keypoint>;

const UNMOVED: Move = { a: 1, b: 0, left: 0, top: 0 };
// The limits below were set by hand.
/** Only this many of the best keypoint pairs propose a move. The cost grows with its square. */
const PAIRS_TRIED = 30;
/** How far a pair may be from a move and still be an inlier: in pixels of the snapshot, and in radians. */
const TOLERANCE = { place: 2, direction: 0.6 };
/** The side, in pixels, of the blocks whose correlation checks a move. */
const BLOCK = 12;
/** A move is accepted only if at least this many blocks are alike under it. */
const FEWEST_BLOCKS = 8;
/** Two blocks are alike above this correlation. */
const ALIKE = 0.5;

function insideOf({ grey, mask }: Snapshot): Inside {
  const scale = (mask?.side ?? 0) / grey.width;
  return (x, y) =>
    Math.min(x, y) >= 0 &&
    Math.max(x, y) < grey.width - 1 &&
    (!mask || mask.cells[Math.floor(y * scale) * mask.side + Math.floor(x * scale)]! > 127);
}

/** Pairs each keypoint with the one that has the nearest descriptor. The best pairs come first. */
function pairUp(from: Keypoint[], to: Keypoint[]): Pair[] {
  if (from.length === 0 || to.length === 0) return [];
  const descriptor = (keypoints: Keypoint[]): Float32Array[] => keypoints.map((each) => each.descriptor);
  const pairs = dotsWithRows(descriptor(from), joined(descriptor(to))).map((likenesses, place) => {
    const likest = highestOf(likenesses);
    return { from: from[place]!, to: to[likest]!, likeness: likenesses[likest]! };
  });
  return pairs.sort((a, b) => b.likeness - a.likeness);
}

/** The move that fits the pairs best, by least squares. */
function moveFitting(pairs: Pair[]): Move {
  let [fromX, fromY, toX, toY] = [0, 0, 0, 0];
  for (const { from, to } of pairs) {
    fromX += from.x / pairs.length;
    fromY += from.y / pairs.length;
    toX += to.x / pairs.length;
    toY += to.y / pairs.length;
  }
  let [along, across, spread] = [0, 0, 0];
  for (const { from, to } of pairs) {
    const x = from.x - fromX;
    const y = from.y - fromY;
    along += x * (to.x - toX) + y * (to.y - toY);
    across += x * (to.y - toY) - y * (to.x - toX);
    spread += x * x + y * y;
  }
  const [a, b] = [along / spread, across / spread];
  return { a, b, left: toX - a * fromX + b * fromY, top: toY - b * fromX - a * fromY };
}

function turnsBy({ from, to }: Pair, turn: number): boolean {
  return Math.cos(to.direction - from.direction - turn) > Math.cos(TOLERANCE.direction);
}

function agreeing(pairs: Pair[], { a, b, left, top }: Move): Pair[] {
  const turn = Math.atan2(b, a);
  const followers = [];
  for (let at = 0; at < pairs.length; at++) {
    const pair = pairs[at]!;
    const { from, to } = pair;
    if (Math.abs(a * from.x - b * from.y + left - to.x) >= TOLERANCE.place) continue;
    if (Math.abs(b * from.x + a * from.y + top - to.y) < TOLERANCE.place && turnsBy(pair, turn))
      followers.push(pair);
  }
  return followers;
}

/** Whether the line between two keypoints keeps about its length, and turns as they do. */
function moveTogether(first: Pair, second: Pair): boolean {
  const fromX = second.from.x - first.from.x;
  const fromY = second.from.y - first.from.y;
  const toX = second.to.x - first.to.x;
  const toY = second.to.y - first.to.y;
  const stretch = Math.log((toX ** 2 + toY ** 2) / (fromX ** 2 + fromY ** 2)) / 2;
  const turn = Math.atan2(fromX * toY - fromY * toX, fromX * toX + fromY * toY);
  return Math.abs(stretch) < 0.2 && turnsBy(first, turn) && turnsBy(second, turn);
}

/** The move with the most inliers, as in RANSAC. Any two pairs propose one. */
function likeliestMove(pairs: Pair[]): Move | undefined {
  let best: Pair[] = [];
  for (let first = 1; first < Math.min(PAIRS_TRIED, pairs.length); first++) {
    for (let second = 0; second < first; second++) {
      if (!moveTogether(pairs[first]!, pairs[second]!)) continue;
      const followers = agreeing(pairs, moveFitting([pairs[first]!, pairs[second]!]));
      if (followers.length > best.length) best = followers;
    }
  }
  return best.length > 2 ? moveFitting(best) : undefined;
}

type MaskedRelief = { relief: Plane; inside: Inside };

/** The correlation of one block with its place after the move. Undefined unless both are leather. */
function likenessAt(
  from: MaskedRelief,
  to: MaskedRelief,
  move: Move,
  left: number,
  top: number,
): number | undefined {
  let shared = 0;
  let fromEnergy = 0;
  let toEnergy = 0;
  for (let y = top; y < top + BLOCK; y++) {
    for (let x = left; x < left + BLOCK; x++) {
      const movedX = move.a * x - move.b * y + move.left;
      const movedY = move.b * x + move.a * y + move.top;
      if (!from.inside(x, y) || !to.inside(movedX, movedY)) return undefined;
      const here = from.relief.data[y * from.relief.width + x]!;
      const there = levelAt(to.relief, movedX, movedY);
      shared += here * there;
      fromEnergy += here * here;
      toEnergy += there * there;
    }
  }
  return shared / Math.sqrt(fromEnergy * toEnergy);
}

/** Most of the overlap must agree, since the edge of a piece may show under the one laid on it. */
function fitOf(from: MaskedRelief, to: MaskedRelief, move: Move | undefined): Fit | undefined {
  if (!move) return undefined;
  const likenesses: number[] = [];
  for (let top = 4; top + BLOCK < SNAPSHOT_SIDE; top += BLOCK) {
    for (let left = 4; left + BLOCK < SNAPSHOT_SIDE; left += BLOCK) {
      const likeness = likenessAt(from, to, move, left, top);
      if (likeness !== undefined) likenesses.push(likeness);
    }
  }
  const alike = likenesses.filter((likeness) => likeness > ALIKE).length;
  if (alike < Math.max(FEWEST_BLOCKS, 0.55 * likenesses.length)) return undefined;
  // A featureless block has no correlation at all.
  const sorted = likenesses.map((likeness) => likeness || 0).sort((a, b) => a - b);
  return { ...move, likeness: sorted[sorted.length >> 1]! };
}

/**
 * Whether two pictures show the very same leather, however it was shifted, turned or shaded. Two pieces of
 * one pattern are alike to the model, but their bumps and pits do not lie in the same places.
 */
export function keypointsMatch(before: Snapshot, after: Snapshot): boolean {
  return moveBetween(before, after) !== undefined;
}

/** How the same leather has moved in the picture; undefined if it is not the same. */
export function moveBetween(before: Snapshot, after: Snapshot): Fit | undefined {
  const from = { relief: reliefOf(before.grey), inside: insideOf(before) };
  const to = { relief: reliefOf(after.grey), inside: insideOf(after) };
  const unmoved = fitOf(from, to, UNMOVED);
  if (unmoved) return unmoved;
  const move = likeliestMove(
    pairUp(keypointsOf(from.relief, from.inside), keypointsOf(to.relief, to.inside)),
  );
  return fitOf(from, to, move);
}
