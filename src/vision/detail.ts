import { centralSquare, type Plane, type Raster } from './raster';

/** A cheap grey, (R + 2G + B) / 4, times 4. */
function greyAt(data: Uint8ClampedArray, at: number): number {
  return data[at]! + 2 * data[at + 1]! + data[at + 2]!;
}

/** The mean grey of the central square in `cells` by `cells` boxes. */
export function greyGrid(raster: Raster, cells: number): Plane {
  const { left, top, width: side } = centralSquare(raster);
  const edges = Int32Array.from({ length: cells + 1 }, (_, i) => Math.floor((i * side) / cells));
  const pixels = raster.data;
  const data = new Float32Array(cells * cells);
  const columns = new Int32Array(side);
  for (let row = 0; row < cells; row++) {
    columns.fill(0);
    for (let y = edges[row]!; y < edges[row + 1]!; y++) {
      const start = ((top + y) * raster.width + left) * 4;
      for (let x = 0; x < side; x++) columns[x]! += greyAt(pixels, start + x * 4);
    }
    const height = edges[row + 1]! - edges[row]!;
    for (let cell = 0; cell < cells; cell++) {
      let sum = 0;
      for (let x = edges[cell]!; x < edges[cell + 1]!; x++) sum += columns[x]!;
      data[row * cells + cell] = sum / (4 * height * (edges[cell + 1]! - edges[cell]!));
    }
  }
  return { width: cells, height: cells, data };
}

export function halve({ width, data }: Plane): Plane {
  const side = width >> 1;
  const half = new Float32Array(side * side);
  for (let y = 0; y < side; y++) {
    for (let x = 0, at = 2 * y * width; x < side; x++, at += 2) {
      half[y * side + x] = (data[at]! + data[at + 1]! + data[at + width]! + data[at + width + 1]!) / 4;
    }
  }
  return { width: side, height: side, data: half };
}

/**
 * How far a cell lies, on average, from the middle of its two neighbours `across` and `down` away.
 * Even light and smooth shading give 0, so this is the texture at one scale and direction.
 */
export function bend({ width, data }: Plane, across: number, down: number): number {
  const step = down * width + across;
  const margin = Math.max(Math.abs(across), down);
  let [sum, count] = [0, 0];
  for (let y = margin; y < width - margin; y += 2) {
    for (let at = y * width + margin, end = (y + 1) * width - margin; at < end; at++, count++) {
      sum += Math.abs(data[at]! - (data[at - step]! + data[at + step]!) / 2);
    }
  }
  return sum / count;
}

/** The same between single pixels, from a sample of them. Sensor noise shows most here. */
export function pixelBend(raster: Raster): number {
  const { left, top, width: side } = centralSquare(raster);
  const { data } = raster;
  const [line, stride] = [raster.width * 4, Math.ceil(side / 64) | 1];
  let [sum, count] = [0, 0];
  for (let y = 1; y < side - 1; y += stride) {
    for (let x = 1; x < side - 1; x += stride, count += 2) {
      const at = (top + y) * line + (left + x) * 4;
      const twice = 2 * greyAt(data, at);
      sum += Math.abs(twice - greyAt(data, at - 4) - greyAt(data, at + 4));
      sum += Math.abs(twice - greyAt(data, at - line) - greyAt(data, at + line));
    }
  }
  return sum / (8 * count);
}
