import type { RetakeReason } from '../../common/retake';
import { bends, GRID_CELLS, greyGrid, halve, pixelBend } from '../pixels/detail';
import type { Segmentation } from '../segmentation/segmenter';
import { centralSquare, type Plane, type Raster } from '../pixels/raster';
import { regionAt, windowOn } from '../segmentation/windows';
import { cutOut } from '../pixels/square';

export interface Quality {
  retakeReason: RetakeReason | null;
}

/** The fewest pixels on a photo's short side. */
const SMALLEST_SIDE = 96;

/** The least share of the square that must be leather. Such a piece is a quarter of the square's width. */
const LEAST_LEATHER = 0.07;
/**
 * A hand is in the way if it is larger than both these shares. A thumb that holds a piece down is only masked
 * out.
 */
const MOST_HAND = { ofSquare: 0.1, ofLeather: 0.5 };
/**
 * Quality is judged on the largest of these square patches that lies on leather. They are shares of the
 * square's side.
 */
const PATCHES = [1, 0.75, 0.5, 0.38, 0.28, 0.2];
/** A patch lies on leather if this share of it is inside the mask. */
const WHOLLY = 0.95;
/**
 * The least texture of a usable patch, in grey levels. A `close` patch needs more, because it shows more
 * sensor noise.
 */
const LEAST_TEXTURE = { usual: 0.6, pale: 0.2, close: 2 };
/** A lamp's reflection or a soft corner spoils one patch, so others are tried. */
const WINDOWS_TRIED = 4;

// Each limit below lies just outside what usable real photos measure: docs/photos.md has the method.
const BLOWN_OUT = 246;
const MOST_GLARE = 0.45;
/** Black leather is dark too, but its highlights are not. */
const HIGHLIGHT = 28;
const FEWEST_HIGHLIGHTS = 0.05;
/**
 * The deepest texture that can be smoothed noise, in grey levels. Suede and sandpaper look like noise too,
 * but are deeper.
 */
const MOST_SMOOTHED_NOISE = 3.3;
/**
 * A dim photo that a phone has smoothed. Dark hides with made noise and smoothing that were matched wrongly
 * mostly lie within these limits, and no usable real photo does. Brightness and texture are in grey levels.
 */
const NIGHT_MODE = { mostBrightness: 56, mostTexture: 1.75, leastEvenness: 0.935 };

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
function isFaint({ medium, coarse }: Texture, side: number, brightness: number, least: number): boolean {
  const floor = least * Math.max(1, 500 / side) * Math.min(1, 0.5 + brightness / 200);
  return medium < floor && coarse < 0.8 * floor;
}

/** A faint grain that holds its depth from scale to scale, where noise would fall and blur would rise. */
function isPaleGrain(texture: Texture, side: number, brightness: number): boolean {
  const { fine, medium, coarse, coarsest, evenness } = texture;
  const isLevel = fine < 1.6 * medium && medium < 1.6 * coarse && coarsest < coarse;
  // JPEG crushes faint noise to much the same, but fainter still, or alike in all directions.
  const isCrushedNoise = fine < 0.3 || (evenness > 0.84 && coarse > 1.47 * coarsest);
  return isLevel && !isCrushedNoise && !isFaint(texture, side, brightness, LEAST_TEXTURE.pale);
}

/**
 * Noise is alike in all directions and halves with each doubling of scale. Raw, it does so from single
 * pixels up. A camera's smoothing or JPEG blurs that start, but leaves it faint and true to the coarsest scale.
 */
function isNoise(
  { fine, medium, coarse, coarsest, evenness }: Texture,
  raster: Raster,
  cellSide: number,
): boolean {
  const within = (ratio: number, least: number, most = 2.25): boolean => ratio > least && ratio < most;
  if (evenness < 0.9 || !within(medium / coarse, 1.55)) return false;
  if (fine < MOST_SMOOTHED_NOISE && within(fine / medium, 1.3) && within(coarse / coarsest, 1.76))
    return true;
  return (
    evenness >= 0.92 &&
    within(fine / medium, 1.65) &&
    within((coarse * 4 * cellSide) / pixelBend(raster), 0.85, 1.45)
  );
}

