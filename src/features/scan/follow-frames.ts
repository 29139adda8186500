import { createEffect, createSignal, onCleanup, untrack } from 'solid-js';
import type { Frame } from '../../camera/frames';
import type { Preview } from '../capture/create-preview';

const AFTER_FAILURE_MS = 3_000;

const pause = (milliseconds: number): Promise<void> =>
  new Promise((resume) => setTimeout(resume, milliseconds));

/**
 * Hands over frames one at a time, at most one in `intervalMs`, so a slow device skips frames and
 * queues none. Returns the error of the last frame, if it had one.
 */
export function followFrames(
  preview: Preview,
  intervalMs: number,
  onFrame: (frame: Frame, signal: AbortSignal) => Promise<void>,
): () => unknown {
  const [problem, setProblem] = createSignal<unknown>();

  async function follow(signal: AbortSignal): Promise<void> {
    while (!signal.aborted) {
      const due = performance.now() + intervalMs;
      try {
        const frame = await preview.grab();
        if (frame && !signal.aborted) await onFrame(frame, signal);
        setProblem(undefined);
        await pause(due - performance.now());
      } catch (error) {
        if (signal.aborted) return;
        setProblem(error);
        await pause(AFTER_FAILURE_MS);
      }
    }
  }

  createEffect(() => {
    if (!preview.ready()) return;
    const stop = new AbortController();
    onCleanup(() => stop.abort());
    untrack(() => void follow(stop.signal));
  });
  return problem;
}
