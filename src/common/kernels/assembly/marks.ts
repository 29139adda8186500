import { total } from './pixels';

export function distances(from: usize, ground: usize, count: i32, to: usize): void {
  for (let at = 0; at < count * 4; at += 16)
    v128.store(to + at, f32x4.abs(f32x4.sub(v128.load(from + at), v128.load(ground + at))));
}

/** Each value's height over the ground, in units of its depth and `floor`. Gives the sum of their cubes. */
export function heightsOver(
  from: usize,
  ground: usize,
  depths: usize,
  floor: f32,
  count: i32,
  to: usize,
): f32 {
  let cubes = f32x4.splat(0);
  for (let at = 0; count > 0; count -= 4, at += 16) {
    const rises = f32x4.sub(v128.load(from + at), v128.load(ground + at));
    const heights = f32x4.div(rises, f32x4.add(v128.load(depths + at), f32x4.splat(floor)));
    v128.store(to + at, heights);
    const counted = v128.and(heights, i32x4.lt_s(i32x4(0, 1, 2, 3), i32x4.splat(count)));
    cubes = f32x4.add(cubes, f32x4.mul(counted, f32x4.mul(counted, counted)));
  }
  return total(cubes);
}

/** For each pair of rising `places`, adds one to the 16 bits that lie their difference after `votes`. */
export function voteForShifts(places: usize, count: i32, votes: usize): void {
  for (let later = 4; later < count * 4; later += 4) {
    const origin = votes + 2 * load<i32>(places + later);
    for (let earlier = 0; earlier < later; earlier += 4) {
      const at = origin - 2 * load<i32>(places + earlier);
      store<u16>(at, load<u16>(at) + 1);
    }
  }
}
