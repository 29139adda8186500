import { grain, moved, over, rasterOf } from './surfaces';

const TAN = [50, 15, 30];
const BLUE = [40, 5, -40];
const [AS_A, AS_B, AS_NONE] = [
  { A: 0.98, B: 0.3 },
  { B: 0.98, A: 0.3 },
  { A: 0.1, B: 0 },
];

/**
 * What can lie under the camera. Its `surface` is filmed, and known again by the real keypoints. The rest is what
 * the model would make of it: things of one `grain` are alike to it, and `scores` are the library's.
 */
export const THINGS = {
  table: { surface: grain(90), grain: 'wood', scores: AS_NONE, colour: TAN },
  a: { surface: grain(1), grain: 'a', scores: AS_A, colour: TAN },
  secondA: { surface: grain(2), grain: 'a', scores: AS_A, colour: TAN },
  blueA: { surface: grain(3), grain: 'a', scores: AS_A, colour: BLUE },
  doubtfulA: { surface: grain(4), grain: 'a', scores: { B: 0.8, A: 0.79 }, colour: TAN },
  /** Of another pattern, though as like the first as can be. */
  twin: { surface: grain(5), grain: 'a', scores: AS_B, colour: TAN },
  stranger: { surface: grain(6), grain: 'strange', scores: AS_NONE, colour: TAN },
  secondStranger: { surface: grain(7), grain: 'strange', scores: AS_NONE, colour: TAN },
  /** Most of it is `a`. */
  two: { surface: over(grain(1), grain(8), 0.25), grain: 'a', scores: AS_A, colour: TAN, twoPieces: true },
  glaring: { surface: grain(9), retakeReason: 'glare' },
  /** Nothing can prove it to be the same twice. */
  blurred: { surface: () => 150, retakeReason: 'blurred' },
  hand: { surface: grain(10, 200), retakeReason: 'hand' },
};
export const NAMES = Object.keys(THINGS);

const rasters = new Map();

/** `turn` says how it lies. `readAs` is the thing that the model takes this frame for. */
export function frameOf(name, turn = 0, readAs = name) {
  const key = `${name} ${turn}`;
  if (!rasters.has(key))
    rasters.set(key, rasterOf(moved(THINGS[name].surface, { turn: 0.2 * turn, right: 3 * turn })));
  const raster = { ...rasters.get(key), name, readAs };
  return { pixels: () => raster, wide: async () => raster };
}
