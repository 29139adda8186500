import { createEffect, createMemo, createSignal, onCleanup } from 'solid-js';
import type { Embedding } from '../../../common/embedding';
import { isAbort } from '../../../common/error';
import { engine } from '../../../engine/bridge';
import type { FrameResult } from '../../../engine/types';
import { gather } from '../../../matching/evidence';
import { sameSurface } from '../../../matching/same-surface';
import { gradeOf, reasonOf } from '../../../pack/grade';
import { evidenceForFile } from '../../../piece/answering';
import { gathers } from '../../../piece/state';
import type { Scan } from '../../../piece/types';
import { after } from '../../../ui/lifetime';
import type { Preview } from '../../capture/create-preview';
import { createAction, stayBusy } from '../../common/create-action';
import { createPieces, type Pieces } from '../following/create-pieces';
import { followFrames } from '../following/follow-frames';
import { lookAtFrame, type Look } from '../following/senses';
import { Tables } from '../following/tables';
import { compareViews, looksSame, type View } from '../following/view';
import type { OpenOrder } from '../order/open-order';
import { seenInFile } from '../record-scan';
import { giveSignal } from '../signals';
import { stayAwake } from '../stay-awake';

/** Between frames while something passes, while no piece is being read, and while none may be. */
const REST_MS = { moving: 30, watching: 100, held: 300 };
/** With this share of the square recoloured since the last frame, something is passing. */
const PASSING = 0.2;
/** An unchanged picture of nothing is read this seldom, which leaves the engine time for its upkeep. */
const IDLE_MS = 5_000;
/** A piece that has its answer is read afresh this often, while the camera trembles over it. */
const REREAD_MS = 1_000;
/** After this long without a piece, the screen may sleep and the app may lock or update. */
const IN_USE_MS = 120_000;

