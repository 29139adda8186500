import type { Mask } from '../../common/mask';
import { dot } from '../../common/vectors';
import { centralSquare, GREY, type Plane, type Raster } from '../pixels/raster';
import { boxMeans } from '../pixels/resample';
import { FULL_MASK } from '../segmentation/windows';
import { cutOut } from '../pixels/square';

// A rolling shutter reads line by line, so a flickering lamp scales whole lines, in a steady beat.
// Ribs lean or wander, and their texture differs between ridge and groove.
/** The picture is cut into this many strips across the bands, and each is measured alone. */
const STRIPS = 8;
/** Bands are looked for only if this many strips can be measured. */
const FEWEST_STRIPS = 3;
/**
 * If the mask has less than this share of the square and shows no bands, the whole square is searched too.
 */
const MOSTLY = 0.9;
/** Of the square. Slower bands are evened by the network, and finer ones cannot be told from ribs. */
const PERIOD = { least: 1 / 38, most: 1 / 2 };
/** Bands that change the logarithm of the brightness by less than this do no harm. */
const LEAST_DEPTH = 0.01;
/** Lamps measure over this for their beat less their misfit, and real corduroy and weaves up to 0.34. */
const LEAST_LIKENESS = 0.4;
const MOST_MISFIT = 0.5;
/** By what power of its brightness a line's contrast may change. Light alone changes none. */
const MOST_TEXTURE_CHANGE = 0.8;
/** A band this much darker has kept only noise. */
const DARKEST = 0.25;
/** From this grey on, a bright band may be burnt out in some colour. */
const BRIGHTEST = 230;

export interface Bands {
  /** Whether they run from top to bottom. */
  upright: boolean;
  hopeless: boolean;
}

/** The mean grey of each line, strip by strip. */
function stripsOf({ width, height, data }: Plane, upright: boolean): Float32Array[] {
  const [lines, length, lineStep, step] = upright ? [width, height, 1, width] : [height, width, width, 1];
  const span = length / STRIPS;
  const strips = Array.from({ length: STRIPS }, () => new Float32Array(lines));
  for (let strip = 0; strip < STRIPS; strip++) {
    for (let line = 0; line < lines; line++) {
      let sum = 0;
      for (let at = strip * span; at < (strip + 1) * span; at++) sum += data[line * lineStep + at * step]!;
      strips[strip]![line] = sum / span;
    }
  }
  return strips;
}

/** The logarithm of a strip's change from line to line; NaN on and beside what is no leather. */
function stepsOf(greys: Float32Array, strip: number, { side, cells }: Mask, upright: boolean): Float32Array {
  const span = side / STRIPS;
  const isClear = Array<boolean>(side).fill(true);
  for (let line = 0; line < side; line++)
    for (let at = strip * span; at < (strip + 1) * span; at++)
      if (cells[upright ? at * side + line : line * side + at]! < 128)
        isClear.fill(false, Math.max(0, line - 1), line + 2);
  const steps = new Float32Array(greys.length).fill(NaN);
  for (let line = 0; line < greys.length; line++)
    if (isClear[Math.floor((line * side) / greys.length)])
      steps[line] = Math.log((greys[line]! + 1) / (greys[Math.max(0, line - 1)]! + 1));
  return steps;
}

/** For each line, the mean of the strips that have it. */
function sharedBy(strips: Float32Array[]): Float32Array {
  const means = new Float32Array(strips[0]!.length);
  for (let line = 0; line < means.length; line++) {
    let count = 0;
    let sum = 0;
    for (const strip of strips) {
      if (Number.isNaN(strip[line])) continue;
      sum += strip[line]!;
      count++;
    }
    means[line] = sum / (count || 1);
  }
  return means;
}

function summed(steps: Float32Array): Float32Array {
  let sum = 0;
  return steps.map((step) => (sum += step));
}

/** Each line against the two that lie `reach` away. Uneven light gives 0. */
function swings(levels: Float32Array, reach: number): Float32Array {
  return levels
    .slice(reach, -reach)
    .map((level, at) => (level - (levels[at]! + levels[at + 2 * reach]!) / 2) / 2);
}

function meanProduct(a: Float32Array, b: Float32Array = a): number {
  return dot(b, a) / b.length;
}

