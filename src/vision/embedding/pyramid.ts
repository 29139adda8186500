import { FEWEST_PYRAMID_ROWS } from '../../common/embedding';
import type { Mask } from '../../common/mask';
import { joined } from '../../common/vectors';
import type { CropSource, Reader } from './crops';
import type { ModelInput, Pyramid } from './manifest';
import { centralSquare, GREY, type Plane, type Raster } from '../pixels/raster';
import { resample } from '../pixels/resample';
import { maskAt, regionAt, windowOn, type Point } from '../segmentation/windows';
import { toTensor } from '../runtime/tensor';
import { turn } from '../pixels/turn';

/**
 * A pyramid level is left out if the photo would have to be enlarged by more than this: it would show blur,
 * not grain. Set by hand.
 */
const MOST_ENLARGEMENT = 1.3;
/** The angles of a level's crops, in degrees. Straight and oblique ones take turns. */
const ANGLES = [0, 135, 270, 45, 180, 315, 90, 225];
/** Where each level starts in `ANGLES`, so that the first round already has several angles. */
const FIRST_ANGLES = [0, 1, 3, 2, 5, 4];
/** Each level skips this many more windows than the one before, so that levels crop different places. */
const WINDOW_OFFSET = 3;

/** About how many crops one picture gets, shared among its levels. Set by hand. */
const BUDGET = { reference: 36, query: 12 };
/**
 * Crops in each run of the network. Early rounds are small, because they can settle a clear match. A scan
 * that two rounds have left open seldom ends early.
 */
const ROUND = { early: 3, late: 6 };

/** The mask under each cell of a tile that spans `extent` of the square, turned by `angle` as the tile is. */
function tileMaskOf(
  pieceMask: Mask,
  centre: Point,
  extent: number,
  angle: number,
  cells: number,
): Float32Array {
  const step = extent / cells;
  const [cos, sin] = [step * Math.cos((angle * Math.PI) / 180), step * Math.sin((angle * Math.PI) / 180)];
  const mask = new Float32Array(cells * cells);
  for (let at = 0; at < mask.length; at++) {
    const dx = (at % cells) - (cells - 1) / 2;
    const dy = Math.floor(at / cells) - (cells - 1) / 2;
    mask[at] = maskAt(pieceMask, centre.x + cos * dx - sin * dy, centre.y + sin * dx + cos * dy);
  }
  return mask;
}

/** Crops of the leather at each pyramid level, each at another place and angle. */
function pyramidCrops(
  raster: Raster,
  pieceMask: Mask,
  input: ModelInput,
  { sizes, mask }: Pyramid,
  purpose: keyof typeof BUDGET,
): CropSource {
  const square = centralSquare(raster);
  const tile = input.width;
  const held = sizes.filter(
    (size, row) => row < FEWEST_PYRAMID_ROWS || size <= MOST_ENLARGEMENT * square.width,
  );
  const wholeSquares = new Map<number, Plane>();

  /** `side` pixels of the square at `size`, as near to `point` as they fit. */
  function windowAt(point: Point, size: number, side: number): { plane: Plane; centre: Point } {
    const width = Math.max(1, Math.round((square.width * side) / size));
    const region = regionAt(square, point, width);
    const [left, top] = [region.left - square.left, region.top - square.top];
    const known = side === size ? wholeSquares.get(size) : undefined;
    const plane = known ?? resample(raster, region, [GREY], { width: side, height: side })[0]!;
    if (side === size) wholeSquares.set(size, plane);
    return { plane, centre: { x: (left + width / 2) / square.width, y: (top + width / 2) / square.width } };
  }

  return {
    wanted: held.map(() => Math.ceil(BUDGET[purpose] / held.length)),
    together: (taken) => (taken < ROUND.late ? ROUND.early : ROUND.late),
    cut(row, ordinal) {
      const size = held[row]!;
      const angle = ANGLES[(ordinal + (FIRST_ANGLES[row] ?? 0)) % ANGLES.length]!;
      const point = windowOn(pieceMask, tile / size, ordinal && ordinal + WINDOW_OFFSET * row);
      // An oblique tile reaches beyond its own square.
      const side = angle % 90 === 0 ? tile : Math.min(size, Math.round(tile * Math.SQRT2));
      const { plane, centre } = windowAt(point, size, side);
      return {
        picture: toTensor([turn(plane, angle, tile, tile).data], input),
        mask: tileMaskOf(pieceMask, centre, tile / size, angle, mask.cells),
      };
    },
  };
}

export function pyramidReader(input: ModelInput, pyramid: Pyramid): Reader {
  const { name, cells } = pyramid.mask;
  return {
    leastSide: Math.ceil(pyramid.sizes.at(-1)! / MOST_ENLARGEMENT),
    takesMask: true,
    crops: (raster, pieceMask, purpose) => pyramidCrops(raster, pieceMask, input, pyramid, purpose),
    otherFeeds(crops) {
      const masks = crops.map(({ mask }) => mask ?? new Float32Array(cells * cells).fill(1));
      return [{ name, shape: [masks.length, 1, cells, cells], data: joined(masks) }];
    },
  };
}
