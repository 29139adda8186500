const FIRST_RESTART = 0xd0;
const LAST_RESTART = 0xd7;
const END_OF_IMAGE = 0xd9;

/**
 * Copies a JPEG's coded blocks without their escapes and markers. It writes backwards from `top`,
 * because WASM loads the low byte first and the file puts the high bit first.
 *
 * `place` holds the next address to read, the bytes written and the stretches ended, so that a later
 * call can go on past `limit`. `ends` gets the bytes up to each marker. False for a wrong marker.
 */
export function unstuff(place: usize, limit: usize, top: usize, ends: usize, stretches: i32): bool {
  let from = load<usize>(place);
  let to = top - load<u32>(place, 4);
  let ended = load<i32>(place, 8);
  while (ended < stretches) {
    const bytes = v128.load(from);
    v128.store(to - 16, i8x16.shuffle(bytes, bytes, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0));
    const marks = i8x16.bitmask(i8x16.eq(bytes, i8x16.splat(-1)));
    if (marks === 0 && from + 16 <= limit) {
      from += 16;
      to -= 16;
      continue;
    }
    if (from + ctz(marks) + 2 > limit) break;
    from += ctz(marks) + 2;
    to -= ctz(marks);
    const marker = <i32>load<u8>(from - 1);
    if (marker === 0) {
      to--;
      continue;
    }
    store<u32>(ends + 4 * ended++, top - to);
    const isRestart = marker >= FIRST_RESTART && marker <= LAST_RESTART;
    if (ended === stretches ? marker !== END_OF_IMAGE : !isRestart) return false;
  }
  store<usize>(place, from);
  store<u32>(place, top - to, 4);
  store<i32>(place, ended, 8);
  return true;
}
