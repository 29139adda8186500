import { createSignal, onCleanup } from 'solid-js';
import { GrainmatchError } from '../../common/error';
import type { Progress } from '../../common/progress';
import { packs } from '../../engine/pack-bridge';
import { deletionState } from '../../store/deletion';
import { followedPack } from '../../store/packs/following';
import { importUnderWay, libraryRevision } from '../../store/state';
import { watch } from '../../store/watch';
import { showToast } from '../../ui/toast';
import { text } from './messages';

const CHECK_EVERY_MS = 5 * 60_000;

/** An edition that was refused is downloaded whole at each try, so tries are fewer. */
const PAUSE_AFTER_REFUSAL_MS = 30 * 60_000;
const NOTHING_DOWNLOADED = ['follow-unreachable', 'follow-missing'];

let refusedAt = 0;

/** The source of an import that a closed tab cut short. */
export const [interruptedImport, setInterruptedImport] = createSignal<string | null>(null);

const [checking, setChecking] = createSignal<Progress | null>(null);
const [followProblem, setFollowProblem] = createSignal<unknown>();
export { checking, followProblem };

/** Never rejects: a device that is offline for weeks keeps its edition, and `followProblem` says why. */
export async function checkFollowedPack(): Promise<void> {
  setChecking({ done: 0, total: 0 });
  try {
    if (await packs.refresh({ onProgress: setChecking })) showToast(text().newEdition);
    setFollowProblem(undefined);
    refusedAt = 0;
  } catch (error) {
    setFollowProblem(() => error);
    if (!(error instanceof GrainmatchError && NOTHING_DOWNLOADED.includes(error.code)))
      refusedAt = Date.now();
  } finally {
    setChecking(null);
  }
}

async function lookAround(): Promise<void> {
  if (checking() || document.hidden) return;
  if ((await importUnderWay.read()) || (await deletionState()) === 'sweepable') {
    const source = await packs.tidy();
    // A followed pack is simply fetched again.
    if (source && source !== (await followedPack.read())?.address) setInterruptedImport(source);
  }
  const isPaused = Math.abs(Date.now() - refusedAt) < PAUSE_AFTER_REFUSAL_MS;
  if (!isPaused && (await followedPack.read())) await checkFollowedPack();
}

/** Clears up and follows the pack: at the start, on a timer, and when the app or the network returns. */
export function keepUp(): void {
  // A failing database has its own banner, and the next round tries again.
  const round = (): void => void lookAround().catch(() => undefined);
  const listening = new AbortController();
  const timer = setInterval(round, CHECK_EVERY_MS);
  window.addEventListener('online', round, listening);
  document.addEventListener('visibilitychange', round, listening);
  onCleanup(() => {
    clearInterval(timer);
    listening.abort();
  });
  round();
}

/** Asked once there is a library to lose, since Firefox puts the question to the user. */
export function askForLastingStorage(): void {
  const stop = watch(libraryRevision.read, {
    next(revision) {
      if (revision === 0) return;
      stop();
      void navigator.storage?.persist?.().catch(() => false);
    },
    error: () => stop(),
  });
  onCleanup(stop);
}
