// Through libheif's C functions: its JavaScript classes offer neither tiles nor colour profiles.
// oxlint-disable-next-line typescript/triple-slash-reference -- the library's build sees only what is referred to.
/// <reference path="./libheif.d.ts" />
import type { Libheif } from 'libheif-js/libheif-wasm/libheif-bundle.mjs';
import { turnUpright } from '../orientation';
import { photoError } from '../photo-error';
import { loadDecoder, MAX_WHOLE_PIXELS } from '../photo-header';
import type { Raster } from '../../pixels/raster';
import { DISPLAY_P3, readProfile, toSrgb, type Profile } from './profile';
import { createReducer, type Reducer } from './reducer';

const [RGB, RGBA, INTERLEAVED] = [1, 11, 10];
const P3_PRIMARIES = 12;
const [TURN, MIRROR] = [0x69726f74, 0x696d6972];
/** EXIF orientations, by quarter turns to the left and by the axis of a mirror. */
const [TURNED, MIRRORED] = [
  [1, 8, 3, 6],
  [4, 2],
];

function bind(heif: Libheif) {
  const call = (name: string, ...values: number[]): number => heif[`_heif_${name}`]!(...values);
  const reserve = (length: number): number => heif._malloc!(length);
  const [error, result] = [reserve(16), reserve(128)];
  const words = (at: number): Uint32Array => heif.HEAPU32.subarray(at >>> 2);
  return {
    call,
    reserve,
    /** Where a function puts what it gives back. */
    result,
    words,
    bytes: (at: number, length: number): Uint8Array => heif.HEAPU8.subarray(at >>> 0, (at >>> 0) + length),
    /** For a function that can fail. Gives the first word of its result. */
    attempt(name: string, ...values: number[]): number {
      call(name, error, ...values);
      const [code, detail] = words(error);
      if (code) throw new Error(`heif_${name} failed with ${code}.${detail}`);
      return words(result)[0]!;
    },
  };
}

type Heif = ReturnType<typeof bind>;

function profileOf(heif: Heif, handle: number): Profile | null {
  const length = heif.call('image_handle_get_raw_color_profile_size', handle);
  if (length > 0) {
    const icc = heif.reserve(length);
    heif.attempt('image_handle_get_raw_color_profile', handle, icc);
    return readProfile(heif.bytes(icc, length));
  }
  if (!heif.call('image_handle_get_color_profile_type', handle)) return null;
  const [, primaries] = heif.words(heif.attempt('image_handle_get_nclx_color_profile', handle, heif.result));
  return primaries === P3_PRIMARIES ? DISPLAY_P3 : null;
}

/** The turns and mirrors of a picture as EXIF orientations, in their order. Null if it is also cropped. */
function orientationsOf({ call, words, result }: Heif, context: number, handle: number): number[] | null {
  const item = call('image_handle_get_item_id', handle);
  const count = call('item_get_transformation_properties', context, item, result, 8);
  const orientations = Array.from(words(result).slice(0, count), (property) => {
    const read = (name: string): number => call(`item_get_property_${name}`, context, item, property);
    if (read('type') === TURN) return TURNED[read('transform_rotation_ccw') / 90];
    return read('type') === MIRROR ? MIRRORED[read('transform_mirror')] : undefined;
  });
  return orientations.every((each) => each !== undefined) ? orientations : null;
}

function addImage({ call, words, bytes, result }: Heif, image: number, to: Reducer, left = 0, top = 0): void {
  const plane = call('image_get_plane_readonly', image, INTERLEAVED, result);
  const [stride = 0] = words(result);
  const length = 4 * call('image_get_width', image, INTERLEAVED);
  for (let y = call('image_get_height', image, INTERLEAVED) - 1; y >= 0; y--)
    to.add(bytes(plane + y * stride, length), left, top + y);
  call('image_release', image);
}

/** Null for a picture that must be decoded whole. We turn it, as libheif misplaces the tiles of a turned one. */
function decodeTiles(heif: Heif, context: number, handle: number): Raster | null {
  const { call, attempt, result } = heif;
  const orientations = orientationsOf(heif, context, handle);
  attempt('image_handle_get_image_tiling', handle, 0, result);
  const [, columns = 1, rows = 1, tileWidth = 0, tileHeight = 0, width = 0, height = 0] = heif.words(result);
  if (columns * rows === 1 || !orientations || call('image_handle_has_alpha_channel', handle)) return null;
  const options = call('decoding_options_alloc');
  // Its second byte is `ignore_transformations`.
  heif.bytes(options, 2)[1] = 1;
  const reducer = createReducer({ width, height });
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const tile = attempt('image_handle_decode_image_tile', handle, result, RGB, RGBA, options, column, row);
      addImage(heif, tile, reducer, column * tileWidth, row * tileHeight);
    }
  }
  return orientations.reduce((raster, each) => turnUpright(raster, each), reducer.finish());
}

function decodeWhole(heif: Heif, handle: number, file: string): Raster {
  const width = heif.call('image_handle_get_width', handle);
  const height = heif.call('image_handle_get_height', handle);
  if (width * height > MAX_WHOLE_PIXELS)
    throw photoError('photo-too-many-pixels', { file, width, height, limit: MAX_WHOLE_PIXELS / 1e6 });
  const reducer = createReducer({ width, height });
  addImage(heif, heif.attempt('decode_image', handle, heif.result, RGB, RGBA, 0), reducer);
  return reducer.finish();
}

/** The main picture, upright and reduced. Phones store it in tiles, and one is decoded at a time. */
export async function decodeHeic(file: Uint8Array, name: string): Promise<Raster> {
  const library = await loadDecoder(import('libheif-js/libheif-wasm/libheif-bundle.mjs'), 'HEIC', name);
  // An instance for each photo, since the memory of one never shrinks.
  const heif = bind(library.default({ print() {}, printErr() {} }));
  const [context, copy] = [heif.call('context_alloc'), heif.reserve(file.length)];
  heif.bytes(copy, file.length).set(file);
  heif.attempt('context_read_from_memory_without_copy', context, copy, file.length, 0);
  const handle = heif.attempt('context_get_primary_image_handle', context, heif.result);
  const raster = decodeTiles(heif, context, handle) ?? decodeWhole(heif, handle, name);
  return toSrgb(raster, profileOf(heif, handle));
}
