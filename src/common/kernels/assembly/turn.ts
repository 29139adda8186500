import { total } from './pixels';

/** Positions between two pixels. */
const PHASES = 64;

/** With 32 bits for the fraction, so that a row is walked by additions alone. */
function inPhases(pixels: f64): i64 {
  return <i64>(pixels * PHASES * 4294967296.0);
}

function weighted(at: usize, weight: usize): v128 {
  return f32x4.mul(v128.load(at), v128.load32_splat(weight));
}

/**
 * Samples a plane along turned rows. `left` and `top` place the 4 x 4 pixels behind the middle of the
 * result, and `weights` holds four for each phase.
 */
export function sampleTurned(
  from: usize,
  stride: i32,
  left: f64,
  top: f64,
  cos: f64,
  sin: f64,
  weights: usize,
  width: i32,
  height: i32,
  to: usize,
): void {
  const line = stride * 4;
  const dx = -(<f64>(width - 1)) / 2;
  const stepU = inPhases(cos);
  const stepV = inPhases(sin);
  for (let y = 0; y < height; y++) {
    const dy = <f64>y - <f64>(height - 1) / 2;
    let exactU = inPhases(left + cos * dx - sin * dy + 0.5 / PHASES);
    let exactV = inPhases(top + sin * dx + cos * dy + 0.5 / PHASES);
    for (let x = 0; x < width; x++, to += 4, exactU += stepU, exactV += stepV) {
      const u = <u32>(exactU >> 32);
      const v = <u32>(exactV >> 32);
      const down = weights + (v % PHASES) * 16;
      const at = from + (v / PHASES) * line + (u / PHASES) * 4;
      const upper = f32x4.add(weighted(at, down), weighted(at + line, down + 4));
      const lower = f32x4.add(weighted(at + 2 * line, down + 8), weighted(at + 3 * line, down + 12));
      store<f32>(to, total(f32x4.mul(f32x4.add(upper, lower), v128.load(weights + (u % PHASES) * 16))));
    }
  }
}

/** Columns may become rows, and only about this many rows stay in the cache while they are filled. */
const STRIP = 32;

/** Four pixels, from `to` on in the direction of `step`, which is 1 or -1. */
function storeAlong(to: usize, step: i32, pixels: v128): void {
  if (step > 0) v128.store(to, pixels);
  else v128.store(to - 12, i32x4.shuffle(pixels, pixels, 3, 2, 1, 0));
}

/** Four rows of four pixels, whose columns become rows. */
function swapBlock(from: usize, line: i32, to: usize, stepX: i32, stepY: i32): void {
  const a = v128.load(from);
  const b = v128.load(from + line);
  const c = v128.load(from + 2 * line);
  const d = v128.load(from + 3 * line);
  const upperLeft = i32x4.shuffle(a, b, 0, 4, 1, 5);
  const lowerLeft = i32x4.shuffle(c, d, 0, 4, 1, 5);
  const upperRight = i32x4.shuffle(a, b, 2, 6, 3, 7);
  const lowerRight = i32x4.shuffle(c, d, 2, 6, 3, 7);
  storeAlong(to, stepY, i64x2.shuffle(upperLeft, lowerLeft, 0, 2));
  storeAlong(to + 4 * stepX, stepY, i64x2.shuffle(upperLeft, lowerLeft, 1, 3));
  storeAlong(to + 8 * stepX, stepY, i64x2.shuffle(upperRight, lowerRight, 0, 2));
  storeAlong(to + 12 * stepX, stepY, i64x2.shuffle(upperRight, lowerRight, 1, 3));
}

/** Copies each pixel (x, y) to x * `stepX` + y * `stepY` pixels from `corner`. */
export function scatterPixels(
  from: usize,
  width: i32,
  height: i32,
  corner: usize,
  stepX: i32,
  stepY: i32,
): void {
  const inBlocks = stepY === 1 || stepY === -1 ? height & ~3 : 0;
  for (let left = 0; left < (width & ~3); left += STRIP) {
    const right = min(left + STRIP, width & ~3);
    for (let y = 0; y < inBlocks; y += 4)
      for (let x = left; x < right; x += 4)
        swapBlock(from + 4 * (y * width + x), 4 * width, corner + 4 * (y * stepY + x * stepX), stepX, stepY);
  }
  for (let y = 0; y < height; y++)
    for (let x = y < inBlocks ? width & ~3 : 0; x < width; x++)
      store<u32>(corner + 4 * (y * stepY + x * stepX), load<u32>(from + 4 * (y * width + x)));
}
