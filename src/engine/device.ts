import { isWebKit } from '../common/webkit';
import { anyWorkerAlive } from './threads/lifeline';

const MOST_THREADS = 4;
const STARTING = 'grainmatch.engine-starting';

/** iPads call themselves Macs, but no Mac has a touch screen. */
export function isIos(): boolean {
  const { userAgent, maxTouchPoints } = navigator;
  return /iPhone|iPad|iPod/.test(userAgent) || (userAgent.includes('Macintosh') && maxTouchPoints > 1);
}

/**
 * Threads need cross-origin isolation, and have hung or crashed WebKit (onnxruntime #11679, emscripten #25905).
 * While a driver is attached to Firefox, a worker that starts another now and then freezes in that call.
 */
export function usableThreads(): number {
  if (!crossOriginIsolated || isWebKit() || navigator.userAgent.includes('Firefox/')) return 1;
  return Math.max(1, Math.min(MOST_THREADS, navigator.hardwareConcurrency || 1));
}

/** Browsers that block site data throw on any use of localStorage. The engine then starts unmarked. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

/** A tab killed for memory reloads without a word, and would die the same way again and again. */
export async function lastStartCrashed(): Promise<boolean> {
  return Boolean(withStorage((storage) => storage.getItem(STARTING))) && !(await anyWorkerAlive());
}

/** Leaves a mark behind if the page dies during `start`. Closing or reloading the page leaves none. */
export async function markWhileStarting(start: () => Promise<void>): Promise<void> {
  const clear = (): void => withStorage((storage) => storage.removeItem(STARTING));
  withStorage((storage) => storage.setItem(STARTING, 'yes'));
  addEventListener('pagehide', clear);
  try {
    await start();
  } finally {
    removeEventListener('pagehide', clear);
    clear();
  }
}
