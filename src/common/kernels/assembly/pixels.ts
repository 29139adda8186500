// These work on several pixels at a time, so each may touch a few past the end of a row.

export function total(values: v128): f32 {
  const pairs = f32x4.add(values, f32x4.shuffle(values, values, 2, 3, 0, 1));
  return f32x4.extract_lane(pairs, 0) + f32x4.extract_lane(pairs, 1);
}

function channel(pixels: v128, shift: i32, weight: f32): v128 {
  const levels = v128.and(i32x4.shr_u(pixels, shift), i32x4.splat(255));
  return f32x4.mul(f32x4.convert_i32x4_s(levels), f32x4.splat(weight));
}

/** RGBA, with `stride` pixels from row to row, to a plane of floats. */
export function mixChannels(
  from: usize,
  stride: i32,
  width: i32,
  height: i32,
  red: f32,
  green: f32,
  blue: f32,
  to: usize,
): void {
  for (let y = 0; y < height; y++, from += stride * 4, to += width * 4) {
    for (let x = 0; x < width * 4; x += 16) {
      const pixels = v128.load(from + x);
      const sum = f32x4.add(channel(pixels, 0, red), channel(pixels, 8, green));
      v128.store(to + x, f32x4.add(sum, channel(pixels, 16, blue)));
    }
  }
}

function storeDown(to: usize, line: i32, values: v128): void {
  v128.store32_lane(to, values, 0);
  v128.store32_lane(to + line, values, 1);
  v128.store32_lane(to + 2 * line, values, 2);
  v128.store32_lane(to + 3 * line, values, 3);
}

/**
 * Filters down the columns and writes them as rows, so that the same loop serves both directions.
 * It takes sixteen at a time, since a single sum would wait on each addition.
 */
export function filterAndTranspose(
  from: usize,
  width: i32,
  firsts: usize,
  weights: usize,
  count: i32,
  outputs: i32,
  to: usize,
): void {
  const line = outputs * 4;
  for (let i = 0; i < outputs; i++, weights += count * 4) {
    const top = from + load<i32>(firsts + i * 4) * width * 4;
    for (let x = 0; x < width; x += 16) {
      let a = f32x4.splat(0);
      let b = a;
      let c = a;
      let d = a;
      for (let k = 0, at = top + x * 4; k < count; k++, at += width * 4) {
        const weight = v128.load32_splat(weights + k * 4);
        a = f32x4.add(a, f32x4.mul(v128.load(at), weight));
        b = f32x4.add(b, f32x4.mul(v128.load(at, 16), weight));
        c = f32x4.add(c, f32x4.mul(v128.load(at, 32), weight));
        d = f32x4.add(d, f32x4.mul(v128.load(at, 48), weight));
      }
      const target = to + x * line + i * 4;
      storeDown(target, line, a);
      storeDown(target + 4 * line, line, b);
      storeDown(target + 8 * line, line, c);
      storeDown(target + 12 * line, line, d);
    }
  }
}

/** Running means down the columns of a square, written as rows, so that the same loop serves both directions. */
export function blurAndTranspose(from: usize, side: i32, reach: i32, to: usize): void {
  const line = side * 4;
  for (let x = 0; x < side; x += 4, from += 16, to += 4 * line) {
    let sum = f32x4.splat(0);
    for (let y = 0; y < reach; y++) sum = f32x4.add(sum, v128.load(from + y * line));
    for (let y = 0; y < side; y++) {
      if (y + reach < side) sum = f32x4.add(sum, v128.load(from + (y + reach) * line));
      if (y > reach) sum = f32x4.sub(sum, v128.load(from + (y - reach - 1) * line));
      const count = min(side - 1, y + reach) - max(0, y - reach) + 1;
      storeDown(to + y * 4, line, f32x4.div(sum, f32x4.splat(<f32>count)));
    }
  }
}

