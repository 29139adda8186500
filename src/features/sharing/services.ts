import { createSignal, onCleanup } from 'solid-js';
import { GrainmatchError } from '../../common/error';
import type { Progress } from '../../common/progress';
import { packs } from '../../engine/packs/bridge';
import { deletionState } from '../../store/library/deletion';
import { followedPack, heldEdition, stopFollowingPack } from '../../store/packs/following';
import { importUnderWay, libraryRevision } from '../../store/state';
import { watch } from '../../store/watch';
import { every, listen } from '../../ui/lifetime';
import { showToast } from '../../ui/toast';
import { text } from './messages';
import { findInterruptedImport, setInterruptedImport } from './pack-import';

const CHECK_EVERY_MS = 5 * 60_000;

/** An edition that was refused is downloaded whole at each try, so tries are fewer. */
const PAUSE_AFTER_REFUSAL_MS = 30 * 60_000;
const NO_EDITION_SEEN = ['follow-unreachable', 'follow-missing', 'pack-unreadable'];
const NOTHING_DOWNLOADED = [...NO_EDITION_SEEN, 'follow-crashed', 'follow-set-aside'];

let refusedAt = 0;
let check: AbortController | undefined;

const [checking, setChecking] = createSignal<Progress | null>(null);
const [followProblem, setFollowProblem] = createSignal<unknown>();
export { checking, followProblem };

/** Whether the last check failed before it had seen an edition, so that the next may well succeed. */
export function wasOutOfReach(): boolean {
  const error = followProblem();
  return error instanceof GrainmatchError && NO_EDITION_SEEN.includes(error.code);
}

/** Whether the host has an edition that this device would not or could not take. Being offline is normal. */
export function isEditionRefused(): boolean {
  return Boolean(followProblem()) && !wasOutOfReach();
}

/** Never rejects: a device that is offline for weeks keeps its edition, and `followProblem` says why. */
export async function checkFollowedPack({ insist = true } = {}): Promise<void> {
  check?.abort();
  const { signal } = (check = new AbortController());
  setChecking({ done: 0, total: 0 });
  try {
    if (await packs.refresh(insist, { signal, onProgress: setChecking })) showToast(text().newEdition);
    setFollowProblem(undefined);
    refusedAt = 0;
  } catch (error) {
    if (signal.aborted) return;
    setFollowProblem(() => error);
    if (!(error instanceof GrainmatchError && NOTHING_DOWNLOADED.includes(error.code)))
      refusedAt = Date.now();
  }
  setChecking(null);
}

export async function stopFollowing(): Promise<void> {
  await stopFollowingPack();
  // An import is left to finish: cut short, it would be reported as a closed tab's.
  if (!(await importUnderWay.read())) {
    check?.abort();
    setChecking(null);
  }
  setFollowProblem(undefined);
}

async function lookAround(): Promise<void> {
  if (checking() || document.hidden) return;
  if ((await importUnderWay.read()) || (await deletionState()) === 'sweepable') {
    const source = await packs.tidy();
    // A followed pack is simply fetched again.
    if (source && source !== (await followedPack.read())?.address) setInterruptedImport(source);
  }
  const isPaused = Math.abs(Date.now() - refusedAt) < PAUSE_AFTER_REFUSAL_MS;
  if (!isPaused && (await followedPack.read())) await checkFollowedPack({ insist: false });
}

/** Clears up and follows the pack: at the start, on a timer, and when the app or the network returns. */
export function keepUp(): void {
  // A failing database has its own banner, and the next round tries again.
  const round = (): void => void lookAround().catch(() => undefined);
  every(CHECK_EVERY_MS, round);
  listen(window, ['online'], round);
  listen(document, ['visibilitychange'], round);
  round();
  findInterruptedImport().catch(() => undefined);
}

/** Checks at once when an undo or an import ends the claim to the edition, or restores it, so that the light follows. */
export function watchHeldEdition(): void {
  let wasSetAside = false;
  const next = (isSetAside: boolean): void => {
    if (isSetAside !== wasSetAside && !checking()) void checkFollowedPack({ insist: false });
    wasSetAside = isSetAside;
  };
  // A failing database has its own banner.
  onCleanup(watch(async () => Boolean((await heldEdition())?.isSetAside), { next, error: () => undefined }));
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
