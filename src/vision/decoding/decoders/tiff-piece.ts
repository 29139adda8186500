import { concatBytes } from '@noble/hashes/utils.js';
import type * as Utif from 'utif2';
import { COLOURS, COMPRESSION, type TiffPage } from '../formats/tiff';

export interface Piece {
  bytes: Uint8Array;
  width: number;
  height: number;
  /** In each pixel of the piece. */
  samples: number;
}

interface JpegDecoder {
  parse(bytes: Uint8Array): void;
  getData(size: { width: number; height: number; isSourcePDF: boolean }): Uint8Array;
  width: number;
  height: number;
}

export type TiffLibrary = typeof Utif & { JpegDecoder: new () => JpegDecoder };

const [CLEAR, END] = [256, 257];

/** How many bytes LZW data holds before its end or its first wrong code, on which UTIF could loop for ever. */
function lzwLength(bytes: Uint8Array): number {
  const lengths = new Uint16Array(4097).fill(1);
  let [total, next, previous] = [0, END, 0];
  for (
    let bit = 0, width = 9;
    bit + width <= 8 * bytes.length;
    width = Math.min(12, 32 - Math.clz32(next + 2))
  ) {
    const window = (bytes[bit >>> 3]! << 16) | (bytes[(bit >>> 3) + 1]! << 8) | bytes[(bit >>> 3) + 2]!;
    const code = (window >>> (24 - (bit & 7) - width)) & ((1 << width) - 1);
    bit += width;
    if (code === END) break;
    if (code === CLEAR) {
      [next, previous] = [END, 0];
      continue;
    }
    if (previous > 0 && next < 4096) lengths[++next] = previous + 1;
    if (code > next) throw new Error('A wrong LZW code');
    total += previous = lengths[code]!;
  }
  return total;
}

function unpackJpeg(utif: TiffLibrary, page: TiffPage, { bytes, width }: Piece): Uint8Array {
  // Only the page says whether the colours need converting. This segment tells the decoder.
  const transform = Number(page.colours?.[0] === COLOURS.ycbcr);
  const start = `\xff\xd8\xff\xee\0\x0eAdobe\0\x64\0\0\0\0${String.fromCharCode(transform)}`;
  const decoder = new utif.JpegDecoder();
  decoder.parse(
    concatBytes(
      Uint8Array.from(start, (character) => character.charCodeAt(0)),
      Uint8Array.from(page.jpegTables?.slice(2, -2) ?? []),
      bytes.subarray(2),
    ),
  );
  // As in a PDF, four channels are not inverted.
  return decoder.getData({ width, height: decoder.height, isSourcePDF: true });
}

/** The samples of one strip or tile, row by row. Those of 16 bits come low byte first. */
export function unpackPiece(utif: TiffLibrary, file: Uint8Array, page: TiffPage, piece: Piece): Uint8Array {
  const { bytes, width, height, samples } = piece;
  const [[compression = COMPRESSION.none], [bits = 1]] = [page.compression ?? [], page.bits ?? []];
  if (compression === COMPRESSION.jpeg) return unpackJpeg(utif, page, piece);
  const held = compression === COMPRESSION.lzw ? lzwLength(bytes) : bytes.length;
  const rowLength = Math.ceil((width * samples * bits) / 8);
  // The piece as a file of its own, after the mark of the byte order.
  const alone = concatBytes(file.subarray(0, 2), bytes);
  const tags = {
    t256: [width],
    t257: [height],
    t258: [bits],
    t259: [compression],
    t262: [COLOURS.grey],
    t266: page.fillOrder,
    t273: [2],
    t277: [samples],
    t279: [bytes.length],
    t292: page.faxOptions,
    t317: page.predictor,
  } as unknown as Utif.IFD;
  utif.decodeImage(alone.buffer as ArrayBuffer, tags);
  const knowsLength = compression === COMPRESSION.lzw || compression === COMPRESSION.none;
  return tags.data.subarray(0, knowsLength ? held : height * rowLength);
}
