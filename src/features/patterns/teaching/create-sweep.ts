import { createSignal } from 'solid-js';
import type { Mask } from '../../../common/mask';
import type { RetakeReason } from '../../../common/retake';
import { engine } from '../../../engine/bridge';
import { greyGrid, pixelBend } from '../../../vision/pixels/detail';
import type { Raster } from '../../../vision/pixels/raster';
import { SNAPSHOT_SIDE, type Snapshot } from '../../../vision/tracking/geometric-verification';
import { cutOut } from '../../../vision/pixels/square';
import type { Preview } from '../../capture/create-preview';
import { followFrames } from '../../capture/follow-frames';
import { GESTURES, Sweep, type Gesture, type Sighting } from './sweep';

const REST_MS = { sweeping: 80, idle: 300 };

export interface SweepState {
  lacks: Gesture[];
  hasStrayed?: boolean;
  retakeReason?: RetakeReason;
  mask?: Mask | null;
}

export interface Sweeping {
  /** Undefined while no sweep is under way. */
  state: () => SweepState | undefined;
  problem: () => unknown;
  start(): void;
  stop(): void;
}

const snapshotOf = (square: Raster, mask: Mask | null): Snapshot => ({
  grey: greyGrid(square, SNAPSHOT_SIDE),
  mask,
});

function middleOf(square: Raster): Raster {
  const side = Math.min(square.width, Math.max(SNAPSHOT_SIDE, Math.round(0.4 * square.width)));
  const edge = (square.width - side) >> 1;
  return cutOut(square, { left: edge, top: edge, width: side, height: side });
}

/** Sweeps at once, and hands over the frames when it has enough. */
export function createSweep(preview: Preview, onDone: (kept: Blob[], spare: Blob[]) => void): Sweeping {
  const [state, setState] = createSignal<SweepState>();
  let sweep: Sweep<Blob> | undefined;
  let last: { whole: Snapshot; middle: Snapshot } | undefined;

  function start(): void {
    sweep = new Sweep();
    setState({ lacks: [...GESTURES] });
  }

  function stop(): void {
    sweep = last = undefined;
    setState();
  }

  async function moveTo(here: NonNullable<typeof last>): Promise<Sighting['move']> {
    const before = last ?? here;
    const move = await engine.moveBetween(before.whole, here.whole);
    // A smooth leather shows nothing to hold on to but close up, where even a short move loses it.
    const isStill = move
      ? move.left === 0 && move.top === 0
      : await engine.keypointsMatch(before.middle, here.middle);
    // Moves too small to measure must be left to add up.
    last = isStill ? before : here;
    return isStill ? undefined : (move ?? 'lost');
  }

  const problem = followFrames(preview, async (frame, signal) => {
    const current = sweep;
    if (!current || document.querySelector('dialog[open]')) return REST_MS.idle;
    const pixels = frame.pixels(engine.status().leastSide);
    const result = await engine.scanFrame(pixels, { earlier: current.seen, signal });
    const { mask } = result;
    if (result.usable) {
      const move = await moveTo({
        whole: snapshotOf(pixels, mask),
        middle: snapshotOf(middleOf(pixels), null),
      });
      const sharpness = pixelBend(pixels, 2) / pixelBend(pixels, 6);
      const keyframe = current.see({ embedding: result.embedding, move, sharpness, at: performance.now() });
      if (keyframe)
        keyframe.picture = new Blob([(await engine.picturesOfFrame(pixels)).photo], { type: 'image/jpeg' });
    }
    if (current !== sweep || signal.aborted) return 0;
    const { lacks, hasStrayed, isDone } = current;
    setState({
      lacks: [...lacks],
      hasStrayed,
      mask,
      retakeReason: result.usable ? undefined : result.retakeReason,
    });
    if (isDone) {
      const { kept, spare } = current.choose();
      stop();
      onDone(kept, spare);
    }
    return REST_MS.sweeping;
  });
  start();
  return { state, problem, start, stop };
}
