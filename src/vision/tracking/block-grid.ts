import { dot } from '../../common/vectors';
import { greyGrid, pixelBend } from '../pixels/detail';
import { centralSquare, RED_GREEN_BLUE, type Raster } from '../pixels/raster';
import { boxMeans } from '../pixels/resample';

// A block grid is a small copy of a frame, cut into blocks. Two are compared to see what has moved. The
// limits were set by hand, unless one says otherwise.
/** The frame is reduced to this many pixels each way: cheap to compare, and the grain still shows. */
const GRID_SIDE = 96;
/** The side of a block, in those pixels. */
const BLOCK = 16;
const BLOCKS_ACROSS = GRID_SIDE / BLOCK;

/** How much detail sensor noise alone gives a reduced frame, in grey levels. */
const NOISE = 2;
/** Above this correlation, two blocks show the same texture in the same place. */
const SAME_TEXTURE = 0.8;
/** Above this change in the logarithms of red and blue over green, a block shows another dye. */
const OTHER_HUE = 0.3;
/** The largest factor by which automatic exposure is assumed to brighten or darken the picture. */
const MOST_GAIN = 1.5;
/** The least change that counts: `times` the noise energy, plus `energy` for rounding errors. */
const FAINTEST = { times: 1.8, energy: 0.02 };
/**
 * Turns a squared `pixelBend` into noise energy. White noise of deviation 1 has a `pixelBend` of 0.98, and
 * gives `grain` an energy of 5/16.
 */
const NOISE_ENERGY_FACTOR = 0.33;
/** From this grey level on, a block is too near white to show its grain. */
const WASHED_OUT = 240;

interface Block {
  colour: number[];
  /** Each pixel less its right and lower neighbours: the texture without the lighting. */
  detail: Float32Array;
  energy: number;
  /** Each box of four pixels less the middle of its four neighbours, in which shadows and a lamp's bands hardly show. */
  grain: Float32Array;
  /** The energy that `grain` would have if all the frame's finest texture were the sensor's noise. */
  noiseEnergy: number;
}

export type BlockGrid = Block[];

/** Shares of the square, each 0 to 1. */
export interface Difference {
  /** Differs in texture or colour. A featureless part does not. */
  changed: number;
  /** Differs in colour. Leather under a hand-held camera changes, but is not recoloured. */
  recoloured: number;
}

function meanProduct(a: Float32Array, b: Float32Array): number {
  return dot(a, b) / a.length;
}

function grainAt(grey: Float32Array, left: number, top: number): Float32Array {
  const box = (at: number): number =>
    (grey[at]! + grey[at + 1]! + grey[at + GRID_SIDE]! + grey[at + GRID_SIDE + 1]!) / 4;
  const inner = BLOCK - 5;
  const grain = new Float32Array(inner * inner);
  for (let y = 0, to = 0; y < inner; y++) {
    for (let x = 0, at = (top + y + 2) * GRID_SIDE + left + 2; x < inner; x++, at++)
      grain[to++] =
        box(at) - (box(at - 2) + box(at + 2) + box(at - 2 * GRID_SIDE) + box(at + 2 * GRID_SIDE)) / 4;
  }
  return grain;
}

function blockAt(
  grey: Float32Array,
  left: number,
  top: number,
  colour: number[],
  noiseEnergy: number,
): Block {
  const inner = BLOCK - 1;
  const detail = new Float32Array(inner * inner);
  for (let y = 0, to = 0; y < inner; y++) {
    for (let x = 0, at = (top + y) * GRID_SIDE + left; x < inner; x++, at++)
      detail[to++] = grey[at]! - (grey[at + 1]! + grey[at + GRID_SIDE]!) / 2;
  }
  return {
    colour,
    detail,
    energy: meanProduct(detail, detail),
    grain: grainAt(grey, left, top),
    noiseEnergy,
  };
}

