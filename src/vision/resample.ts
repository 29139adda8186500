import { inWorkspace } from '../common/kernels/workspace';
import { copiedInto, type Mix, type Plane, type Raster, type Region } from './raster';

/** Catmull-Rom: keeps fine grain that a linear filter would soften. */
export function cubic(distance: number): number {
  const x = Math.abs(distance);
  if (x < 1) return (1.5 * x - 2.5) * x * x + 1;
  return x < 2 ? ((-0.5 * x + 2.5) * x - 4) * x + 2 : 0;
}

/** Output sample `i` is the sum of `count` inputs from `firsts[i]` on, times their weights. */
interface Filter {
  count: number;
  firsts: Int32Array;
  weights: Float32Array;
}

/** For the central 1/`zoom` of the inputs, whose edges may fall between two. */
function cubicFilter(inputs: number, outputs: number, zoom: number): Filter {
  const start = (inputs * (1 - 1 / zoom)) / 2;
  const step = inputs / zoom / outputs;
  // Widening the kernel with the reduction is what prevents aliasing.
  const spread = Math.max(1, step);
  const count = Math.min(inputs, Math.ceil(4 * spread));
  const firsts = new Int32Array(outputs);
  const weights = new Float32Array(outputs * count);
  for (let i = 0; i < outputs; i++) {
    const centre = start + (i + 0.5) * step - 0.5;
    const first = Math.max(0, Math.min(inputs - count, Math.floor(centre - 2 * spread) + 1));
    let sum = 0;
    for (let k = 0; k < count; k++) sum += weights[i * count + k] = cubic((first + k - centre) / spread);
    for (let k = 0; k < count; k++) weights[i * count + k]! /= sum;
    firsts[i] = first;
  }
  return { count, firsts, weights };
}

/** Means of whole inputs, each in one box. */
function boxFilter(inputs: number, outputs: number): Filter {
  const count = Math.ceil(inputs / outputs);
  const firsts = new Int32Array(outputs);
  const weights = new Float32Array(outputs * count);
  for (let i = 0; i < outputs; i++) {
    const start = Math.floor((i * inputs) / outputs);
    const length = Math.max(1, Math.floor(((i + 1) * inputs) / outputs) - start);
    firsts[i] = Math.min(start, inputs - count);
    const at = i * count + start - firsts[i]!;
    for (let k = 0; k < length; k++) weights[at + k] = 1 / length;
  }
  return { count, firsts, weights };
}

const MOST_REMEMBERED = 32;
const filters = new Map<string, Filter>();

/** Every frame of a camera needs the same few filters. */
function remembered(key: string, make: () => Filter): Filter {
  if (filters.size >= MOST_REMEMBERED) filters.clear();
  if (!filters.has(key)) filters.set(key, make());
  return filters.get(key)!;
}

/** So many columns stay in the cache between being mixed and being filtered. */
const STRIP = 64;

function filtered(
  raster: Raster,
  region: Region,
  mixes: readonly Mix[],
  across: Filter,
  down: Filter,
): Plane[] {
  const [width, height] = [across.firsts.length, down.firsts.length];
  const first = region.top * raster.width + region.left;
  return inWorkspace(({ kernels, put, reserve, view }) => {
    const pixels = put(raster.data.subarray(4 * first, 4 * (first + region.height * raster.width)));
    const plane = reserve(4 * STRIP * region.height);
    // The kernel writes sixteen rows at a time.
    const [turned, result] = [reserve(4 * (region.width + 15) * height), reserve(4 * (height + 15) * width)];
    const [downward, sideways] = [down, across].map(({ count, firsts, weights }) => [
      put(firsts),
      put(weights),
      count,
      firsts.length,
    ]);
    return mixes.map((mix) => {
      for (let left = 0; left < region.width; left += STRIP) {
        const span = Math.min(STRIP, region.width - left);
        kernels.mixChannels(pixels + 4 * left, raster.width, span, region.height, ...mix, plane);
        kernels.filterAndTranspose(plane, span, ...downward!, turned + 4 * left * height);
      }
      kernels.filterAndTranspose(turned, height, ...sideways!, result);
      return { width, height, data: view(Float32Array, result, width * height).slice() };
    });
  });
}

/** A plane for each mix, of the central 1/`zoom` of `region`. Browsers each scale differently, so we do it. */
export function resample(
  raster: Raster,
  region: Region,
  mixes: readonly Mix[],
  { width, height, zoom = 1 }: { width: number; height: number; zoom?: number },
): Plane[] {
  const filter = (inputs: number, outputs: number): Filter =>
    remembered(`cubic ${inputs} ${outputs} ${zoom}`, () => cubicFilter(inputs, outputs, zoom));
  return filtered(raster, region, mixes, filter(region.width, width), filter(region.height, height));
}

/** A plane for each mix, of the means of a square in `across` by `down` boxes. */
export function boxMeans(
  raster: Raster,
  square: Region,
  mixes: readonly Mix[],
  across: number,
  down = across,
): Plane[] {
  const filter = (cells: number): Filter =>
    remembered(`box ${square.width} ${cells}`, () => boxFilter(square.width, cells));
  return filtered(raster, square, mixes, filter(across), filter(down));
}

/** Halved for as long as that leaves a short side of `leastSide`, into `spare`. Each pixel is the mean of four. */
export function halvedTo(raster: Raster, leastSide: number, spare?: Raster['data']): Raster {
  let { width, height } = raster;
  const canHalve = (): boolean => Math.min(width, height) >> 1 >= leastSide;
  if (!canHalve()) return raster;
  return inWorkspace(({ kernels, put, reserve, view }) => {
    let at = put(raster.data);
    while (canHalve()) {
      const to = reserve(width * height);
      kernels.halve(at, width, height, to);
      [at, width, height] = [to, width >> 1, height >> 1];
    }
    return { width, height, data: copiedInto(spare, view(Uint8ClampedArray, at, 4 * width * height)) };
  });
}
