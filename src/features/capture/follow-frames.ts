import { createEffect, createSignal, untrack } from 'solid-js';
import type { Frame } from '../../camera/frames';
import { untilDisposed } from '../../ui/lifetime';
import type { Preview } from './create-preview';

const AFTER_FAILURE_MS = 3_000;

const pause = (milliseconds: number): Promise<void> =>
  new Promise((resume) => setTimeout(resume, milliseconds));

/**
 * Hands over frames one at a time, so a slow device skips frames and queues none. `onFrame` gives the
 * least milliseconds from its frame to the next. Returns the error of the last frame, if it had one.
 */
export function followFrames(
  preview: Preview,
  onFrame: (frame: Frame, signal: AbortSignal) => Promise<number>,
): () => unknown {
  const [problem, setProblem] = createSignal<unknown>();

  async function follow(signal: AbortSignal): Promise<void> {
    while (!signal.aborted) {
      const started = performance.now();
      try {
        const frame = await preview.grab();
        const interval = frame && !signal.aborted ? await onFrame(frame, signal) : 0;
        setProblem(undefined);
        await pause(started + interval - performance.now());
      } catch (error) {
        if (signal.aborted) return;
        setProblem(error);
        await pause(AFTER_FAILURE_MS);
      }
    }
  }

  createEffect(() => preview.ready() && untrack(() => follow(untilDisposed())));
  return problem;
}
