function meanAt(means: usize, block: i32, step: f32): v128 {
  return f32x4.splat(step * <f32>load<i16>(means + block * 2));
}

/**
 * Block means to RGBA. Each unit has `across` by `down` blocks of brightness, 1 or 2 each way, and then
 * one each of blue and red difference. A grey file lacks those, and has steps of 0 for them.
 */
export function paintMeans(
  means: usize,
  blocks: i32,
  across: i32,
  down: i32,
  greyStep: f32,
  blueStep: f32,
  redStep: f32,
  width: i32,
  height: i32,
  to: usize,
): void {
  for (let top = 0; top < height; top += down) {
    for (let left = 0; left < width; left += across, means += blocks * 2) {
      const blue = f32x4.mul(meanAt(means, across * down, blueStep), f32x4(0, -0.344136, 1.772, 0));
      const red = f32x4.mul(meanAt(means, across * down + 1, redStep), f32x4(1.402, -0.714136, 0, 0));
      const tint = f32x4.add(f32x4.add(blue, red), f32x4(128.5, 128.5, 128.5, 0));
      for (let y = 0; y < min(down, height - top); y++) {
        for (let x = 0; x < min(across, width - left); x++) {
          const levels = i32x4.trunc_sat_f32x4_s(f32x4.add(meanAt(means, y * across + x, greyStep), tint));
          const narrow = i16x8.narrow_i32x4_s(levels, levels);
          const pixel = i32x4.extract_lane(i8x16.narrow_i16x8_u(narrow, narrow), 0);
          store<u32>(to + ((top + y) * width + left + x) * 4, pixel | 0xff000000);
        }
      }
    }
  }
}
