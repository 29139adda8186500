import { inWorkspace } from '../../common/kernels/workspace';
import { fewHighest } from '../../common/vectors';
import { blurAt, boxBlur } from '../pixels/box-blur';
import { looksPrinted } from './ink';
import type { Plane } from '../pixels/raster';

// A watermark or stamp is thin strokes, all lighter or all darker than the grain, with bare grain between.
// A faint one gives itself away by repeating exactly. Lengths are in cells of a grid of about 200.
const REACH = { ground: 5, clearGround: 8, depth: 20 };
/** Less lopsided than this, a picture has no mark worth the search. */
const LEAST_SKEW = 0.25;
/** The share of the cells, from the most striking, in which repeats are sought. */
const STRIKING = 0.016;
/** One cell in so many says how striking that is. */
const SAMPLED = 13;
/** A grain's own repeat, as of ribs or holes, is a short shift. */
const SHIFT = { least: 5, long: 24, leastOverlap: 0.35 };
/**
 * Shares of the striking cells that a shift lays on each other. Short shifts slide a mark along its
 * `strokes`, and only an `exact` repeat can do without those. A grain's own repeat gives more than `mostShort`,
 * or nearly as much at short shifts as at long ones.
 */
const REPEAT = { least: 0.24, exact: 0.42, strokes: 0.09, mostShort: 0.6, shortOfLong: 0.75 };
const MOST_REPEATS = 6;
/** In units of the grain's depth. Copies of a repeating mark vouch for each other. */
const INK = { alone: 4, repeated: 2, inBoldMarks: 6 };
/** Relief has a shaded side for each lit one. */
const MOST_OPPOSITE = 0.25;
/** Of the way to white or black. A hole goes further. */
const MOST_OPACITY = 0.6;

/** Beyond this `grainRepeat`, the marks are the grain. Watermarked hides reach 0.6, and a basket weave 0.95. */
const MOST_GRAIN_REPEAT = 0.8;

type Shift = readonly [across: number, down: number];

interface Relief {
  /** How far each cell stands out, in units of the depth around it. */
  heights: Float32Array;
  /** 1 for light marks, and -1 for dark ones. */
  sign: number;
  ground: Float32Array;
  depths: Float32Array;
}

/** Null where as much stands out one way as the other. */
function lopsidedRelief({ width: side, data }: Plane): Relief | null {
  return inWorkspace((workspace) => {
    const { kernels, put, reserve, view } = workspace;
    const [greys, heights] = [put(data), reserve(data.byteLength)];
    const ground = blurAt(workspace, greys, side, REACH.ground);
    kernels.distances(greys, ground, data.length, heights);
    const depths = blurAt(workspace, heights, side, REACH.depth);
    const skew = kernels.heightsOver(greys, ground, depths, 0.2, data.length, heights) / data.length;
    if (Math.abs(skew) < LEAST_SKEW) return null;
    const taken = (address: number): Float32Array => view(Float32Array, address, data.length).slice();
    return { heights: taken(heights), sign: Math.sign(skew), ground: taken(ground), depths: taken(depths) };
  });
}

function strikingCells({ heights, sign }: Relief): number[] {
  const sample = new Float32Array(heights.length / SAMPLED);
  for (let at = 0; at < sample.length; at++) sample[at] = sign * heights[SAMPLED * at]!;
  const least = sample[fewHighest(sample, Math.ceil(STRIKING * sample.length)).at(-1)!]!;
  const cells = [];
  for (let at = 0; at < heights.length; at++) if (sign * heights[at]! > least) cells.push(at);
  return cells;
}

/** Every pair of `cells` votes for the shift between them. */
function repeatsOf(cells: number[], side: number): { short: number; long: number; shifts: Shift[] } {
  const places = new Int32Array(cells.map((at) => at + Math.floor(at / side) * side));
  const votes = inWorkspace(({ kernels, put, reserve, view }) => {
    const [from, to] = [put(places), reserve(4 * side * side)];
    const counts = view(Uint16Array, to, 2 * side * side).fill(0);
    kernels.voteForShifts(from, places.length, to + 2 * side);
    return counts.slice();
  });
  const found: { shift: Shift; share: number }[] = [];
  const fewestVotes = (REPEAT.least / 2) * SHIFT.leastOverlap * cells.length;
  let short = 0;
  for (let at = 0; at < votes.length; at++) {
    if (votes[at]! < fewestVotes) continue;
    const [across, down] = [(at % (2 * side)) - side, Math.floor(at / (2 * side))];
    const [length, overlap] = [
      Math.sqrt(across ** 2 + down ** 2),
      (1 - Math.abs(across) / side) * (1 - down / side),
    ];
    const share = votes[at]! / cells.length / overlap;
    if (length >= SHIFT.least && length < SHIFT.long) short = Math.max(short, share);
    if (length >= SHIFT.long && overlap > SHIFT.leastOverlap && share > REPEAT.least / 2)
      found.push({ shift: [across, down], share });
  }
  const long = found.sort((a, b) => b.share - a.share)[0]?.share ?? 0;
  const shifts: Shift[] = [];
  for (const { shift, share } of found) {
    if (share < 0.6 * long || shifts.length === MOST_REPEATS) break;
    if (shifts.every(([x, y]) => Math.hypot(x - shift[0], y - shift[1]) > SHIFT.long / 2)) shifts.push(shift);
  }
  return { short, long, shifts };
}

