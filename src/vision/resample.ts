import type { Plane, Region } from './raster';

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

function filterFor(available: number, start: number, length: number, outputs: number): Filter {
  const step = length / outputs;
  // Widening the kernel with the reduction is what prevents aliasing.
  const spread = Math.max(1, step);
  const count = Math.min(available, Math.ceil(4 * spread));
  const firsts = new Int32Array(outputs);
  const weights = new Float32Array(outputs * count);
  for (let i = 0; i < outputs; i++) {
    const centre = start + (i + 0.5) * step - 0.5;
    const first = Math.max(0, Math.min(available - count, Math.floor(centre - 2 * spread) + 1));
    let sum = 0;
    for (let k = 0; k < count; k++) sum += weights[i * count + k] = cubic((first + k - centre) / spread);
    for (let k = 0; k < count; k++) weights[i * count + k]! /= sum;
    firsts[i] = first;
  }
  return { count, firsts, weights };
}

/**
 * Filters along the rows and writes them as columns, so that the same loop serves both directions.
 * Four rows share each weight that is read, which about halves the time.
 */
function filterAndTranspose(source: Plane, top: number, rows: number, filter: Filter): Plane {
  const { count, firsts, weights } = filter;
  const { data: input, width } = source;
  const output = new Float32Array(firsts.length * rows);
  for (let y = 0; y < rows; y += 4) {
    const [y1, y2, y3] = [Math.min(y + 1, rows - 1), Math.min(y + 2, rows - 1), Math.min(y + 3, rows - 1)];
    const [down1, down2, down3] = [(y1 - y) * width, (y2 - y) * width, (y3 - y) * width];
    for (let i = 0; i < firsts.length; i++) {
      let from = (top + y) * width + firsts[i]!;
      let sum0 = 0;
      let sum1 = 0;
      let sum2 = 0;
      let sum3 = 0;
      for (let k = i * count, end = k + count; k < end; k++, from++) {
        const weight = weights[k]!;
        sum0 += weight * input[from]!;
        sum1 += weight * input[from + down1]!;
        sum2 += weight * input[from + down2]!;
        sum3 += weight * input[from + down3]!;
      }
      output[i * rows + y] = sum0;
      output[i * rows + y1] = sum1;
      output[i * rows + y2] = sum2;
      output[i * rows + y3] = sum3;
    }
  }
  return { width: rows, height: firsts.length, data: output };
}

/** Scales `region`, whose edges may fall between pixels. Browsers each scale differently, so we do it. */
export function resample(source: Plane, region: Region, width: number, height: number): Plane {
  const across = filterFor(source.width, region.left, region.width, width);
  const down = filterFor(source.height, region.top, region.height, height);
  const top = down.firsts[0]!;
  const rows = down.firsts[height - 1]! + down.count - top;
  const turned = filterAndTranspose(source, top, rows, across);
  return filterAndTranspose(turned, 0, width, { ...down, firsts: down.firsts.map((first) => first - top) });
}

/** The central 1/`zoom` of a plane. */
export function middleOf({ width, height }: Plane, zoom = 1): Region {
  const margin = (1 - 1 / zoom) / 2;
  return { left: width * margin, top: height * margin, width: width / zoom, height: height / zoom };
}