/** Grey levels to a model's input, in place. They are clamped because the cubic filter overshoots at edges. */
export function scaleLevels(at: usize, count: i32, gain: f32, offset: f32): void {
  for (; count > 0; count -= 4, at += 16) {
    const levels = f32x4.pmin(f32x4.splat(255), f32x4.pmax(f32x4.splat(0), v128.load(at)));
    v128.store(at, f32x4.sub(f32x4.mul(levels, f32x4.splat(gain)), f32x4.splat(offset)));
  }
}

/** Each column's sum over `height` rows of RGBA, at most 257; 16 bits a channel. */
export function sumColumns(from: usize, stride: i32, width: i32, height: i32, to: usize): void {
  for (let x = 0; x < width * 4; x += 16, to += 32) {
    let left = i16x8.splat(0);
    let right = left;
    for (let y = 0, at = from + x; y < height; y++, at += stride * 4) {
      const pixels = v128.load(at);
      left = i16x8.add(left, i16x8.extend_low_i8x16_u(pixels));
      right = i16x8.add(right, i16x8.extend_high_i8x16_u(pixels));
    }
    v128.store(to, left);
    v128.store(to, right, 16);
  }
}

/**
 * Adds to each of `boxes` floats the mean of its columns' `sums`, mixed by four `weights` and shared among
 * `rows`. Box i begins at column `starts[i]`.
 */
export function addBoxes(sums: usize, starts: usize, boxes: i32, weights: usize, rows: i32, to: usize): void {
  const mix = f32x4.div(v128.load(weights), f32x4.splat(<f32>rows));
  for (; boxes > 0; boxes--, starts += 4, to += 4) {
    const first = load<i32>(starts);
    const count = max(1, load<i32>(starts, 4) - first);
    let sum = i32x4.splat(0);
    for (let x = first; x < first + count; x++) sum = i32x4.add(sum, v128.load16x4_u(sums + x * 8));
    store<f32>(to, load<f32>(to) + total(f32x4.mul(f32x4.convert_i32x4_s(sum), mix)) / <f32>count);
  }
}

/** The two pixels that four, over four more, halve to; 16 bits a channel. */
function meansOfFour(at: usize, line: i32): v128 {
  const upper = v128.load(at);
  const lower = v128.load(at + line);
  const left = i16x8.add(i16x8.extend_low_i8x16_u(upper), i16x8.extend_low_i8x16_u(lower));
  const right = i16x8.add(i16x8.extend_high_i8x16_u(upper), i16x8.extend_high_i8x16_u(lower));
  const sums = i16x8.add(i64x2.shuffle(left, right, 0, 2), i64x2.shuffle(left, right, 1, 3));
  return i16x8.shr_u(i16x8.add(sums, i16x8.splat(2)), 2);
}

export function halve(from: usize, width: i32, height: i32, to: usize): void {
  const line = width * 4;
  const halfLine = (width >> 1) * 4;
  for (let y = 0; y < height >> 1; y++, from += 2 * line, to += halfLine) {
    for (let x = 0; x < halfLine; x += 16) {
      const at = from + 2 * x;
      v128.store(to + x, i8x16.narrow_i16x8_u(meansOfFour(at, line), meansOfFour(at + 16, line)));
    }
  }
}

/** Over `count` floats in a row: how far each lies from the middle of those `step` before and after it. */
export function sumBends(at: usize, count: i32, step: i32): f32 {
  let sums = f32x4.splat(0);
  for (; count > 0; count -= 4, at += 16) {
    const ends = f32x4.add(v128.load(at - step * 4), v128.load(at + step * 4));
    const bends = f32x4.abs(f32x4.sub(v128.load(at), f32x4.mul(ends, f32x4.splat(0.5))));
    sums = f32x4.add(sums, v128.and(bends, i32x4.lt_s(i32x4(0, 1, 2, 3), i32x4.splat(count))));
  }
  return total(sums);
}
