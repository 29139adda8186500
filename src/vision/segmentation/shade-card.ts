// A shade card shows several swatches, often of several grains. It must not be taught as one.
import type { Colour } from '../../common/embedding';
import { toLab } from '../../common/srgb';
import { centralSquare, RED_GREEN_BLUE, type Raster } from '../pixels/raster';
import { boxMeans } from '../pixels/resample';

// These were set by hand, on made cards and on the real photos of single hides in docs/accuracy.md.
/** Cells along each side of the central square. The gap between two swatches is then a cell or more. */
const SIDE = 96;
/** In CIELAB: a step between two cells that ends a region, and a difference between two dyes. */
const [EDGE, OTHER_DYE] = [5, 10];
/** Shares of the square: one of a card's 60 swatches, and all of them together. */
const [SMALLEST_SWATCH, LEAST_COVER] = [0.005, 0.2];
/** A rectangle or a disc has a solidity of 1, a frame or a ragged patch far less. */
const LEAST_SOLIDITY = 0.88;
/** The swatches of a card have about one size: the largest area over the smallest. */
const MOST_SPREAD = 2.5;
/** The card between the swatches: its least share of the square, and how far its colour is from each of theirs. */
const CARD = { share: 0.06, distance: 15 };

interface Region {
  cells: number[];
  colour: Colour;
}

function distance(a: Colour, b: Colour): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
}

function median(values: number[]): number {
  return values.sort((a, b) => a - b)[values.length >> 1]!;
}

function medianColour(colours: Colour[]): Colour {
  const channel = (index: 0 | 1 | 2): number => median(colours.map((colour) => colour[index]));
  return [channel(0), channel(1), channel(2)];
}

/** The cell and those around it, up to nine. */
function blockAt(cell: number): number[] {
  const [x, y] = [cell % SIDE, Math.floor(cell / SIDE)];
  const near = (at: number): number[] => [at - 1, at, at + 1].filter((other) => other >= 0 && other < SIDE);
  return near(y).flatMap((row) => near(x).map((column) => row * SIDE + column));
}

const BLOCKS = Array.from({ length: SIDE * SIDE }, (_, cell) => blockAt(cell));

/** The median takes the grain out, and leaves the edges of swatches sharp. */
function coloursOf(raster: Raster): Colour[] {
  const planes = boxMeans(raster, centralSquare(raster), RED_GREEN_BLUE, SIDE);
  return BLOCKS.map((block) => toLab(planes.map(({ data }) => median(block.map((cell) => data[cell]!)))));
}

/** The connected areas that no edge crosses. */
function regionsOf(colours: Colour[]): Region[] {
  const isOpen = BLOCKS.map((block, cell) =>
    block.every((other) => distance(colours[cell]!, colours[other]!) < EDGE),
  );
  const regions: Region[] = [];
  for (const start of isOpen.keys()) {
    if (!isOpen[start]) continue;
    isOpen[start] = false;
    const cells = [start];
    for (const cell of cells) {
      for (const other of BLOCKS[cell]!) {
        if (isOpen[other]) cells.push(other);
        isOpen[other] = false;
      }
    }
    regions.push({ cells, colour: medianColour(cells.map((cell) => colours[cell]!)) });
  }
  return regions;
}

/** Its area over that of the parallelogram with the same second moments, so it does not matter how it is turned. */
function solidityOf({ cells }: Region): number {
  const mean = (valueAt: (x: number, y: number) => number): number =>
    cells.reduce((sum, cell) => sum + valueAt(cell % SIDE, Math.floor(cell / SIDE)), 0) / cells.length;
  const [left, top] = [mean((x) => x), mean((_, y) => y)];
  const [across, down] = [mean((x) => (x - left) ** 2) + 1 / 12, mean((_, y) => (y - top) ** 2) + 1 / 12];
  return cells.length / (12 * Math.sqrt(across * down - mean((x, y) => (x - left) * (y - top)) ** 2));
}

function areaOf(regions: Region[]): number {
  return regions.reduce((sum, { cells }) => sum + cells.length, 0) / SIDE ** 2;
}

/** The solid regions of one size that together cover most. */
function swatchesAmong(regions: Region[]): Region[] {
  const solid = regions.filter(
    (region) => areaOf([region]) >= SMALLEST_SWATCH && solidityOf(region) >= LEAST_SOLIDITY,
  );
  const groups = solid.map(({ cells: { length: least } }) =>
    solid.filter(({ cells }) => cells.length >= least && cells.length <= MOST_SPREAD * least),
  );
  return groups.reduce(
    (best, group) => (group.length > 1 && areaOf(group) > areaOf(best) ? group : best),
    [],
  );
}

function countDyes(swatches: Region[]): number {
  const dyes: Colour[] = [];
  for (const { colour } of swatches)
    if (dyes.every((dye) => distance(dye, colour) >= OTHER_DYE)) dyes.push(colour);
  return dyes.length;
}

/** Whether what lies between the swatches is mostly of one other colour. A grain's grooves are darker than it. */
function liesOnCard(swatches: Region[], colours: Colour[]): boolean {
  const inside = new Set(swatches.flatMap(({ cells }) => cells.flatMap((cell) => BLOCKS[cell]!)));
  const rest = colours.filter((_, cell) => !inside.has(cell));
  if (rest.length < CARD.share * colours.length) return false;
  const card = medianColour(rest);
  const isPlain = 2 * rest.filter((colour) => distance(colour, card) < OTHER_DYE).length > rest.length;
  const mayBeGrooves = countDyes(swatches) === 1 && swatches.every(({ colour }) => colour[0] > card[0]);
  const apart = swatches.filter(({ colour }) => distance(colour, card) >= CARD.distance);
  return isPlain && !mayBeGrooves && apart.length === swatches.length;
}

/** Whether the central square holds several swatches: of three dyes or more, or laid apart on a card. */
export function isShadeCard(raster: Raster): boolean {
  if (Math.min(raster.width, raster.height) < SIDE) return false;
  const colours = coloursOf(raster);
  const swatches = swatchesAmong(regionsOf(colours));
  return areaOf(swatches) >= LEAST_COVER && (countDyes(swatches) >= 3 || liesOnCard(swatches, colours));
}
