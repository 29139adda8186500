import { createEffect, createMemo, createSignal } from 'solid-js';
import { engine } from '../../../engine/bridge';
import type { LibraryHealth } from '../../../matching/health';
import { readVectorRevision } from '../../../store/library/embeddings';
import { untilDisposed } from '../../../ui/lifetime';
import { createLive } from '../../common/create-live';

export interface Checkup {
  /** The last answer; it stays while a newer check runs. */
  health: () => LibraryHealth | undefined;
  checking: () => boolean;
  error: () => unknown;
  retry: () => void;
}

/** Checks the library now, and again after each change to its photos. */
export function createCheckup(): Checkup {
  const revision = createMemo(createLive(readVectorRevision));
  const [attempt, setAttempt] = createSignal(0);
  const [health, setHealth] = createSignal<LibraryHealth>();
  const [checking, setChecking] = createSignal(true);
  const [error, setError] = createSignal<unknown>();

  async function check(signal: AbortSignal): Promise<void> {
    setChecking(true);
    setError();
    try {
      setHealth(await engine.checkHealth({ signal }));
    } catch (failure) {
      if (signal.aborted) return;
      setError(failure);
    }
    setChecking(false);
  }

  createEffect(() => {
    attempt();
    if (revision() !== undefined) void check(untilDisposed());
  });
  return { health, checking, error, retry: () => setAttempt(attempt() + 1) };
}
