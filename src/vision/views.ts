import type { ModelInput, ModelManifest, View } from './manifest';
import { centralSquare, GREY, RED_GREEN_BLUE, type Plane, type Raster } from './raster';
import { cubic, resample } from './resample';

const PHASES = 64;

/** The four cubic weights for each of `PHASES` positions between two pixels. */
const WEIGHTS = Float32Array.from({ length: PHASES * 4 }, (_, i) => cubic((i & 3) - 1 - (i >> 2) / PHASES));

/** For each position from `-reach` on, the pixel that a mirror at each edge puts there. */
function mirrored(length: number, reach: number): Int32Array {
  return Int32Array.from({ length: length + 2 * reach }, (_, i) => {
    const at = (i + 2 * length * reach - reach) % (2 * length);
    return at < length ? at : 2 * length - 1 - at;
  });
}

/** A square turned by whole quarters needs no filter. */
function turnByQuarters({ width: side, data: input }: Plane, cos: number, sin: number): Plane {
  const data = new Float32Array(side * side);
  const [across, down] = [cos + sin * side, cos * side - sin];
  const corner = (side * side - 1 - (side - 1) * (across + down)) / 2;
  for (let y = 0, to = 0; y < side; y++)
    for (let x = 0, from = corner + y * down; x < side; x++, from += across) data[to++] = input[from]!;
  return { width: side, height: side, data };
}

/** Turns a plane anticlockwise about its centre, without scaling. Corners outside it are mirrored in. */
function turn(source: Plane, degrees: number, width: number, height: number): Plane {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  if (degrees % 90 === 0 && width === height) return turnByQuarters(source, Math.round(cos), Math.round(sin));
  const reach = Math.max(width, height) + 2;
  const columns = mirrored(source.width, reach);
  const rows = mirrored(source.height, reach).map((row) => row * source.width);
  const input = source.data;
  const data = new Float32Array(width * height);
  for (let y = 0, to = 0; y < height; y++) {
    const dy = y - (height - 1) / 2;
    for (let x = 0; x < width; x++) {
      const dx = x - (width - 1) / 2;
      const u = ((reach + (source.width - 3) / 2 + cos * dx - sin * dy) * PHASES + 0.5) | 0;
      const v = ((reach + (source.height - 3) / 2 + sin * dx + cos * dy) * PHASES + 0.5) | 0;
      const column = (u / PHASES) | 0;
      const across = (u % PHASES) * 4;
      let sum = 0;
      for (let k = 0; k < 4; k++) {
        const row = rows[((v / PHASES) | 0) + k]!;
        sum +=
          WEIGHTS[(v % PHASES) * 4 + k]! *
          (WEIGHTS[across]! * input[row + columns[column]!]! +
            WEIGHTS[across + 1]! * input[row + columns[column + 1]!]! +
            WEIGHTS[across + 2]! * input[row + columns[column + 2]!]! +
            WEIGHTS[across + 3]! * input[row + columns[column + 3]!]!);
      }
      data[to++] = sum;
    }
  }
  return { width, height, data };
}

/** Planes of 0 to 255, one for each of the model's channels, as its input tensor. */
export function toTensor(planes: Float32Array[], input: ModelInput): Float32Array {
  const pixels = input.width * input.height;
  const tensor = new Float32Array(pixels * input.channels);
  const stride = input.layout === 'chw' ? 1 : input.channels;
  planes.forEach((plane, channel) => {
    const gain = 1 / (255 * input.deviation[channel]!);
    const offset = input.mean[channel]! / input.deviation[channel]!;
    let to = input.layout === 'chw' ? channel * pixels : channel;
    for (let i = 0; i < pixels; i++, to += stride) {
      // The cubic filter overshoots at sharp edges.
      const value = plane[i]!;
      tensor[to] = (value < 0 ? 0 : value > 255 ? 255 : value) * gain - offset;
    }
  });
  return tensor;
}

/** The quality check needs about this much. It is also under an eighth of a 12 MP photo's 3,000. */
const LEAST_SIDE_TO_JUDGE = 370;

/** The short side down to which means of boxes may stand for a photo, by docs/photos.md. */
export function leastSideFor({ input, views }: ModelManifest): number {
  const side = Math.max(input.width, input.height);
  const closest = Math.max(...views.query.flat().map(({ zoom }) => zoom));
  return Math.max(1.65 * side * views.query[0]![0]!.zoom, 1.15 * side * closest, LEAST_SIDE_TO_JUDGE);
}

/** Gives a function from a view of this photo to the model's input. Views of one zoom share their scaling. */
export function viewsOf(raster: Raster, input: ModelInput): (view: View) => Float32Array {
  const { width, height } = input;
  const whole = { left: 0, top: 0, width: raster.width, height: raster.height };
  const region = input.fit === 'crop' ? centralSquare(raster) : whole;
  const mixes = input.channels === 1 ? [GREY] : RED_GREEN_BLUE;
  const scaled = new Map<string, Plane[]>();

  function scale(zoom: number, toWidth: number, toHeight: number): Plane[] {
    const key = `${zoom} ${toWidth} ${toHeight}`;
    const result =
      scaled.get(key) ?? resample(raster, region, mixes, { width: toWidth, height: toHeight, zoom });
    scaled.set(key, result);
    return result;
  }

  return ({ angle, zoom }) => {
    // An oblique view reaches beyond its own square, so it is cut from the whole photo.
    const sources =
      angle % 90 === 0
        ? scale(zoom, width, height)
        : scale(1, Math.round(width * zoom), Math.round(height * zoom));
    const turned = angle === 0 ? sources : sources.map((plane) => turn(plane, angle, width, height));
    return toTensor(
      turned.map((plane) => plane.data),
      input,
    );
  };
}
