import { END_OF_IMAGE, PROGRESSIVE_FRAME, START_OF_SCAN, startsFrame, startsSegment } from './jpeg';
import { huffmanTable, skipScan, type HuffmanTable, type Scan } from './jpeg-scan';
import { blockGridOf } from './reading';

const [HUFFMAN_TABLES, RESTART_INTERVAL] = [0xc4, 0xdd];

interface Component {
  id: number;
  across: number;
  down: number;
  /** Of the 64 coefficients, how many still lack their last bit. */
  missing: number;
  nonZero?: Int32Array;
}

interface Frame {
  width: number;
  height: number;
  progressive: boolean;
  components: Component[];
}

function readFrame(body: Uint8Array, marker: number): Frame {
  if (marker > PROGRESSIVE_FRAME || body[5]! > 4) throw new RangeError('Not a kind that cameras write');
  const components = Array.from({ length: body[5]! }, (_, index) => {
    const [id = 0, sampling = 0] = body.subarray(6 + 3 * index);
    return { id, across: sampling >> 4, down: sampling & 15, missing: 64 };
  });
  const [height, width] = [blockGridOf(body).getUint16(1), blockGridOf(body).getUint16(3)];
  return { width, height, progressive: marker === PROGRESSIVE_FRAME, components };
}

function readTables(body: Uint8Array, tables: Map<number, HuffmanTable>): void {
  for (let at = 0; at + 17 <= body.length;) {
    const counts = body.subarray(at + 1, at + 17);
    tables.set(body[at]!, huffmanTable(counts, body.subarray(at + 17)));
    at += counts.reduce((sum, count) => sum + count, 17);
  }
}

/** Also notes in the frame what the scan completes. */
function readScan(
  body: Uint8Array,
  frame: Frame,
  tables: Map<number, HuffmanTable>,
): Omit<Scan, 'restartEvery'> {
  const { width, height, progressive, components } = frame;
  const count = body[0]!;
  const [first = 0, last = 0, precision = 0] = progressive ? body.subarray(1 + 2 * count) : [0, 63, 0];
  const most = (way: 'across' | 'down'): number => Math.max(...components.map((each) => each[way]));
  const unitsOf = ({ across, down }: Pick<Component, 'across' | 'down'>): number =>
    Math.ceil((width * across) / (8 * most('across'))) * Math.ceil((height * down) / (8 * most('down')));
  let units = unitsOf({ across: 1, down: 1 });
  const parts = Array.from({ length: count }, (_, index) => {
    const [id, choice = 0] = body.subarray(1 + 2 * index);
    const component = components.find((each) => each.id === id);
    if (!component?.across || !component.down) throw new RangeError('No such component');
    if (count === 1) units = unitsOf(component);
    if ((precision & 15) === 0) component.missing -= last - first + 1;
    return {
      dc: tables.get(choice >> 4),
      ac: tables.get(16 + (choice & 15)),
      blocks: count === 1 ? 1 : component.across * component.down,
      nonZero: progressive && last > 0 ? (component.nonZero ??= new Int32Array(2 * units)) : undefined,
    };
  });
  return { parts, units, first, last, refines: precision > 15 };
}

function endOfBlocks(bytes: Uint8Array): number {
  const tables = new Map<number, HuffmanTable>();
  let frame: Frame | undefined;
  let restartEvery = 0;
  for (let at = bytes.indexOf(0xff, 2); at >= 0; at = bytes.indexOf(0xff, at)) {
    const marker = bytes[++at] ?? 0;
    if (!startsSegment(marker)) continue;
    const body = bytes.subarray(at + 3, (at += 1 + blockGridOf(bytes).getUint16(at + 1)));
    if (startsFrame(marker)) frame ??= readFrame(body, marker);
    else if (marker === HUFFMAN_TABLES) readTables(body, tables);
    else if (marker === RESTART_INTERVAL) restartEvery = blockGridOf(body).getUint16(0);
    else if (marker === START_OF_SCAN && frame) {
      at = skipScan(bytes, at, { ...readScan(body, frame, tables), restartEvery });
      if (frame.components.every(({ missing }) => missing <= 0)) return at;
    }
  }
  throw new RangeError('A scan is missing');
}

/**
 * A JPEG with the end marker that some phones and programs leave out, or null if a block is missing too.
 * The blocks are counted here because browsers paint what is missing grey, without a word.
 */
export function withEndMarker(bytes: Uint8Array): Uint8Array<ArrayBuffer> | null {
  let end: number;
  try {
    end = endOfBlocks(bytes);
  } catch (error) {
    if (error instanceof RangeError) return null;
    throw error;
  }
  // A copy that broke off may be filled up with zeros, and those read as blocks.
  if (end < bytes.length && bytes.subarray(end - 8, end + 1).every((byte) => byte === 0)) return null;
  const mended = new Uint8Array(end + 2);
  mended.set(bytes.subarray(0, end));
  mended.set([0xff, END_OF_IMAGE], end);
  return mended;
}
