import { decodeName } from '../pack/import/encodings';
import { guessEncoding } from '../pack/import/guess-encoding';

/** Enough of a file to tell UTF-16 without a byte-order mark. */
const SAMPLE_BYTES = 2000;
/** The guess looks at no more cells than this. */
const SAMPLE_CELLS = 2000;

/** No encoding has these bytes inside a letter. */
const CELL_ENDS = new Set(Array.from('\t\n\r",;', (character) => character.charCodeAt(0)));

function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const mostlyZero = (place: number): boolean =>
    sample.filter((byte, at) => byte === 0 && at % 2 === place).length > sample.length / 4;
  if (mostlyZero(0) === mostlyZero(1)) return undefined;
  return mostlyZero(1) ? 'utf-16le' : 'utf-16be';
}

function cellsBeyondAscii(bytes: Uint8Array): Uint8Array[] {
  const cells: Uint8Array[] = [];
  let [start, isWanted] = [0, false];
  for (let at = 0; at <= bytes.length && cells.length < SAMPLE_CELLS; at++) {
    const byte = bytes[at];
    if (byte === undefined || CELL_ENDS.has(byte)) {
      if (isWanted) cells.push(bytes.subarray(start, at));
      [start, isWanted] = [at + 1, false];
    } else isWanted ||= byte >= 128;
  }
  return cells;
}

/** Unicode shows itself. Any other text is read in `chosen`, or else in the likeliest encoding, which is named. */
export function decodeText(bytes: Uint8Array, chosen?: string): { text: string; encoding?: string } {
  const order = utf16Order(bytes);
  if (order) return { text: new TextDecoder(order).decode(bytes) };
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes) };
  } catch {
    const encoding = chosen ?? guessEncoding(cellsBeyondAscii(bytes));
    return { text: decodeName(bytes, encoding), encoding };
  }
}
