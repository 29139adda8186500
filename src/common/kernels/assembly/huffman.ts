// A Huffman table as three lookups of 16-bit entries. The low six bits of each entry are a length in bits.

/** By 16 bits: a code's length, then its symbol. 0 where there is no such code. */
export const CODES = 0;
/** The same by 8 bits, and so within the processor's nearest cache. 0 for a longer code. */
export const SHORT_CODES = CODES + (2 << 16);
/**
 * By `LEAP_BITS`: the length of all the codes that lie within them, values included, then the
 * coefficients that they pass. Where not one code fits it passes `DETAILS`, as no usable leap does.
 */
export const LEAPS = SHORT_CODES + (2 << 8);
export const LEAP_BITS = 13;
export const HUFFMAN_BYTES = LEAPS + (2 << LEAP_BITS);

/** The coefficients of a block that follow its mean. */
export const DETAILS = 63;
/** What the end code of a block passes: all of them, and nothing under the mask `DETAILS`. */
const END = 64;

export function entryOf(table: usize, index: u64): i32 {
  return load<u16>(table + <usize>index * 2);
}

/** One code of a block's details, with its value, in the form of a leap. */
export function stepOf(code: i32): i32 {
  const zeros = code >> 10;
  const size = (code >> 6) & 15;
  return ((size === 0 && zeros !== 15 ? END : zeros + 1) << 6) | ((code & 63) + size);
}

function leapOf(table: usize, bits: i32): i32 {
  let leap = 0;
  while (leap >> 6 < DETAILS - 16) {
    const taken = leap & 63;
    const code = entryOf(table + CODES, <u16>(bits << (16 - LEAP_BITS + taken)));
    if (code === 0 || taken + (code & 63) > LEAP_BITS) break;
    leap += stepOf(code);
  }
  return leap === 0 ? DETAILS << 6 : leap;
}

/** From a table as the file holds it: how many codes there are of each length, then their symbols. */
export function buildHuffman(source: usize, withLeaps: bool, table: usize): void {
  let code = 0;
  for (let length = 1, symbol = source + 16; length <= 16; length++) {
    for (let left = <i32>load<u8>(source + length - 1); left > 0; left--, symbol++) {
      const entry = ((<i32>load<u8>(symbol)) << 6) | length;
      for (const end = min(code + (1 << (16 - length)), 1 << 16); code < end; code++)
        store<u16>(table + CODES + code * 2, entry);
    }
  }
  memory.fill(table + CODES + code * 2, 0, ((1 << 16) - code) * 2);
  for (let bits = 0; bits < 256; bits++) {
    const entry = entryOf(table + CODES, bits << 8);
    store<u16>(table + SHORT_CODES + bits * 2, (entry & 63) <= 8 ? entry : 0);
  }
  if (!withLeaps) return;
  for (let bits = 0; bits < 1 << LEAP_BITS; bits++) store<u16>(table + LEAPS + bits * 2, leapOf(table, bits));
}
