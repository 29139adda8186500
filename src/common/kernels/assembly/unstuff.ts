const FIRST_RESTART = 0xd0;
const LAST_RESTART = 0xd7;
const END_OF_IMAGE = 0xd9;

/**
 * Copies a JPEG's coded blocks without their escapes and markers. It writes backwards from `top`,
 * because WASM loads the low byte first and the file puts the high bit first.
 *
 * `ends` gets the bytes up to each restart marker and the end. False unless that makes `stretches`.
 */
export function unstuff(from: usize, limit: usize, top: usize, ends: usize, stretches: i32): bool {
  let to = top;
  while (from < limit) {
    const bytes = v128.load(from);
    v128.store(to - 16, i8x16.shuffle(bytes, bytes, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0));
    const marks = i8x16.bitmask(i8x16.eq(bytes, i8x16.splat(-1)));
    if (marks === 0) {
      from += 16;
      to -= 16;
      continue;
    }
    from += ctz(marks) + 2;
    to -= ctz(marks);
    if (from > limit) break;
    const marker = <i32>load<u8>(from - 1);
    if (marker === 0) {
      to--;
      continue;
    }
    store<u32>(ends, top - to);
    ends += 4;
    if (--stretches === 0) return marker === END_OF_IMAGE;
    if (marker < FIRST_RESTART || marker > LAST_RESTART) break;
  }
  return false;
}
