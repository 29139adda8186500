import { createEffect, createSignal } from 'solid-js';
import type { Progress } from '../../../common/progress';
import { engine } from '../../../engine/bridge';
import type { LibraryHealth } from '../../../matching/health';
import { untilDisposed } from '../../../ui/lifetime';
import { createAnsweringState } from '../create-answering-state';

export interface Checkup {
  /** Undefined while a check runs, so that no finding outlives a change to the library. */
  health: () => LibraryHealth | undefined;
  progress: () => Progress;
  error: () => unknown;
  retry: () => void;
}

const NOT_BEGUN: Progress = { done: 0, total: 0 };

/** Checks the library now, and again after each change to its photos, its model or its settings. */
export function createCheckup(): Checkup {
  const library = createAnsweringState();
  const [attempt, setAttempt] = createSignal(0);
  const [health, setHealth] = createSignal<LibraryHealth>();
  const [progress, setProgress] = createSignal(NOT_BEGUN);
  const [error, setError] = createSignal<unknown>();

  async function check(signal: AbortSignal): Promise<void> {
    setHealth();
    setProgress(NOT_BEGUN);
    setError();
    try {
      const found = await engine.checkHealth({ signal, onProgress: setProgress });
      if (!signal.aborted) setHealth(found);
    } catch (failure) {
      if (!signal.aborted) setError(failure);
    }
  }

  createEffect(() => {
    attempt();
    if (library()) void check(untilDisposed());
  });
  return { health, progress, error, retry: () => setAttempt(attempt() + 1) };
}
