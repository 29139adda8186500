import { fewHighest, normalise } from '../../common/vectors';
import type { Plane } from '../pixels/raster';

/** Whether a point of the plane is leather. */
export type Inside = (x: number, y: number) => boolean;

/**
 * A bump or a pit of the grain. Its descriptor is read from its own direction, so a turn does not change it.
 */
export interface Keypoint {
  x: number;
  y: number;
  /** In radians. */
  direction: number;
  /** A unit vector. */
  descriptor: Float32Array;
}

/**
 * Only the strongest are kept, which bounds the cost of pairing. Set by hand, as is the descriptor's shape.
 */
const MOST_KEYPOINTS = 250;
/** A descriptor samples the relief on rings of these radii, in pixels. */
const RINGS = [2.5, 5, 7.5];
/** A keypoint lies at least this many pixels inside the mask, so that all its rings are on leather. */
const REACH = 9;
/** Samples on each ring. */
const SPOKES = 14;
const SPOKE_ANGLE = (2 * Math.PI) / SPOKES;

/** Blurs the rows and writes them as columns, so that two passes blur both ways. */
function blurAndFlip(data: Float32Array, side: number, radius: number): Float32Array {
  const blurred = new Float32Array(data.length);
  for (let y = 0; y < side; y++) {
    let sum = 0;
    for (let x = -radius; x < side; x++) {
      if (x + radius < side) sum += data[y * side + x + radius]!;
      if (x > radius) sum -= data[y * side + x - radius - 1]!;
      if (x >= 0) blurred[x * side + y] = sum / (Math.min(x, radius) + Math.min(side - x, radius + 1));
    }
  }
  return blurred;
}

/** The grain without sensor noise and lighting. Logarithms make it the same in a shadow. */
export function reliefOf({ width: side, data }: Plane): Plane {
  const blur = (greys: Float32Array, radius: number): Float32Array =>
    blurAndFlip(blurAndFlip(greys, side, radius), side, radius);
  const logarithms = new Float32Array(data.length);
  for (let at = 0; at < data.length; at++) logarithms[at] = Math.log(data[at]! + 8);
  const relief = blur(logarithms, 1);
  const lighting = blur(relief, 3);
  for (let at = 0; at < data.length; at++) relief[at]! -= lighting[at]!;
  return { width: side, height: side, data: relief };
}

export function levelAt({ width, data }: Plane, x: number, y: number): number {
  const across = x - Math.floor(x);
  const down = y - Math.floor(y);
  const at = Math.floor(y) * width + Math.floor(x);
  const upper = data[at]! + across * (data[at + 1]! - data[at]!);
  const lower = data[at + width]! + across * (data[at + width + 1]! - data[at + width]!);
  return upper + down * (lower - upper);
}

function readRings(levels: Float32Array, relief: Plane, x: number, y: number, direction: number): void {
  for (let spoke = 0, at = 0; spoke < SPOKES; spoke++) {
    const across = Math.cos(spoke * SPOKE_ANGLE + direction);
    const down = Math.sin(spoke * SPOKE_ANGLE + direction);
    for (let ring = 0; ring < RINGS.length; ring++)
      levels[at++] = levelAt(relief, x + RINGS[ring]! * across, y + RINGS[ring]! * down);
  }
}

function keypointAt(relief: Plane, x: number, y: number): Keypoint {
  const levels = new Float32Array(SPOKES * RINGS.length);
  readRings(levels, relief, x, y, 0);
  let across = 0;
  let down = 0;
  for (let at = 0; at < levels.length; at++) {
    const angle = Math.floor(at / RINGS.length) * SPOKE_ANGLE;
    across += levels[at]! * Math.cos(angle);
    down += levels[at]! * Math.sin(angle);
  }
  const direction = Math.atan2(down, across);
  readRings(levels, relief, x, y, direction);
  return { x, y, direction, descriptor: normalise(levels) };
}

function isPeak({ width, data }: Plane, at: number): boolean {
  const height = Math.abs(data[at]!);
  for (let row = at - width; row <= at + width; row += width)
    for (let near = row - 1; near <= row + 1; near++) if (Math.abs(data[near]!) > height) return false;
  return height > 0;
}

/** The strongest keypoints that are clear of the mask's edge. */
export function keypointsOf(relief: Plane, inside: Inside): Keypoint[] {
  const { width: side, data } = relief;
  const isClear = (x: number, y: number): boolean =>
    inside(x - REACH, y) && inside(x + REACH, y) && inside(x, y - REACH) && inside(x, y + REACH);
  const heights = new Float32Array(data.length);
  for (let y = REACH; y < side - REACH; y++)
    for (let x = REACH, at = y * side + x; x < side - REACH; x++, at++)
      if (isPeak(relief, at) && isClear(x, y)) heights[at] = Math.abs(data[at]!);
  return fewHighest(heights, MOST_KEYPOINTS)
    .filter((at) => heights[at]! > 0)
    .map((at) => keypointAt(relief, at % side, Math.floor(at / side)));
}
