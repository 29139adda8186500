import type { Leather } from '../../common/leather';
import { openCheckedSession } from '../runtime/checked-session';
import { centralSquare, RED_GREEN_BLUE, type Plane, type Raster } from '../pixels/raster';
import { halvedTo, resample } from '../pixels/resample';
import type { RuntimeOptions } from '../runtime/runtime';
import { toTensor } from '../runtime/tensor';

/** The network that finds the leather. It is no part of a model's identity, so it can be replaced freely. */
export interface FinderFile {
  file: string;
  sha256: string;
  /** Along each side: pixels of its input, and cells of its answer. */
  side: number;
  cells: number;
  bytes: Uint8Array<ArrayBuffer>;
}

export interface Finding extends Leather {
  /** The share of the square that is leather, but burnt out and so not read. */
  burnt: number;
}

export interface Finder {
  find(raster: Raster): Promise<Finding>;
  release(): Promise<void>;
}

/** Beliefs between these two fade from unread to read. */
const FADE = { usual: [0.3, 0.7], hesitant: [0.04, 0.15] } as const;
/** A real bench gets a belief of about 0.01. A wild grain that is mistaken for one gets over 0.1. */
const HESITANT = { share: 0.2, belief: 0.08 };
/** No grain is left where every channel is this bright. */
const BURNT_OUT = 250;
/** A cell is lost where this much around it is burnt out. Smaller highlights are part of the grain. */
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

/** Leaving out much of the square takes conviction, or a crocodile would be cut down to one scale. */
function fadeFor(pieceBeliefs: Float32Array): readonly [number, number] {
  const doubted = pieceBeliefs.filter((belief) => belief < 0.5).sort();
  const isMuch = doubted.length > HESITANT.share * pieceBeliefs.length;
  return isMuch && doubted[doubted.length >> 1]! > HESITANT.belief ? FADE.hesitant : FADE.usual;
}

/** `beliefs` has each cell's chance of being the piece, and then of being a hand. */
function findingOf(beliefs: Float32Array, isBurnt: (cell: number) => boolean, side: number): Finding {
  const count = side * side;
  const [unread, read] = fadeFor(beliefs.subarray(0, count));
  const finding = { side, cells: new Uint8Array(count), share: 0, hand: 0, burnt: 0 };
  for (let at = 0; at < count; at++) {
    const piece = Math.min(1, Math.max(0, (beliefs[at]! - unread) / (read - unread)));
    if (isBurnt(at)) finding.burnt += piece / count;
    else {
      finding.cells[at] = Math.round(255 * piece);
      finding.share += piece / count;
    }
    if (beliefs[count + at]! > 0.5) finding.hand += 1 / count;
  }
  return finding;
}

/** Its runs must not overlap, with each other or with another network's. */
export async function openFinder(finder: FinderFile, runtime: RuntimeOptions): Promise<Finder> {
  const { side, cells } = finder;
  const session = await openCheckedSession(finder, finder.bytes, runtime);
  return {
    async find(raster) {
      const small = halvedTo(raster, 1.45 * side);
      const planes = resample(small, centralSquare(small), RED_GREEN_BLUE, { width: side, height: side });
      const data = toTensor(
        planes.map((plane) => plane.data),
        { layout: 'chw', mean: [0, 0, 0], deviation: [1, 1, 1] },
      );
      const beliefs = await session.run([{ name: 'image', shape: [1, 3, side, side], data }], 'cells');
      return findingOf(beliefs, burntCells(planes, cells), cells);
    },
    release: session.release,
  };
}