/** The shortest shift at which the levels repeat, and their correlation there. */
function beatOf(levels: Float32Array): { period: number; beat: number } {
  const changes = levels.slice(2).map((level, at) => level - levels[at]!);
  const mean = changes.reduce((sum, change) => sum + change) / changes.length;
  const centred = changes.map((change) => change - mean);
  const squares = summed(centred.map((change) => change * change));
  const likeness = Array.from({ length: PERIOD.most * levels.length }, (_, shift) => {
    const count = centred.length - shift;
    const sum = dot(centred.subarray(shift), centred);
    return sum / Math.sqrt(squares[count - 1]! * (squares.at(-1)! - (squares[shift - 1] ?? 0)));
  });
  const turn = likeness.findIndex((each) => each < 0);
  const beat = turn < 0 ? 0 : Math.max(...likeness.slice(turn));
  return { period: likeness.findIndex((each, shift) => shift > turn && each > 0.8 * beat), beat };
}

/** The logarithm of each line's contrast along itself. */
function contrastsOf({ width, data }: Plane, upright: boolean): Float32Array {
  const [lineStep, step] = upright ? [1, width] : [width, 1];
  return new Float32Array(width).map((_, line) => {
    let sum = 0.1;
    for (let place = 1, at = line * lineStep; place < width; place++, at += step)
      sum += Math.abs(data[at + step]! - data[at]!) / (data[at + step]! + data[at]! + 1);
    return Math.log(sum);
  });
}

function bandsAlong(grid: Plane, mask: Mask, upright: boolean): Bands | null {
  const strips = stripsOf(grid, upright);
  const steps = strips.map((greys, strip) => stepsOf(greys, strip, mask, upright));
  const shared = sharedBy(steps);
  const levels = summed(shared);
  const { period, beat } = beatOf(levels);
  if (!(beat > LEAST_LIKENESS) || period < PERIOD.least * levels.length) return null;
  const reach = Math.round(period / 2);
  const swing = swings(levels, reach);
  const power = meanProduct(swing);
  if (power < LEAST_DEPTH ** 2) return null;
  const misfits = steps
    .filter((strip) => strip.filter(Number.isFinite).length > period)
    .map((strip) => swings(summed(strip.map((step, line) => step - shared[line]! || 0)), reach))
    .map((own) => Math.sqrt(meanProduct(own) / power))
    .sort((a, b) => a - b);
  const misfit = misfits[Math.floor(0.7 * misfits.length)]!;
  if (misfits.length < FEWEST_STRIPS) return null;
  if (misfit > MOST_MISFIT || beat - misfit < LEAST_LIKENESS) return null;
  const textureChange = meanProduct(swings(contrastsOf(grid, upright), reach), swing) / power;
  const isBurnt = textureChange < -MOST_TEXTURE_CHANGE && Math.max(...sharedBy(strips)) > BRIGHTEST;
  if (!isBurnt && Math.abs(textureChange) > MOST_TEXTURE_CHANGE) return null;
  return { upright, hopeless: isBurnt || Math.min(...swing) - Math.max(...swing) < Math.log(DARKEST) };
}

/** `grid` is the central square in grey, with a side that the strips divide. */
export function findBands(grid: Plane, mask: Mask): Bands | null {
  const over = (part: Mask): Bands | null => bandsAlong(grid, part, false) ?? bandsAlong(grid, part, true);
  const found = over(mask);
  // The segmenter leaves burnt-out bands out of the leather.
  const ofSquare = !found && mask.share < MOSTLY ? over(FULL_MASK) : null;
  return ofSquare?.hopeless ? ofSquare : found;
}

/** The central square, with every line brought to the same light. */
export function withoutBands(raster: Raster, mask: Mask, { upright }: Bands): Raster {
  const square = centralSquare(raster);
  const { width: side } = square;
  const [plane] = boxMeans(raster, square, [GREY], upright ? side : STRIPS, upright ? STRIPS : side);
  const steps = stripsOf(plane!, upright).map((greys, strip) => stepsOf(greys, strip, mask, upright));
  const lights = summed(sharedBy(steps)).map(Math.exp);
  const mean = lights.reduce((sum, light) => sum + light) / side;
  const gains = lights.map((light) => mean / light);
  const evened = cutOut(raster, square);
  const { data } = evened;
  for (let y = 0, at = 0; y < side; y++) {
    for (let x = 0; x < side; x++, at += 4) {
      const gain = gains[upright ? x : y]!;
      data[at]! *= gain;
      data[at + 1]! *= gain;
      data[at + 2]! *= gain;
    }
  }
  return evened;
}