export interface Handheld {
  pieces: Pieces;
  /** The camera's or the engine's, while reading frames. */
  problem: () => unknown;
  /** Why the last photo has no answer. */
  photoProblem: () => unknown;
  /** A file's answer is on the screen, and the camera must not replace it. */
  paused: () => boolean;
  resume: () => void;
  pending: () => boolean;
  shoot: () => void;
  /** A newer file cancels an older one. */
  scanFile: (file: File) => Promise<void>;
  lookAgain: () => void;
  /** Returns the way to take it back. */
  markAsTable: (scan: Scan) => Promise<() => Promise<void>>;
  /** Takes back "That is the table" for the surface in sight. */
  notTheTable: () => Promise<void>;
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

/** `isHeld` says that the worker is busy with the answer, which a new one would replace. */
export function createHandheld(
  preview: Preview,
  order: () => OpenOrder | null,
  isHeld: () => boolean,
): Handheld {
  const noteUse = createInUse();
  const [paused, setPaused] = createSignal(false);
  const [photoProblem, setPhotoProblem] = createSignal<unknown>();
  const pieces = createPieces({
    mounted: false,
    order,
    onNews(scan) {
      if (reasonOf(scan) === 'unconfirmed' || paused()) return;
      giveSignal(gradeOf(scan));
      noteUse();
    },
  });
  const tables = new Tables();
  const isShooting = (): boolean => pieces.state().asked === 'shutter';
  const dropShutter = (): void => void (isShooting() && pieces.send({ type: 'ask', how: null }));
  let previous: View | undefined;
  let idle: { view: View; since: number } | undefined;
  let lastRead = 0;
  let wasAnswered = false;
  let tableShots: Embedding[] = [];
  let lastFile: AbortController | undefined;
  onCleanup(() => lastFile?.abort());

  /** Whether the camera trembles over the very leather that has its answer, and no more glimpses can change it. */
  async function showsAnswered(look: Look, isStill: boolean): Promise<boolean> {
    const { phase, piece, leather, asked } = pieces.state();
    if (asked || !piece?.spot || gathers(piece) || pieces.sight().shows !== 'piece') return false;
    if (isStill && phase.is === 'resting') return false;
    // A frame that is due to be read afresh has its spot compared then.
    return (wasAnswered && look.now - lastRead >= REREAD_MS) || look.showsSpot(piece.spot, leather);
  }

  async function watch(look: Look): Promise<void> {
    const motion = previous && compareViews(previous, look.view);
    previous = look.view;
    if (motion && motion.recoloured > PASSING) return pieces.see(look, 'moving');
    const isIdle = idle && look.now - idle.since < IDLE_MS && looksSame(compareViews(idle.view, look.view));
    if (isIdle && !isShooting()) return;
    const isStill = motion !== undefined && looksSame(motion);
    const isAnswered = await showsAnswered(look, isStill);
    wasAnswered = isAnswered && look.now - lastRead < REREAD_MS;
    if (wasAnswered) return;
    function read(earlier: Embedding[]): Promise<FrameResult> {
      lastRead = look.now;
      // A moving camera brings new spots with each frame, which say more than further glimpses of this one.
      return look.read(earlier, isAnswered || (isStill && earlier.length > 0) ? 'photo' : 'one');
    }
    await pieces.see({ ...look, read });
    const { phase } = pieces.state();
    const isNothing = phase.is === 'waiting' && ['blank', 'dark', 'table'].includes(phase.hint);
    idle = isNothing ? { view: look.view, since: look.now } : undefined;
  }

  const problem = followFrames(preview, async (frame, signal) => {
    if (paused() || order()?.orphaned || (isHeld() && !isShooting())) return REST_MS.held;
    await watch({
      ...lookAtFrame(frame, preview.camera.lens()?.cameraId, signal),
      isTable: async (shots) => shots.length > 0 && (await tables.like((tableShots = shots))).length > 0,
    });
    const { shows, sureness } = pieces.sight();
    if (sureness !== undefined) return 0;
    return shows === 'moving' ? REST_MS.moving : REST_MS.watching;
  });
  createEffect(() => (!preview.ready() || problem()) && dropShutter());

  /** A photo of the piece that is in doubt adds to its evidence. Any other is judged alone. */
  async function readFile(photo: File, signal: AbortSignal): Promise<void> {
    let earlier = evidenceForFile(pieces.state());
    let result = await engine.scan(photo, { earlier, signal });
    if (earlier.length > 0 && !sameSurface(earlier, [result.embedding])) {
      earlier = [];
      result = await engine.scan(photo, { signal });
    }
    const isChecked = order() && result.outcome.verdict !== 'retake';
    const examination = isChecked ? await engine.examine(photo, result.leather) : null;
    const seen = { ...(await seenInFile(result)), examination };
    signal.throwIfAborted();
    pieces.send({ type: 'file', seen, earlier, embedding: result.embedding });
  }

  const file = createAction(
    async (photo: File) => {
      lastFile?.abort();
      setPaused(true);
      pieces.send({ type: 'pause' });
      await readFile(photo, (lastFile = new AbortController()).signal);
      setPhotoProblem(undefined);
    },
    (error) => {
      if (isAbort(error)) return;
      // The last answer goes, or it would be read as the answer to this photo.
      pieces.clear();
      setPhotoProblem(error);
    },
  );

  function resume(): void {
    setPhotoProblem(undefined);
    idle = undefined;
    setPaused(false);
  }

  return {
    pieces,
    problem,
    photoProblem,
    paused,
    resume,
    pending: () => isShooting() || file.pending(),
    shoot: () => pieces.send({ type: 'ask', how: 'shutter' }),
    scanFile: file.run,
    lookAgain: () => pieces.send({ type: 'ask', how: 'again' }),
    async markAsTable(scan) {
      await tables.add({ id: scan.id, photo: await engine.photoOf(scan), embedding: gather(scan.evidence) });
      pieces.send({ type: 'table', scan });
      return () => tables.remove([scan.id]).then(resume);
    },
    async notTheTable() {
      await tables.remove(await tables.like(tableShots));
      resume();
    },
  };
}