/**
 * In poor light a phone smooths a fine grain away, and leaves blotches of noise that look like suede. They are
 * faint, alike in all directions, fade with scale as noise does, and hold nothing finer than a cell.
 * The coarsest scale is not asked, because folds and creases outlast the smoothing.
 */
function isSmoothedAway(
  { fine, medium, coarse, evenness }: Texture,
  raster: Raster,
  cellSide: number,
  brightness: number,
): boolean {
  const { mostBrightness, mostTexture, leastEvenness } = NIGHT_MODE;
  if (brightness > mostBrightness || fine > mostTexture || evenness < leastEvenness) return false;
  const fadesAsNoise = medium > 1.5 * coarse && medium < 2.25 * coarse;
  return fadesAsNoise && pixelBend(raster, Math.max(1, Math.floor(cellSide / 2))) < fine;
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

function faultOf(patch: Raster, leastTexture = LEAST_TEXTURE.usual, known?: Plane): RetakeReason | null {
  const side = Math.min(patch.width, patch.height);
  const cells = Math.max(16, Math.min(GRID_CELLS, side & ~7));
  const grid = known?.width === cells ? known : greyGrid(patch, cells);
  const { brightness, glare, highlights } = exposureOf(grid.data);
  const texture = textureOf(grid);
  if (highlights < FEWEST_HIGHLIGHTS) return 'dark';
  if (glare > MOST_GLARE) return 'glare';
  if (isNoise(texture, patch, side / grid.width)) return 'blank';
  if (isSmoothedAway(texture, patch, side / grid.width, brightness)) return 'dark';
  if (isFaint(texture, side, brightness, leastTexture)) {
    if (leastTexture === LEAST_TEXTURE.usual && isPaleGrain(texture, side, brightness)) return null;
    const shapesRemain = texture.coarsest > Math.max(0.5, 1.3 * texture.coarse);
    return shapesRemain ? 'blurred' : 'blank';
  }
  return isDefocused(texture, brightness) || isSmeared(texture, brightness) ? 'blurred' : null;
}

function patchOf(raster: Raster, mask: Segmentation, extent: number, step: number): Raster {
  if (extent === 1) return raster;
  const square = centralSquare(raster);
  return cutOut(raster, regionAt(square, windowOn(mask, extent, step), Math.round(extent * square.width)));
}

function faultOfLeather(raster: Raster, mask: Segmentation, grid?: Plane): RetakeReason | null {
  const { share, hand, burnt } = mask;
  if (hand > MOST_HAND.ofSquare && hand > MOST_HAND.ofLeather * share) return 'hand';
  if (share < LEAST_LEATHER) return burnt > share ? 'glare' : 'little-leather';
  const extent = PATCHES.find((each) => windowOn(mask, each, 0).maskShare >= WHOLLY) ?? PATCHES.at(-1)!;
  const fault = faultOf(
    patchOf(raster, mask, extent, 0),
    LEAST_TEXTURE.usual,
    extent === 1 ? grid : undefined,
  );
  if (fault === null || fault === 'dark') return fault;
  // A fine grain shows only at the larger sizes, and it is read there too.
  const closer = Math.max(GRID_CELLS / centralSquare(raster).width, extent / 3);
  const others = [
    ...(extent < 1 ? [{ extent, least: LEAST_TEXTURE.usual }] : []),
    ...(closer < extent / 1.4 ? [{ extent: closer, least: LEAST_TEXTURE.close }] : []),
  ];
  for (const other of others)
    for (let step = 0; step < WINDOWS_TRIED; step++)
      if (!faultOf(patchOf(raster, mask, other.extent, step), other.least)) return null;
  return fault;
}

/**
 * Judges the leather, or the whole central square if none was looked for.
 * It refuses only the hopeless: a doubtful photo gets a doubtful verdict. `grid` saves making its `greyGrid` again.
 */
export function judgeQuality(raster: Raster, mask?: Segmentation, grid?: Plane): Quality {
  if (Math.min(raster.width, raster.height) < SMALLEST_SIDE) return { retakeReason: 'too-small' };
  return { retakeReason: mask ? faultOfLeather(raster, mask, grid) : faultOf(raster) };
}
