import { inWorkspace } from '../../common/kernels/workspace';
import { centralSquare, type Plane, type Raster } from './raster';
import { boxMeans } from './resample';

/** A cheap grey, (R + 2G + B) / 4, times 4. */
function greyAt(data: Uint8ClampedArray, at: number): number {
  return data[at]! + 2 * data[at + 1]! + data[at + 2]!;
}

/** About the scale at which the model sees a patch. */
export const GRID_CELLS = 192;

/** The mean grey of the central square in `cells` by `cells` boxes. */
export function greyGrid(raster: Raster, cells: number): Plane {
  return boxMeans(raster, centralSquare(raster), [[0.25, 0.5, 0.25]], cells)[0]!;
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

type Step = readonly [across: number, down: number];

/**
 * For each step, how far a cell lies on average from the middle of its two neighbours that far away.
 * Even light and smooth shading give 0, so this is the texture at one scale and direction.
 */
export function bends({ width, data }: Plane, steps: readonly Step[]): number[] {
  return inWorkspace(({ kernels, put }) => {
    const plane = put(data);
    return steps.map(([across, down]) => {
      const margin = Math.max(Math.abs(across), down);
      const length = width - 2 * margin;
      let [sum, count] = [0, 0];
      for (let y = margin; y < width - margin; y += 2, count += length)
        sum += kernels.sumBends(plane + 4 * (y * width + margin), length, down * width + across);
      return sum / count;
    });
  });
}

/** The same between single pixels, or boxes of `box` by `box`, from a sample. Sensor noise shows most here. */
export function pixelBend(raster: Raster, box = 1): number {
  const { left, top, width: side } = centralSquare(raster);
  const { data } = raster;
  const [line, stride] = [raster.width * 4, Math.ceil(side / 64) | 1];
  let [sum, count] = [0, 0];
  for (let y = box; y <= side - 2 * box; y += stride) {
    for (let x = box; x <= side - 2 * box; x += stride, count += 2) {
      let across = 0;
      let down = 0;
      for (let i = 0; i < box * box; i++) {
        const at = (top + y + ((i / box) | 0)) * line + (left + x + (i % box)) * 4;
        const twice = 2 * greyAt(data, at);
        across += twice - greyAt(data, at - 4 * box) - greyAt(data, at + 4 * box);
        down += twice - greyAt(data, at - line * box) - greyAt(data, at + line * box);
      }
      sum += Math.abs(across) + Math.abs(down);
    }
  }
  return sum / (8 * count * box * box);
}

/** Most grains measure 0.6 to 1.1, and the weaves that show moiré 1.4 to 5. */
const FINEST_HELD = 1.4;

/** Whether a picture of box means has texture so near to single pixels that some of it is moiré. */
export function risksMoire(raster: Raster): boolean {
  return pixelBend(raster) > FINEST_HELD * pixelBend(raster, 2);
}
