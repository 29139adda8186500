import type { Mask } from '../../common/mask';
import { boxBlur } from '../../vision/pixels/box-blur';

// These three are set by eye.
/** What changes over more than this share of the side is taken for light, not grain. */
const LIGHT_REACH = 1 / 10;
/** The median pixel lies this many grey levels from the middle, which clips little of any grain. */
const MEDIAN_CONTRAST = 26;
/** A flatter picture is not raised any further, or its noise would pass for grain. */
const LEAST_CONTRAST = 0.008;

/** Keeps the logarithm of a nearly black pixel from outweighing the rest. */
const BLACK_OFFSET = 8;
const PIXELS_SAMPLED = 4001;

/** A square part of a picture, in shares of the picture's side. */
export interface Crop {
  left: number;
  top: number;
  side: number;
}

/**
 * Turns a square of RGBA pixels into grey, in place, with even light and a fixed contrast. Two dyes of one
 * grain then look alike. `isGrain` says where to measure the contrast, in shares of the side.
 */
export function evenGrey(
  pixels: Uint8ClampedArray,
  side: number,
  isGrain: (x: number, y: number) => boolean = () => true,
): void {
  // Light and dye multiply, so as logarithms they can be subtracted.
  const levels = new Float32Array(side * side);
  for (let at = 0; at < levels.length; at++) {
    const luma = 0.299 * pixels[4 * at]! + 0.587 * pixels[4 * at + 1]! + 0.114 * pixels[4 * at + 2]!;
    levels[at] = Math.log(luma + BLACK_OFFSET);
  }
  const light = boxBlur(levels, side, Math.round(side * LIGHT_REACH));
  const deviations: number[] = [];
  for (let sample = 0; sample < PIXELS_SAMPLED; sample++) {
    const at = Math.floor((sample * levels.length) / PIXELS_SAMPLED);
    if (isGrain((at % side) / side, at / levels.length)) deviations.push(Math.abs(levels[at]! - light[at]!));
  }
  const contrast = deviations.sort((a, b) => a - b)[deviations.length >> 1];
  if (contrast === undefined) return evenGrey(pixels, side);
  const gain = MEDIAN_CONTRAST / Math.max(contrast, LEAST_CONTRAST);
  for (let at = 0; at < levels.length; at++)
    pixels[4 * at] = pixels[4 * at + 1] = pixels[4 * at + 2] = 128 + gain * (levels[at]! - light[at]!);
}

/**
 * How much to enlarge the scan, and each reference, so that all show their grain at one size. A scale says how
 * many times larger the grain is in the scan than in that reference. Nothing is made smaller than its frame.
 */
export function equalScale(scales: number[]): { scan: number; references: number[] } {
  const scan = 1 / Math.min(1, ...scales);
  return { scan, references: scales.map((scale) => scale * scan) };
}

/** The part that fills the frame at this enlargement: around the leather's centre, or else the picture's. */
export function cropFor(enlargement: number, mask?: Mask | null): Crop {
  let [x, y, weight] = [0, 0, 0];
  mask?.cells.forEach((cell, at) => {
    x += (cell * ((at % mask.side) + 0.5)) / mask.side;
    y += (cell * (Math.floor(at / mask.side) + 0.5)) / mask.side;
    weight += cell;
  });
  const side = 1 / enlargement;
  const start = (sum: number): number =>
    Math.min(1 - side, Math.max(0, (weight > 0 ? sum / weight : 0.5) - side / 2));
  return { left: start(x), top: start(y), side };
}
