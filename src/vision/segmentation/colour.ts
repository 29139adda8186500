import type { Colour } from '../../common/embedding';
import type { Mask } from '../../common/mask';
import { toLab } from '../../common/srgb';
import { centralSquare, GREY, type Raster } from '../pixels/raster';
import { FULL_MASK, maskAt } from './windows';

/** The colour is sampled at this many points along each side of the square. */
const GRID = 40;
/** With fewer samples inside the mask, the whole square is used. */
const FEWEST_SAMPLES = 10;

/**
 * The share of the samples, from the darkest, between which the dye is measured. Darker ones are creases, and
 * brighter ones reflect the lamp. Set by hand.
 */
const DARKEST_KEPT = 0.15;
const BRIGHTEST_KEPT = 0.55;

/** The dye of the leather, little moved by glare on up to 45% of it. */
export function colourOf(raster: Raster, mask: Mask = FULL_MASK): Colour {
  const { left, top, width: side } = centralSquare(raster);
  const { data } = raster;
  // Brightness above the colour's 24 bits lets one numeric sort order the samples.
  const samples = new Uint32Array(GRID * GRID);
  let count = 0;
  for (let i = 0; i < samples.length; i++) {
    const column = (i % GRID) + 0.5;
    const row = Math.floor(i / GRID) + 0.5;
    if (maskAt(mask, column / GRID, row / GRID) < 0.5) continue;
    const at =
      ((top + Math.floor((row * side) / GRID)) * raster.width + left + Math.floor((column * side) / GRID)) *
      4;
    const brightness = GREY[0] * data[at]! + GREY[1] * data[at + 1]! + GREY[2] * data[at + 2]!;
    samples[count++] = (brightness << 24) | (data[at]! << 16) | (data[at + 1]! << 8) | data[at + 2]!;
  }
  if (count < FEWEST_SAMPLES) return colourOf(raster);
  const kept = samples
    .subarray(0, count)
    .sort()
    .subarray(count * DARKEST_KEPT, count * BRIGHTEST_KEPT);
  function mean(shift: number): number {
    let sum = 0;
    for (let i = 0; i < kept.length; i++) sum += (kept[i]! >> shift) & 255;
    return sum / kept.length;
  }
  return toLab([16, 8, 0].map(mean));
}
