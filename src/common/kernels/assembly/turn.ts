/** Positions between two pixels. */
const PHASES = 64;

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
  for (let y = 0; y < height; y++) {
    const dy = <f64>y - <f64>(height - 1) / 2;
    for (let x = 0; x < width; x++, to += 4) {
      const dx = <f64>x - <f64>(width - 1) / 2;
      const u = <u32>(<i32>((left + cos * dx - sin * dy) * PHASES + 0.5));
      const v = <u32>(<i32>((top + sin * dx + cos * dy) * PHASES + 0.5));
      const down = weights + (v % PHASES) * 16;
      let columns = f32x4.splat(0);
      for (let k = 0, at = from + ((v / PHASES) * stride + u / PHASES) * 4; k < 4; k++, at += stride * 4)
        columns = f32x4.add(columns, f32x4.mul(v128.load(at), v128.load32_splat(down + k * 4)));
      const parts = f32x4.mul(columns, v128.load(weights + (u % PHASES) * 16));
      const pairs = f32x4.add(parts, f32x4.shuffle(parts, parts, 2, 3, 0, 1));
      store<f32>(to, f32x4.extract_lane(pairs, 0) + f32x4.extract_lane(pairs, 1));
    }
  }
}
