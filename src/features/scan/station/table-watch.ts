import type { Glance } from '../following/glance';
import { compareClosely, isAlike, type View } from '../../../vision/tracking/view';

/** Views alike for this long. The table must lie longer to be learnt than a piece to be read. */
const STILL_MS = { piece: 80, table: 700 };
/** The empty table is taken in afresh this often, to keep up with daylight. */
const REFRESH_MS = 10_000;
/** Of two views, in squared grey levels. */
const NOISE = { least: 0.005, most: 4 };
const UNKNOWN_NOISE = { scene: 0.5, empty: 0.5 };

export interface Table {
  /** How the table looks with nothing on it. */
  empty: Glance | null;
  /** The scene since the last movement. Comparing with its first view also catches a slow slide. */
  scene: { view: View; since: number } | null;
  /** How much views of the scene, and of the empty table, differ when nothing happens. Hand it on. */
  noise?: { scene: number; empty: number };
}

export interface TableLook {
  table: Table;
  /** `unlearnt` is a still scene with no empty table to compare it with. */
  shows: 'moving' | 'unlearnt' | 'empty' | 'something';
}

/** By steps, so that a passing hand is not taken for noise, nor one repeated frame for the lack of it. */
function follow(noise: number, unrest: number): number {
  return Math.min(NOISE.most, Math.max(NOISE.least, noise / 2, Math.min(1.3 * noise, unrest)));
}

/** Takes in one view, made at `now` milliseconds. */
export function lookAt(
  { empty, scene, noise = UNKNOWN_NOISE }: Table,
  { view, grey }: Glance,
  now: number,
): TableLook {
  const motion = scene && compareClosely(scene.view, view, noise.scene);
  const cover = empty && compareClosely(empty.view, view, Math.max(noise.scene, noise.empty));
  const isEmpty = cover !== null && isAlike(cover.changed);
  const sceneNoise = motion ? follow(noise.scene, motion.unrest) : noise.scene;
  const emptyNoise = isEmpty ? follow(noise.empty, cover.unrest) : empty ? noise.empty : sceneNoise;
  const table = { empty, scene, noise: { scene: sceneNoise, empty: emptyNoise } };
  const anew = { ...table, scene: { view, since: now } };
  if (!scene || !isAlike(motion!.changed)) return { table: anew, shows: isEmpty ? 'empty' : 'moving' };
  const stillFor = now - scene.since;
  if (isEmpty && stillFor >= REFRESH_MS) {
    // What has changed is left out, or a piece that creeps in would become the table bit by bit.
    const fresh = view.map((block, i) => (cover.changed[i] ? empty!.view[i]! : block));
    return { table: { ...anew, empty: { view: fresh, grey } }, shows: 'empty' };
  }
  if (isEmpty) return { table, shows: 'empty' };
  if (stillFor < (empty ? STILL_MS.piece : STILL_MS.table)) return { table, shows: 'moving' };
  return { table, shows: empty ? 'something' : 'unlearnt' };
}
