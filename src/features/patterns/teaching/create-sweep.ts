import { createSignal } from 'solid-js';
import type { Leather } from '../../../common/leather';
import type { RetakeReason } from '../../../common/retake';
import { engine } from '../../../engine/bridge';
import { greyGrid, pixelBend } from '../../../vision/pixels/detail';
import type { Raster } from '../../../vision/pixels/raster';
import { SPOT_SIDE, type Spot } from '../../../vision/tracking/same-spot';
import { cutOut } from '../../../vision/pixels/square';
import type { Preview } from '../../capture/create-preview';
import { followFrames } from '../../capture/follow-frames';
import { GESTURES, Sweep, type Gesture, type Sighting } from './sweep';

const REST_MS = { sweeping: 80, idle: 300 };

export interface SweepState {
  lacks: Gesture[];
  hasStrayed?: boolean;
  retakeReason?: RetakeReason;
  leather?: Leather | null;
}

export interface Sweeping {
  /** Undefined while no sweep is under way. */
  state: () => SweepState | undefined;
  problem: () => unknown;
  start(): void;
  stop(): void;
}

const spotOf = (square: Raster, leather: Leather | null): Spot => ({
  grey: greyGrid(square, SPOT_SIDE),
  leather,
});

function middleOf(square: Raster): Raster {
  const side = Math.min(square.width, Math.max(SPOT_SIDE, Math.round(0.4 * square.width)));
  const edge = (square.width - side) >> 1;
  return cutOut(square, { left: edge, top: edge, width: side, height: side });
}

/** Sweeps at once, and hands over the frames when it has enough. */
export function createSweep(preview: Preview, onDone: (kept: Blob[], spare: Blob[]) => void): Sweeping {
  const [state, setState] = createSignal<SweepState>();
  let sweep: Sweep<Blob> | undefined;
  let last: { whole: Spot; middle: Spot } | undefined;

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
      : await engine.sameSpot(before.middle, here.middle);
    // Moves too small to measure must be left to add up.
    last = isStill ? before : here;
    return isStill ? undefined : (move ?? 'lost');
  }

  const problem = followFrames(preview, async (frame, signal) => {
    const current = sweep;
    if (!current || document.querySelector('dialog[open]')) return REST_MS.idle;
    const pixels = frame.pixels(engine.status().leastSide);
    const result = await engine.scanFrame(pixels, { earlier: current.seen, signal });
    const { leather } = result;
    if (result.usable) {
      const move = await moveTo({ whole: spotOf(pixels, leather), middle: spotOf(middleOf(pixels), null) });
      const sharpness = pixelBend(pixels, 2) / pixelBend(pixels, 6);
      const view = current.see({ glimpse: result.embedding, move, sharpness, at: performance.now() });
      if (view)
        view.picture = new Blob([(await engine.picturesOfFrame(pixels)).photo], { type: 'image/jpeg' });
    }
    if (current !== sweep || signal.aborted) return 0;
    const { lacks, hasStrayed, isDone } = current;
    setState({
      lacks: [...lacks],
      hasStrayed,
      leather,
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
