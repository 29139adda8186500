import { CODES, DETAILS, entryOf, LEAP_BITS, LEAPS, SHORT_CODES, stepOf } from './huffman';

/** At least 57 bits of what `unstuff` wrote, from a place that is counted in bits. */
function peek(top: usize, at: u32): u64 {
  return load<u64>(top - 8 - (at >> 3)) << (at & 7);
}

/**
 * Reads the blocks' means as 16-bit steps, and passes over their details. `unit` lists the blocks that
 * repeat, with three addresses each: two Huffman tables and the component's last mean.
 *
 * `place` holds the next bit and the blocks read. It stops at `count` blocks, or before one that begins
 * past `lastBit`. False for a code that does not exist.
 */
export function readMeans(
  place: usize,
  top: usize,
  lastBit: i32,
  unit: usize,
  blocks: i32,
  count: i32,
  means: usize,
): bool {
  const unitEnd = unit + blocks * 12;
  let at = load<i32>(place);
  let read = load<i32>(place, 4);
  let block = unit + (read % blocks) * 12;
  for (; read < count && at <= lastBit; read++, block = block + 12 === unitEnd ? unit : block + 12) {
    let bits = peek(top, at);
    let code = entryOf(load<usize>(block) + SHORT_CODES, bits >> 56);
    if (code === 0) code = entryOf(load<usize>(block) + CODES, bits >> 48);
    if (code === 0) return false;
    const size = (code >> 6) & 15;
    bits <<= code;
    // A value that begins with 0 is negative.
    const change = <i32>((bits >> 1) >> (63 - size)) - ((<i32>((<i64>~bits) >> 63)) & ((1 << size) - 1));
    const last = load<usize>(block, 8);
    const mean = load<i32>(last) + change;
    store<i32>(last, mean);
    store<i16>(means + read * 2, mean);
    at += (code & 63) + size;

    // Each lookup takes its bits from the load before last, so that it need not wait for memory.
    const details = load<usize>(block, 4);
    let next = (bits << size) >> (64 - LEAP_BITS);
    let passed = 0;
    do {
      bits = peek(top, at);
      let leap = entryOf(details + LEAPS, next);
      // A full block has no end code, so near its end a leap could run into the next block.
      if (passed + ((leap >> 6) & DETAILS) >= DETAILS) {
        code = entryOf(details + CODES, bits >> 48);
        if (code === 0) return false;
        leap = stepOf(code);
      }
      next = (bits << leap) >> (64 - LEAP_BITS);
      at += leap & 63;
      passed += leap >> 6;
    } while (passed < DETAILS);
  }
  store<i32>(place, at);
  store<i32>(place, read, 4);
  return true;
}
