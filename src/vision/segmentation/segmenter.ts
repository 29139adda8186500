import type { Mask } from '../../common/mask';
import { openCheckedSession } from '../runtime/checked-session';
import { centralSquare, RED_GREEN_BLUE, type Plane, type Raster } from '../pixels/raster';
import { halvedTo, resample } from '../pixels/resample';
import type { RuntimeOptions } from '../runtime/runtime';
import { toTensor } from '../runtime/tensor';

/**
 * The segmentation network, which is `finder.onnx` in the models. It is no part of a grain model's identity,
 * so it can be replaced freely.
 */
export interface SegmenterFile {
  file: string;
  sha256: string;
  /** Along each side: pixels of its input, and cells of its answer. */
  side: number;
  cells: number;
  bytes: Uint8Array<ArrayBuffer>;
}

export interface Segmentation extends Mask {
  /** The share of the square that is leather, but burnt out and so not read. */
  burnt: number;
}

export interface Segmenter {
  segment(raster: Raster): Promise<Segmentation>;
  release(): Promise<void>;
}

/** The mask rises from 0 to 255 between these two probabilities. Set by hand. */
const FADE = { usual: [0.3, 0.7], hesitant: [0.04, 0.15] } as const;
/**
 * The `hesitant` fade applies if more than this share of the square is doubted, with a median probability
 * above this one. A real table gets about 0.01, and a bold grain that is mistaken for a table over 0.1.
 */
const HESITANT = { share: 0.2, probability: 0.08 };
/** A pixel is burnt out, and shows no grain, if every channel is at least this bright. Set by hand. */
const BURNT_OUT = 250;
/**
 * A cell is left out if this share of it and its neighbours is burnt out. Smaller highlights are part of the
 * grain. Set by hand.
 */
const MOSTLY = 0.6;

function burntCells(planes: Plane[], side: number): (cell: number) => boolean {
  const [{ width, data: red }, { data: green }, { data: blue }] = planes as [Plane, Plane, Plane];
  const span = width / side;
  const shares = new Float32Array(side * side);
  for (let at = 0; at < width * width; at++) {
    if (green[at]! < BURNT_OUT || red[at]! < BURNT_OUT || blue[at]! < BURNT_OUT) continue;
    shares[Math.floor(at / width / span) * side + Math.floor((at % width) / span)]! += 1 / span ** 2;
  }
  const within = (place: number): number => Math.min(side - 1, Math.max(0, place));
  return (at) => {
    if (shares[at] === 0) return false;
    const [x, y] = [at % side, Math.floor(at / side)];
    let sum = 0;
    for (let i = 0; i < 9; i++)
      sum += shares[within(y + Math.floor(i / 3) - 1) * side + within(x + (i % 3) - 1)]!;
    return sum / 9 >= MOSTLY;
  };
}

/**
 * Much of the square is left out only if the network is sure. Otherwise the mask of a crocodile grain could
 * shrink to one of its scales.
 */
function fadeFor(pieceProbabilities: Float32Array): readonly [number, number] {
  const doubted = pieceProbabilities.filter((probability) => probability < 0.5).sort();
  const isMuch = doubted.length > HESITANT.share * pieceProbabilities.length;
  return isMuch && doubted[doubted.length >> 1]! > HESITANT.probability ? FADE.hesitant : FADE.usual;
}

/** `probabilities` has each cell's chance of being the piece, and then of being a hand. */
function segmentationOf(
  probabilities: Float32Array,
  isBurnt: (cell: number) => boolean,
  side: number,
): Segmentation {
  const count = side * side;
  const [unread, read] = fadeFor(probabilities.subarray(0, count));
  const segmentation = { side, cells: new Uint8Array(count), share: 0, hand: 0, burnt: 0 };
  for (let at = 0; at < count; at++) {
    const piece = Math.min(1, Math.max(0, (probabilities[at]! - unread) / (read - unread)));
    if (isBurnt(at)) segmentation.burnt += piece / count;
    else {
      segmentation.cells[at] = Math.round(255 * piece);
      segmentation.share += piece / count;
    }
    if (probabilities[count + at]! > 0.5) segmentation.hand += 1 / count;
  }
  return segmentation;
}

/** Its runs must not overlap, with each other or with another network's. */
export async function openSegmenter(segmenter: SegmenterFile, runtime: RuntimeOptions): Promise<Segmenter> {
  const { side, cells } = segmenter;
  const session = await openCheckedSession(segmenter, segmenter.bytes, runtime);
  return {
    async segment(raster) {
      const small = halvedTo(raster, 1.45 * side);
      const planes = resample(small, centralSquare(small), RED_GREEN_BLUE, { width: side, height: side });
      const data = toTensor(
        planes.map((plane) => plane.data),
        { layout: 'chw', mean: [0, 0, 0], deviation: [1, 1, 1] },
      );
      const probabilities = await session.run([{ name: 'image', shape: [1, 3, side, side], data }], 'cells');
      return segmentationOf(probabilities, burntCells(planes, cells), cells);
    },
    release: session.release,
  };
}
