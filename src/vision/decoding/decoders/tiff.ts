import { COLOURS, firstPage, piecesOf, SEPARATE_PLANES, type TiffPage } from '../formats/tiff';
import { turnUpright } from '../orientation';
import { photoError } from '../photo-error';
import { loadDecoder, MAX_WHOLE_PIXELS, type InspectedPhoto } from '../photo-header';
import type { Raster } from '../../pixels/raster';
import { readProfile, toSrgb } from './profile';
import { createReducer } from './reducer';
import { unpackPiece, type TiffLibrary } from './tiff-piece';

const ALPHA = [1, 2];

/** Spreads a row of samples to every `step`th byte of `to`, each in 8 bits or fewer. */
function spread(row: Uint8Array, bits: number, to: Uint8Array, step: number): void {
  if (bits === 8 && step === 1) return to.set(row);
  for (let at = 0, bit = 0; at < to.length; at += step, bit += bits) {
    if (bits >= 8) to[at] = row[(bit + bits - 8) >>> 3]!;
    else to[at] = (row[bit >>> 3]! >> (8 - bits - (bit & 7))) & ((1 << bits) - 1);
  }
}

/** Turns a row of samples into pixels. UTIF's own way fails on CMYK in a worker, and on grey with alpha. */
function painterOf(page: TiffPage, bits: number, samples: number): (row: Uint8Array, to: Uint8Array) => void {
  const [colours = COLOURS.grey] = page.colours ?? [];
  const inks = colours === COLOURS.cmyk ? 4 : colours === COLOURS.rgb || colours === COLOURS.ycbcr ? 3 : 1;
  if (samples < inks) throw new Error('Too few samples for its colours');
  const hasAlpha = samples > inks && ALPHA.includes(page.extraSamples?.[0] ?? 0);
  const count = 2 ** Math.min(bits, 8);
  const isNegative = colours === COLOURS.whiteIsZero || colours === COLOURS.cmyk;
  const [reds, greens, blues] = [0, 1, 2].map((channel) =>
    Uint8Array.from({ length: count }, (_, value) => {
      if (colours === COLOURS.palette) return page.palette![channel * count + value]! >> 8;
      return ((isNegative ? count - 1 - value : value) * 255) / (count - 1);
    }),
  );
  const next = inks === 1 ? 0 : 1;
  return (row, to) => {
    for (let at = 0, from = 0; at < to.length; at += 4, from += samples) {
      const light = inks === 4 ? 1 - row[from + 3]! / 255 : 1;
      to[at] = reds![row[from]!]! * light;
      to[at + 1] = greens![row[from + next]!]! * light;
      to[at + 2] = blues![row[from + 2 * next]!]! * light;
      to[at + 3] = hasAlpha ? row[from + inks]! : 255;
    }
  };
}

/** The first page, upright and reduced. One strip or tile is decoded at a time. */
export async function decodeTiff(photo: InspectedPhoto, name: string): Promise<Raster> {
  const { bytes, width, height, orientation } = photo;
  const utif = (await loadDecoder(import('utif2'), 'TIFF', name)).default as TiffLibrary;
  const page = firstPage(bytes);
  const [[bits = 1], [samples = 1]] = [page.bits ?? [], page.samples ?? []];
  const planes = page.planes?.[0] === SEPARATE_PLANES ? samples : 1;
  const shape = {
    width: page.tileWidth?.[0] ?? width,
    height: page.tileHeight?.[0] ?? Math.min(page.rowsInStrip?.[0] || height, height),
    samples: samples / planes,
  };
  if (shape.width * shape.height * Math.max(1, samples / 4) > MAX_WHOLE_PIXELS) {
    const megapixels = Math.round((width * height) / 1e6);
    throw photoError('photo-too-large-here', { file: name, megapixels, limit: MAX_WHOLE_PIXELS / 1e6 });
  }
  const [columns, pieces] = [Math.ceil(width / shape.width), piecesOf(page)];
  const inPlane = columns * Math.ceil(height / shape.height);
  if (pieces.length < inPlane * planes) throw new Error('Strips or tiles are missing');

  const [paint, reducer] = [painterOf(page, bits, samples), createReducer(photo)];
  const rowLength = Math.ceil((shape.width * shape.samples * bits) / 8);
  const [row, pixels] = [new Uint8Array(shape.width * samples), new Uint8Array(shape.width * 4)];
  for (let index = 0; index < inPlane; index++) {
    const [left, top] = [(index % columns) * shape.width, Math.floor(index / columns) * shape.height];
    const rows = Math.min(shape.height, height - top);
    const unpacked = Array.from({ length: planes }, (_, plane) => {
      const { start, length } = pieces[plane * inPlane + index]!;
      return unpackPiece(utif, bytes, page, { ...shape, bytes: bytes.subarray(start, start + length) });
    });
    if (unpacked.some(({ length }) => length < rows * rowLength)) throw new Error('Rows are missing');
    for (let y = 0; y < rows; y++) {
      unpacked.forEach((data, plane) =>
        spread(data.subarray(y * rowLength, (y + 1) * rowLength), bits, row.subarray(plane), planes),
      );
      paint(row, pixels);
      reducer.add(pixels, left, top + y);
    }
  }
  const profile = page.profile ? readProfile(Uint8Array.from(page.profile)) : null;
  return turnUpright(toSrgb(reducer.finish(), profile), orientation);
}
