import { textAt, blockGridOf, type Structure } from './reading';

const TAGS = {
  kind: 254,
  width: 256,
  height: 257,
  bits: 258,
  compression: 259,
  colours: 262,
  fillOrder: 266,
  stripOffsets: 273,
  orientation: 274,
  samples: 277,
  rowsInStrip: 278,
  stripLengths: 279,
  planes: 284,
  faxOptions: 292,
  predictor: 317,
  palette: 320,
  tileWidth: 322,
  tileHeight: 323,
  tileOffsets: 324,
  tileLengths: 325,
  subPictures: 330,
  extraSamples: 338,
  sampleFormat: 339,
  jpegTables: 347,
  jpegStart: 513,
  profile: 34675,
  dngVersion: 50706,
};
const NAMES = new Map(Object.entries(TAGS).map(([name, tag]) => [tag, name as keyof typeof TAGS]));

/** The bytes in a value, by its type. Only whole numbers matter here. */
const WIDTHS: Record<number, number> = { 1: 1, 3: 2, 4: 4, 7: 1, 13: 4, 16: 8, 18: 8 };

export const COMPRESSION = { none: 1, lzw: 5, jpeg: 7 };
const OLD_JPEG = 6;
/** Also three kinds of fax, two names for deflate, and PackBits. */
const KNOWN_COMPRESSIONS = [...Object.values(COMPRESSION), 2, 3, 4, 8, 32946, 32773];
export const COLOURS = { whiteIsZero: 0, grey: 1, rgb: 2, palette: 3, cmyk: 5, ycbcr: 6 };

export const SEPARATE_PLANES = 2;

export type TiffPage = Partial<Record<keyof typeof TAGS, Uint8Array | number[]>>;

/** The tags of the first page, of a BigTIFF too. Throws a RangeError if they lie past the file's end. */
export function firstPage(bytes: Uint8Array): TiffPage {
  const view = blockGridOf(bytes);
  const little = textAt(bytes, 0, 2) === 'II';
  const number = (at: number, width: number): number => {
    if (width === 8) return Number(view.getBigUint64(at, little));
    return width === 4 ? view.getUint32(at, little) : view.getUint16(at, little);
  };
  const [word, countWidth] = number(2, 2) === 43 ? [8, 8] : [4, 2];
  const directory = number(word, word);
  const page: TiffPage = {};
  for (let index = number(directory, countWidth) - 1; index >= 0; index--) {
    const entry = directory + countWidth + index * (4 + 2 * word);
    const [name, width] = [NAMES.get(number(entry, 2)), WIDTHS[number(entry + 2, 2)]];
    if (!name || !width || page[name]) continue;
    const length = number(entry + 4, word);
    const at = length * width > word ? number(entry + 4 + word, word) : entry + 4 + word;
    if (at + length * width > bytes.length) throw new RangeError('A tag ends early');
    page[name] =
      width === 1
        ? bytes.subarray(at, at + length)
        : Array.from({ length }, (_, item) => number(at + item * width, width));
  }
  return page;
}

/** The strips or tiles, in the order of the picture. */
export function piecesOf(page: TiffPage): { start: number; length: number }[] {
  const lengths = page.tileLengths ?? page.stripLengths;
  return Array.from(page.tileOffsets ?? page.stripOffsets ?? [], (start, index) => ({
    start,
    length: lengths?.[index] ?? 0,
  }));
}

function unsupportedKindOf(bytes: Uint8Array, page: TiffPage): string | undefined {
  // A camera's raw file is a TIFF whose first page is only a preview.
  const isPreview = page.subPictures && (page.kind?.[0] ?? 0) & 1;
  if (page.dngVersion || isPreview || textAt(bytes, 8, 3) === 'CR\x02') return 'RAW';
  const [[compression = 1], [colours = 1], [bits = 1], [format = 1]] = [
    page.compression ?? [],
    page.colours ?? [],
    page.bits ?? [],
    page.sampleFormat ?? [],
  ];
  if (!KNOWN_COMPRESSIONS.includes(compression)) return `TIFF (compression ${compression})`;
  if (![1, 2, 4, 8, 16].includes(bits) || format !== 1) return `TIFF (${bits} bits, number format ${format})`;
  const known = colours === COLOURS.ycbcr ? compression === COMPRESSION.jpeg : colours <= COLOURS.cmyk;
  return known ? undefined : `TIFF (colour model ${colours})`;
}

/** Older scanners put a whole JPEG file into a TIFF, under a compression that libraries have dropped. */
export function jpegInTiff<Bytes extends Uint8Array>(bytes: Bytes): Bytes | null {
  try {
    const { compression, jpegStart, stripOffsets } = firstPage(bytes);
    const start = jpegStart?.[0] || stripOffsets?.[0] || 0;
    const isOne = compression?.[0] === OLD_JPEG && textAt(bytes, start, 2) === '\xff\xd8';
    return isOne ? (bytes.subarray(start) as Bytes) : null;
  } catch {
    return null;
  }
}

export function readTiff(bytes: Uint8Array): Structure {
  let page: TiffPage;
  try {
    page = firstPage(bytes);
  } catch {
    return { width: 0, height: 0, orientation: 1, whole: false };
  }
  const orientation = page.orientation?.[0] ?? 1;
  return {
    width: page.width?.[0] ?? 0,
    height: page.height?.[0] ?? 0,
    orientation: orientation >= 1 && orientation <= 8 ? orientation : 1,
    whole: piecesOf(page).every(({ start, length }) => start + length <= bytes.length),
    unsupported: unsupportedKindOf(bytes, page),
  };
}