export function blockGridOf(frame: Raster): BlockGrid {
  const grey = greyGrid(frame, GRID_SIDE).data;
  const channels = boxMeans(frame, centralSquare(frame), RED_GREEN_BLUE, BLOCKS_ACROSS);
  const noiseEnergy =
    NOISE_ENERGY_FACTOR * ((pixelBend(frame) * GRID_SIDE) / centralSquare(frame).width) ** 2;
  return Array.from({ length: BLOCKS_ACROSS ** 2 }, (_, i) =>
    blockAt(
      grey,
      (i % BLOCKS_ACROSS) * BLOCK,
      Math.floor(i / BLOCKS_ACROSS) * BLOCK,
      channels.map(({ data }) => data[i]!),
      noiseEnergy,
    ),
  );
}

function isRecoloured(a: Block, b: Block, gain = 1): boolean {
  return a.colour.some((before, i) => {
    const [expected, level] = [Math.min(255, gain * before), b.colour[i]!];
    return Math.abs(expected - level) > 10 + 0.08 * (expected + level);
  });
}

/** Beyond what a shadow, exposure or white balance does. */
function hasOtherHue(a: Block, b: Block): boolean {
  const [red = 0, green = 0, blue = 0] = a.colour.map((level, i) =>
    Math.log((level + 20) / (b.colour[i]! + 20)),
  );
  return Math.hypot(red - green, blue - green) > OTHER_HUE;
}

/** `held` says that it shows the very same texture in the very same place, whatever the light. */
function compareBlocks(a: Block, b: Block): Record<keyof Difference | 'held', boolean> {
  const shared = meanProduct(a.detail, b.detail);
  if (shared > 1 && shared > SAME_TEXTURE * Math.sqrt(a.energy * b.energy) && !hasOtherHue(a, b))
    return { held: true, changed: false, recoloured: false };
  const recoloured = isRecoloured(a, b);
  const retextured = a.energy + b.energy - 2 * shared > NOISE ** 2 + 0.6 * Math.max(a.energy, b.energy);
  return { held: false, changed: recoloured || retextured, recoloured };
}

export function compareBlockGrids(a: BlockGrid, b: BlockGrid): Difference {
  const blocks = a.map((block, i) => compareBlocks(block, b[i]!));
  const share = (kind: keyof Difference): number =>
    blocks.filter((block) => block[kind]).length / blocks.length;
  return { changed: share('changed'), recoloured: share('recoloured') };
}

export function looksSame({ changed }: Pick<Difference, 'changed'>): boolean {
  return changed < 0.1;
}

/** `looksSame` for the blocks that `compareClosely` gives. */
export function isAlike(changed: boolean[]): boolean {
  return looksSame({ changed: changed.filter(Boolean).length / changed.length });
}

const middleOf = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1]!;
const brightnessOf = ({ colour: [red, green, blue] }: Block): number => 1 + (red! + 2 * green! + blue!) / 4;

/**
 * For a camera on a stand: finds the blocks that show another surface, even a faint one of the same colour,
 * at any exposure. `noise` is the usual residual between two frames of one surface. The `residual` that is
 * returned is the median over the blocks of these two.
 */
export function compareClosely(
  a: BlockGrid,
  b: BlockGrid,
  noise: number,
): { changed: boolean[]; residual: number } {
  const gains = a.map((block, i) => brightnessOf(b[i]!) / brightnessOf(block));
  const exposure = Math.min(MOST_GAIN, Math.max(1 / MOST_GAIN, middleOf([...gains])));
  const blockResiduals: number[] = [];
  const changed = a.map((before, i) => {
    const [now, gain] = [b[i]!, gains[i]!];
    // Both are brought to the brightness between theirs.
    const first = meanProduct(before.grain, before.grain) * gain;
    const second = meanProduct(now.grain, now.grain) / gain;
    const blockResidual = first + second - 2 * meanProduct(before.grain, now.grain);
    blockResiduals.push(blockResidual);
    const chance = Math.max(noise, Math.min(before.noiseEnergy, now.noiseEnergy) * (gain + 1 / gain));
    const texture = Math.max(0, first - chance / 2, second - chance / 2);
    const isReadable = Math.max(brightnessOf(before), brightnessOf(now)) < WASHED_OUT;
    if (isReadable && blockResidual > FAINTEST.times * chance + FAINTEST.energy + 0.5 * texture) return true;
    return isRecoloured(before, now, exposure) && !compareBlocks(before, now).held;
  });
  return { changed, residual: middleOf(blockResiduals) };
}
