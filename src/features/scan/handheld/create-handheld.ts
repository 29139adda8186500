import { createEffect, createMemo, createSignal, onCleanup } from 'solid-js';
import { isAbort } from '../../../common/error';
import { after } from '../../../ui/lifetime';
import type { Preview } from '../../capture/create-preview';
import { createAction, stayBusy } from '../../common/create-action';
import { followFrames } from '../../capture/follow-frames';
import { liveFrameOf } from '../following/live-frame';
import type { OpenOrder } from '../order/read-open-order';
import { stayAwake } from '../../common/stay-awake';
import { createHand, type Hand, type HandOptions } from './create-hand';
import { watchMotion } from './watch-motion';

/** Between frames while something passes, while no piece is being read, and while none may be. */
const REST_MS = { moving: 30, watching: 100, held: 300 };
/** After this long without a piece, the screen may sleep and the app may lock or update. */
const IN_USE_MS = 120_000;

interface Options extends HandOptions {
  order: () => OpenOrder | null;
  /** The worker is busy with the answer, which a new one would replace. */
  isHeld: () => boolean;
}

/** The hand, with its camera and its gallery. */
export interface Handheld {
  hand: Hand;
  /** The camera's or the engine's, while reading frames. */
  problem: () => unknown;
  /** Why the last photo has no answer. */
  photoProblem: () => unknown;
  /** A file's answer is on the screen, and the camera must not replace it. */
  paused: () => boolean;
  resume: () => void;
  pending: () => boolean;
  press: () => Promise<void>;
  /** A newer file cancels an older one, unless an order is to count both. */
  scanFile: (file: File) => Promise<void>;
}

function createInUse(): () => void {
  const [usedAt, setUsedAt] = createSignal<number>();
  const inUse = createMemo(() => usedAt() !== undefined);
  createEffect(() => usedAt() && after(IN_USE_MS, () => setUsedAt()));
  createEffect(() => {
    if (!inUse()) return;
    stayBusy();
    stayAwake();
  });
  return () => setUsedAt(performance.now());
}

export function createHandheld(preview: Preview, options: Options): Handheld {
  const { order, isHeld } = options;
  const noteUse = createInUse();
  const [paused, setPaused] = createSignal(false);
  const [photoProblem, setPhotoProblem] = createSignal<unknown>();
  const hand = createHand({
    ...options,
    onEntry(scan) {
      if (!paused()) noteUse();
      options.onEntry(scan);
    },
  });
  const watch = watchMotion(hand);
  let lastFile: AbortController | undefined;
  onCleanup(() => order() ?? lastFile?.abort());

  const problem = followFrames(preview, async (frame, signal) => {
    if (paused() || order()?.orphaned || (isHeld() && !hand.isPressed())) return REST_MS.held;
    await watch(liveFrameOf(frame, preview.camera.lens()?.cameraId, signal));
    const { shows, sureness } = hand.sight();
    if (sureness !== undefined) return 0;
    return shows === 'moving' ? REST_MS.moving : REST_MS.watching;
  });
  createEffect(() => (!preview.ready() || problem()) && hand.pause());

  const press = createAction(hand.press);
  const file = createAction(
    async (photo: File) => {
      if (!order()) lastFile?.abort();
      setPaused(true);
      hand.pause();
      await hand.scanFile(photo, (lastFile = new AbortController()).signal);
      setPhotoProblem(undefined);
    },
    (error) => {
      if (isAbort(error)) return;
      // The last answer goes, or it would be read as the answer to this photo.
      hand.show(undefined);
      setPhotoProblem(error);
    },
  );

  return {
    hand,
    problem,
    photoProblem,
    paused,
    resume() {
      setPhotoProblem(undefined);
      setPaused(false);
    },
    pending: () => hand.isPressed() || press.pending() || file.pending(),
    press: press.run,
    scanFile: file.run,
  };
}