/** Marks raise both the ground and the depth, so these are measured again without them. */
function overBareGrain(
  { width: side, data }: Plane,
  first: Relief,
): Record<'ground' | 'rises' | 'heights', Float32Array> {
  const { sign } = first;
  const [rises, heights] = [data.slice(), new Float32Array(data.length)];
  for (let at = 0; at < data.length; at++)
    if (sign * first.heights[at]! > 1.5) rises[at] = first.ground[at]! - 0.5 * sign * first.depths[at]!;
  const ground = boxBlur(rises, side, REACH.clearGround);
  for (let at = 0; at < data.length; at++) {
    const rise = (rises[at] = sign * (data[at]! - ground[at]!));
    // Only the side away from the marks counts.
    heights[at] = 1.25 * (Math.abs(rise) - rise);
  }
  const depths = boxBlur(heights, side, REACH.depth);
  for (let at = 0; at < data.length; at++) heights[at] = rises[at]! / (depths[at]! + 0.3);
  return { ground, rises, heights };
}

/** Each cell's mean with its copies, to which the grain adds little. No single one can outvote the rest. */
function overCopies(uncapped: Float32Array, side: number, shifts: Shift[]): Float32Array {
  const heights = uncapped.map((height) => Math.min(INK.alone, height));
  const [sums, counts] = [heights.slice(), new Uint8Array(heights.length).fill(1)];
  for (const [across, down] of shifts) {
    for (let y = 0; y < side - down; y++) {
      for (let x = Math.max(0, -across); x < Math.min(side, side - across); x++) {
        const [at, copy] = [y * side + x, (y + down) * side + x + across];
        sums[at]! += heights[copy]!;
        sums[copy]! += heights[at]!;
        counts[at]!++;
        counts[copy]!++;
      }
    }
  }
  return sums.map((sum, at) => sum / (counts[at]! + 0.7));
}

/** The correlation of the cells without ink with their copies. A watermark repeats over a grain that does not. */
function grainRepeat(heights: Float32Array, ink: Float32Array, side: number, [across, down]: Shift): number {
  let [products, squares] = [0, 0];
  for (let y = 0; y < side - down; y++) {
    for (let x = Math.max(0, -across); x < Math.min(side, side - across); x++) {
      const [at, copy] = [y * side + x, (y + down) * side + x + across];
      if (ink[at] || ink[copy]) continue;
      products += heights[at]! * heights[copy]!;
      squares += (heights[at]! ** 2 + heights[copy]! ** 2) / 2;
    }
  }
  return products / (squares || 1);
}

/** 1 for each cell of `grid`, the central square in grey, that has ink. Null if the piece is unmarked. */
export function findMarks(grid: Plane): Float32Array | null {
  const { width: side, data } = grid;
  const first = lopsidedRelief(grid);
  if (!first) return null;
  const { sign } = first;
  const { short, long, shifts } = repeatsOf(strikingCells(first), side);
  if ((short < REPEAT.strokes && long < REPEAT.exact) || short > REPEAT.mostShort) return null;
  const repeats = long > REPEAT.least && short < REPEAT.shortOfLong * long;

  const { ground, rises, heights } = overBareGrain(grid, first);
  const shared = repeats ? overCopies(heights, side, shifts) : null;
  const inked: number[] = [];
  let [opposite, opacity] = [0, 0];
  for (let at = 0; at < data.length; at++) {
    const height = heights[at]!;
    if (shared ? shared[at]! < -INK.repeated : height < -INK.alone) opposite++;
    if (shared ? shared[at]! < INK.repeated || height < 1 : height < INK.alone) continue;
    inked.push(at);
    opacity += rises[at]! / (sign > 0 ? 256 - ground[at]! : ground[at]! + 1);
  }
  if (opposite > MOST_OPPOSITE * inked.length || opacity > MOST_OPACITY * inked.length) return null;
  const usual = Float32Array.from(inked, (at) => heights[at]!).sort()[inked.length >> 1]!;
  if (!repeats && usual < INK.inBoldMarks) return null;
  if (!looksPrinted(inked, grid, sign, repeats)) return null;
  const cells = new Float32Array(data.length);
  for (const at of inked) cells[at] = 1;
  return repeats && grainRepeat(heights, cells, side, shifts[0]!) > MOST_GRAIN_REPEAT ? null : cells;
}
