import { inWorkspace } from '../../common/kernels/workspace';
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

const MOST_REMEMBERED = 32;
const filters = new Map<string, Filter>();

/** Every frame of a camera needs the same few filters. */
function filterFor(inputs: number, outputs: number, zoom: number): Filter {
  const key = `${inputs} ${outputs} ${zoom}`;
  if (filters.size >= MOST_REMEMBERED) filters.clear();
  if (!filters.has(key)) filters.set(key, cubicFilter(inputs, outputs, zoom));
  return filters.get(key)!;
}

/** The pixels from `region`'s first on, through so many of its rows. */
export function rowsOf(
  { width, data }: Raster,
  { left, top }: Pick<Region, 'left' | 'top'>,
  rows: number,
): Raster['data'] {
  return data.subarray(4 * (top * width + left), 4 * ((top + rows) * width + left));
}

/** So many columns or rows at a time stay in the cache from one step to the next. */
export const STRIP = 64;

/** A plane for each mix, of the central 1/`zoom` of `region`. Browsers each scale differently, so we do it. */
export function resample(
  raster: Raster,
  region: Region,
  mixes: readonly Mix[],
  { width, height, zoom = 1 }: { width: number; height: number; zoom?: number },
): Plane[] {
  const [across, down] = [filterFor(region.width, width, zoom), filterFor(region.height, height, zoom)];
  return inWorkspace(({ kernels, put, reserve, view }) => {
    const pixels = put(rowsOf(raster, region, region.height));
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

/** A plane for each mix, of the means of a square in `across` by `down` boxes of whole pixels. */
export function boxMeans(
  raster: Raster,
  { left, top, width: side }: Region,
  mixes: readonly Mix[],
  across: number,
  down = across,
): Plane[] {
  const startsOf = (boxes: number): Int32Array =>
    new Int32Array(boxes + 1).map((_, box) => (box * side) / boxes);
  const tops = startsOf(down);
  return inWorkspace(({ kernels, put, reserve, view }) => {
    const [pixels, sums, lefts] = [
      reserve(4 * STRIP * raster.width),
      reserve(8 * side),
      put(startsOf(across)),
    ];
    const weights = mixes.map((mix) => put(Float32Array.of(...mix, 0)));
    const planes = mixes.map(() => reserve(4 * across * down));
    for (const plane of planes) view(Float32Array, plane, across * down).fill(0);
    for (let box = 0; box < down; box++) {
      const height = Math.max(1, tops[box + 1]! - tops[box]!);
      for (let done = 0; done < height; done += STRIP) {
        const rows = Math.min(STRIP, height - done);
        put(rowsOf(raster, { left, top: top + tops[box]! + done }, rows), pixels);
        kernels.sumColumns(pixels, raster.width, side, rows, sums);
        for (let at = 0; at < mixes.length; at++)
          kernels.addBoxes(sums, lefts, across, weights[at]!, height, planes[at]! + 4 * box * across);
      }
    }
    return planes.map((plane) => ({
      width: across,
      height: down,
      data: view(Float32Array, plane, across * down).slice(),
    }));
  });
}

/** Halved for as long as that leaves a short side of `leastSide`, into `spare`. Each pixel is the mean of four. */
export function halvedTo(raster: Raster, leastSide: number, spare?: Raster['data']): Raster {
  let times = 0;
  while (Math.min(raster.width, raster.height) >> (times + 1) >= leastSide) times++;
  if (times === 0) return raster;
  const [width, height, step] = [raster.width >> times, raster.height >> times, Math.max(1, STRIP >> times)];
  return inWorkspace(({ kernels, put, reserve, view }) => {
    const [strip, result] = [reserve(4 * (step << times) * raster.width), reserve(4 * width * height)];
    const halves = Array.from({ length: times - 1 }, () => reserve((step << times) * raster.width));
    for (let top = 0; top < height; top += step) {
      const rows = Math.min(step, height - top) << times;
      let from = put(rowsOf(raster, { left: 0, top: top << times }, rows), strip);
      for (const [time, to] of [...halves, result + 4 * top * width].entries()) {
        kernels.halve(from, raster.width >> time, rows >> time, to);
        from = to;
      }
    }
    return { width, height, data: copiedInto(spare, view(Uint8ClampedArray, result, 4 * width * height)) };
  });
}
