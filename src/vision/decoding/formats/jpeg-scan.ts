// Steps over the blocks of one scan (ITU-T T.81, F.2.2 and G.2) without working out any pixel.

/** For every 16 bits that may come next: 256 times the length of their code, plus its symbol. */
export type HuffmanTable = Uint16Array;

interface ScanPart {
  dc?: HuffmanTable;
  ac?: HuffmanTable;
  /** In each unit of the scan. */
  blocks: number;
  /** For a progressive picture, 64 bits a block: which of its coefficients are not zero so far. */
  nonZero?: Int32Array;
}

export interface Scan {
  parts: ScanPart[];
  units: number;
  restartEvery: number;
  first: number;
  last: number;
  refines: boolean;
}

/** `counts` are the numbers of codes of 1 to 16 bits. */
export function huffmanTable(counts: Uint8Array, symbols: Uint8Array): HuffmanTable {
  const table = new Uint16Array(1 << 16);
  let [next, filled] = [0, 0];
  counts.forEach((count, index) => {
    for (let left = count; left > 0; left--)
      table.fill(((index + 1) << 8) | symbols[next++]!, filled, (filled += 1 << (15 - index)));
  });
  return table;
}

class Bits {
  #held = 0;
  #count = 0;
  /** How many of the bits that are held lie past the end of the data. */
  #madeUp = 0;
  readonly #bytes: Uint8Array;
  at: number;

  constructor(bytes: Uint8Array, at: number) {
    this.#bytes = bytes;
    this.at = at;
  }

  #peek(): number {
    for (; this.#count < 16; this.#count += 8) {
      const byte = this.#bytes[this.at];
      const ended = byte === undefined || (byte === 0xff && this.#bytes[this.at + 1] !== 0);
      if (ended) this.#madeUp += 8;
      else this.at += byte === 0xff ? 2 : 1;
      this.#held = (this.#held << 8) | (ended ? 0 : byte);
    }
    return (this.#held >>> (this.#count - 16)) & 0xffff;
  }

  take(count: number): number {
    const value = this.#peek() >>> (16 - count);
    if ((this.#count -= count) < this.#madeUp) throw new RangeError('The scan ends early');
    return value;
  }

  symbol(table: HuffmanTable | undefined): number {
    const entry = table?.[this.#peek()];
    if (!entry) throw new RangeError('No such code');
    this.take(entry >> 8);
    return entry & 0xff;
  }

  restart(): void {
    while (this.#bytes[this.at] === 0xff) this.at++;
    if ((this.#bytes[this.at++] ?? 0) >> 3 !== 0xd0 >> 3) throw new RangeError('No restart marker');
    this.#count = this.#madeUp = 0;
  }
}

/** Where the scan's data ends, or up to two bytes further. Throws a RangeError if a block is missing. */
export function skipScan(bytes: Uint8Array, start: number, scan: Scan): number {
  const { parts, units, restartEvery, first, last, refines } = scan;
  const bits = new Bits(bytes, start);
  let emptyBlocks = 0;

  /** Passes `zeros` zero coefficients. Each other one on the way has a bit that corrects it. */
  function pass(nonZero: Int32Array, block: number, from: number, zeros: number): number {
    let index = from;
    for (; index <= last; index++) {
      if (nonZero[2 * block + (index >> 5)]! & (1 << index)) bits.take(1);
      else if (zeros-- === 0) break;
    }
    return index;
  }

  function skipDetail({ ac, nonZero }: ScanPart, block: number): void {
    let index = Math.max(first, 1);
    for (; emptyBlocks === 0 && index <= last; index++) {
      const symbol = bits.symbol(ac);
      const zeros = symbol >> 4;
      const size = symbol & 15;
      if (size === 0 && zeros < 15) {
        emptyBlocks = nonZero ? (1 << zeros) + bits.take(zeros) : 1;
        break;
      }
      bits.take(size);
      index = refines ? pass(nonZero!, block, index, zeros) : index + zeros;
      if (nonZero && size > 0) nonZero[2 * block + (index >> 5)]! |= 1 << index;
    }
    if (emptyBlocks === 0) return;
    emptyBlocks--;
    if (refines) pass(nonZero!, block, index, 64);
  }

  for (let unit = 0; unit < units; unit++) {
    if (unit > 0 && restartEvery > 0 && unit % restartEvery === 0) bits.restart();
    for (const part of parts) {
      for (let left = part.blocks; left > 0; left--) {
        if (first === 0) bits.take(refines ? 1 : bits.symbol(part.dc) & 15);
        if (last > 0) skipDetail(part, unit);
      }
    }
  }
  return bits.at;
}
