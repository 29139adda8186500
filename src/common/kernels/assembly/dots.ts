import { total } from './pixels';

/** Four numbers of a row, which holds floats or 16-bit integers. */
function fourAt(at: usize, size: i32): v128 {
  return size === 4 ? v128.load(at) : f32x4.convert_i32x4_s(v128.load16x4_s(at));
}

/** A vector of `width` floats with each of `count` rows, whose numbers have `size` bytes. */
export function dotRows(vector: usize, width: i32, rows: usize, size: i32, count: i32, to: usize): void {
  for (; count > 0; count--, rows += width * size, to += 4) {
    // Two sums, so that each need not wait for the last.
    let even = f32x4.splat(0);
    let odd = even;
    let i = 0;
    for (; i + 8 <= width; i += 8) {
      even = f32x4.add(even, f32x4.mul(v128.load(vector + i * 4), fourAt(rows + i * size, size)));
      odd = f32x4.add(odd, f32x4.mul(v128.load(vector + i * 4, 16), fourAt(rows + (i + 4) * size, size)));
    }
    let sum = total(f32x4.add(even, odd));
    for (; i < width; i++)
      sum += load<f32>(vector + i * 4) * f32x4.extract_lane(fourAt(rows + i * size, size), 0);
    store<f32>(to, sum);
  }
}
