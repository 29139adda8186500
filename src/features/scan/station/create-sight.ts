import { createEffect, createSignal, onCleanup, untrack } from 'solid-js';
import type { Camera } from '../../../camera/camera';
import { lastSightAt } from '../../../camera/frames';
import type { Lens } from '../../../camera/lens';
import { reopensUnasked } from '../../../camera/stream';
import { after, every } from '../../../ui/lifetime';

/** Longer than a slow camera takes to open. */
const BLIND_AFTER_MS = 8_000;
const CHECK_MS = 500;
const REOPEN_MS = 5_000;

/** Nobody is there in the morning to answer a browser that asks for the camera again. */
function keepOpenAtRest(camera: Camera): void {
  camera.hold();
  const lens = untrack(camera.lens);
  if (!lens || !untrack(lens.torch)) return;
  // If the camera refuses, the torch button shows the truth.
  const setTorch = (of: Lens | undefined, on: boolean): void => void of?.setTorch(on).catch(() => {});
  setTorch(lens, false);
  onCleanup(() => setTorch(camera.lens(), true));
}

/**
 * Keeps a started station's camera working, and returns whether it is blind. That goes by the frames
 * that arrive, so it covers every cause: an unanswered question, a black picture, another app in front.
 */
export function createSight(camera: Camera, resting: () => boolean): () => boolean {
  const [blind, setBlind] = createSignal(false);
  createEffect(() => {
    if (resting() && reopensUnasked()) return void setBlind(false);
    if (resting()) untrack(() => keepOpenAtRest(camera));
    const since = performance.now();
    const check = (): void => {
      const now = performance.now();
      const sight = resting() && camera.stream() ? now : lastSightAt();
      if (camera.failure() || now - Math.max(sight, since) > BLIND_AFTER_MS) setBlind(true);
      else if (now - sight < 2 * CHECK_MS) setBlind(false);
    };
    every(CHECK_MS, check);
  });

  createEffect(() => {
    const failure = camera.failure();
    if (!blind() || !failure || failure === 'denied' || failure === 'insecure') return;
    after(REOPEN_MS, camera.restart);
  });

  return blind;
}
