import type { RetakeReason } from '../common/retake';
import { bends, greyGrid, halve, pixelBend } from './detail';
import type { Plane, Raster } from './raster';

export interface Quality {
  retakeReason: RetakeReason | null;
}

/** Pixels on the short side. */
const SMALLEST_SIDE = 96;

/** About the scale at which the model sees the photo. */
const CELLS = 192;

// Each limit below lies just outside what usable real photos measure: docs/photos.md has the method.
const BLOWN_OUT = 246;
const MOST_GLARE = 0.45;
/** Black leather is dark too, but its highlights are not. */
const HIGHLIGHT = 28;
const FEWEST_HIGHLIGHTS = 0.05;

const NEIGHBOURS = [
  [1, 0],
  [0, 1],
] as const;
const DIRECTIONS = [
  [2, 0],
  [2, 1],
  [2, 2],
  [1, 2],
  [0, 2],
  [-1, 2],
  [-2, 2],
  [-2, 1],
] as const;

/** Texture in grey levels, at four scales that each double the last. */
interface Texture {
  fine: number;
  medium: number;
  coarse: number;
  coarsest: number;
  /** In the direction that has least, and that as a share of the direction that has most. */
  weakest: number;
  evenness: number;
}

function level(plane: Plane): number {
  const [across, down] = bends(plane, NEIGHBOURS);
  return (across! + down!) / 2 + 1e-6;
}

function textureOf(grid: Plane): Texture {
  const half = halve(grid);
  const quarter = halve(half);
  const byDirection = bends(grid, DIRECTIONS);
  const weakest = Math.min(...byDirection);
  return {
    fine: level(grid),
    medium: level(half),
    coarse: level(quarter),
    coarsest: level(halve(quarter)),
    weakest,
    evenness: weakest / Math.max(1e-6, ...byDirection),
  };
}

/** No more than a sensor's noise leaves, which is less where each cell averages many pixels. */
function isFaint({ medium, coarse }: Texture, side: number, brightness: number): boolean {
  const floor = Math.max(0.6, 300 / side) * Math.min(1, 0.5 + brightness / 200);
  return medium < floor && coarse < 0.8 * floor;
}

/** Noise is alike in all directions and halves with each doubling of scale, from single pixels up. */
function isNoise({ fine, medium, coarse, evenness }: Texture, raster: Raster, cellSide: number): boolean {
  const halves = (ratio: number): boolean => ratio > 1.65 && ratio < 2.25;
  if (evenness < 0.92 || !halves(fine / medium) || !halves(medium / coarse)) return false;
  const overPixels = (coarse * 4 * cellSide) / pixelBend(raster);
  return overPixels > 0.85 && overPixels < 1.45;
}

/** A bold weave also has far more coarse texture than fine, but its edges keep the fine texture strong. */
function isDefocused({ fine, medium, coarse, coarsest }: Texture, brightness: number): boolean {
  if (fine < 0.38 * medium && medium < 0.7 * coarse) return true;
  const fineIsWeak = fine < 1 + 0.007 * brightness;
  return fineIsWeak && (fine < 0.25 * coarse || medium < 0.52 * coarse || medium < 0.4 * coarsest);
}

/** A ribbed grain is also uneven, but keeps some texture along its ribs. */
function isSmeared({ weakest, evenness }: Texture, brightness: number): boolean {
  return evenness < 0.36 && weakest < Math.min(2, 0.5 + 0.016 * brightness);
}

/** The mean grey, and two shares of the cells. */
function exposureOf(greys: Float32Array): { brightness: number; glare: number; highlights: number } {
  const cells = greys.length;
  let sum = 0;
  let blown = 0;
  let highlights = 0;
  for (let i = 0; i < cells; i++) {
    const grey = greys[i]!;
    sum += grey;
    if (grey >= BLOWN_OUT) blown++;
    if (grey >= HIGHLIGHT) highlights++;
  }
  return { brightness: sum / cells, glare: blown / cells, highlights: highlights / cells };
}

/** Judges the central square. It refuses only the hopeless: a doubtful photo gets a doubtful verdict. */
export function judgeQuality(raster: Raster): Quality {
  const side = Math.min(raster.width, raster.height);
  if (side < SMALLEST_SIDE) return { retakeReason: 'too-small' };
  const grid = greyGrid(raster, Math.min(CELLS, side & ~7));
  const { brightness, glare, highlights } = exposureOf(grid.data);
  const texture = textureOf(grid);

  function reason(): RetakeReason | null {
    if (highlights < FEWEST_HIGHLIGHTS) return 'dark';
    if (glare > MOST_GLARE) return 'glare';
    if (isNoise(texture, raster, side / grid.width)) return 'blank';
    if (isFaint(texture, side, brightness)) {
      const shapesRemain = texture.coarsest > Math.max(0.5, 1.3 * texture.coarse);
      return shapesRemain ? 'blurred' : 'blank';
    }
    return isDefocused(texture, brightness) || isSmeared(texture, brightness) ? 'blurred' : null;
  }

  return { retakeReason: reason() };
}
