import type { Colour } from '../common/embedding';
import type { Leather } from '../common/leather';
import { centralSquare, GREY, type Raster } from './raster';
import { ALL_LEATHER, coverAt } from './spots';
import { toLinear } from './srgb';

const GRID = 40;
const FEWEST_SAMPLES = 10;

/** The brightest pixels show the lamp and the darkest the creases; the dye is in between. */
const DARKEST_KEPT = 0.15;
const BRIGHTEST_KEPT = 0.55;

function compress(share: number): number {
  return share > 216 / 24389 ? Math.cbrt(share) : ((24389 / 27) * share + 16) / 116;
}

/** sRGB to CIELAB under D65. */
function toLab(red: number, green: number, blue: number): Colour {
  const [r, g, b] = [toLinear(red), toLinear(green), toLinear(blue)];
  const x = compress((0.4124 * r + 0.3576 * g + 0.1805 * b) / 0.9505);
  const y = compress(0.2126 * r + 0.7152 * g + 0.0722 * b);
  const z = compress((0.0193 * r + 0.1192 * g + 0.9505 * b) / 1.089);
  const round = (value: number): number => Math.round(value * 10) / 10 + 0;
  return [round(116 * y - 16), round(500 * (x - y)), round(200 * (y - z))];
}

/** The dye of the leather, little moved by glare on up to 45% of it. */
export function colourOf(raster: Raster, leather: Leather = ALL_LEATHER): Colour {
  const { left, top, width: side } = centralSquare(raster);
  const { data } = raster;
  // Brightness above the colour's 24 bits lets one numeric sort order the samples.
  const samples = new Uint32Array(GRID * GRID);
  let count = 0;
  for (let i = 0; i < samples.length; i++) {
    const column = (i % GRID) + 0.5;
    const row = Math.floor(i / GRID) + 0.5;
    if (coverAt(leather, column / GRID, row / GRID) < 0.5) continue;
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
  return toLab(mean(16), mean(8), mean(0));
}
