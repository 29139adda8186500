import type { FrameSummary } from '../following/frame-summary';
import { compareClosely, isAlike, type BlockGrid } from '../../../vision/tracking/block-grid';

/** How long the picture must be still before a piece is read, and before the table is learnt. Set by hand. */
const STILL_MS = { piece: 80, table: 700 };
/** The empty table is taken in afresh this often, to keep up with daylight. */
const REFRESH_MS = 10_000;
/** Bounds on the estimate of the camera's noise: the residual between two frames, in squared grey levels. */
const NOISE = { least: 0.005, most: 4 };
/** The estimate to start from. */
const UNKNOWN_NOISE = { scene: 0.5, empty: 0.5 };

export interface TableState {
  /** How the table looks with nothing on it. */
  empty: FrameSummary | null;
  /** The scene since the last movement. Comparing with its first block grid also catches a slow slide. */
  scene: { blockGrid: BlockGrid; since: number } | null;
  /** How much block grids of the scene, and of the empty table, differ when nothing happens. Hand it on. */
  noise?: { scene: number; empty: number };
}

export interface TableUpdate {
  table: TableState;
  /** `unlearnt` is a still scene with no empty table to compare it with. */
  shows: 'moving' | 'unlearnt' | 'empty' | 'something';
}

/**
 * Moves the noise estimate towards `residual` in small steps. A passing hand then cannot raise it much, nor a
 * repeated frame lower it.
 */
function follow(noise: number, residual: number): number {
  return Math.min(NOISE.most, Math.max(NOISE.least, noise / 2, Math.min(1.3 * noise, residual)));
}

/** Takes in one block grid, made at `now` milliseconds. */
export function updateTable(
  { empty, scene, noise = UNKNOWN_NOISE }: TableState,
  { blockGrid, grey }: FrameSummary,
  now: number,
): TableUpdate {
  const motion = scene && compareClosely(scene.blockGrid, blockGrid, noise.scene);
  const fromEmpty = empty && compareClosely(empty.blockGrid, blockGrid, Math.max(noise.scene, noise.empty));
  const isEmpty = fromEmpty !== null && isAlike(fromEmpty.changed);
  const sceneNoise = motion ? follow(noise.scene, motion.residual) : noise.scene;
  const emptyNoise = isEmpty ? follow(noise.empty, fromEmpty.residual) : empty ? noise.empty : sceneNoise;
  const table = { empty, scene, noise: { scene: sceneNoise, empty: emptyNoise } };
  const anew = { ...table, scene: { blockGrid, since: now } };
  if (!scene || !isAlike(motion!.changed)) return { table: anew, shows: isEmpty ? 'empty' : 'moving' };
  const stillFor = now - scene.since;
  if (isEmpty && stillFor >= REFRESH_MS) {
    // What has changed is left out, or a piece that creeps in would become the table bit by bit.
    const fresh = blockGrid.map((block, i) => (fromEmpty.changed[i] ? empty!.blockGrid[i]! : block));
    return { table: { ...anew, empty: { blockGrid: fresh, grey } }, shows: 'empty' };
  }
  if (isEmpty) return { table, shows: 'empty' };
  if (stillFor < (empty ? STILL_MS.piece : STILL_MS.table)) return { table, shows: 'moving' };
  return { table, shows: empty ? 'something' : 'unlearnt' };
}
