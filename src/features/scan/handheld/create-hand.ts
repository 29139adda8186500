import { batch, createEffect, createMemo, createSignal, on } from 'solid-js';
import { RETAKE_REASONS } from '../../../common/retake';
import { engine } from '../../../engine/bridge';
import { sameSurface } from '../../../matching/same-surface';
import { randomId } from '../../../pack/edits';
import { LiveReader, type Motion } from '../../../piece/live-reader';
import { isSamePiece } from '../../../piece/same-piece';
import type { LiveFrame, Ordered, Scan, Seen, Sight } from '../../../piece/types';
import { createShown, type Shown } from '../counting/create-shown';
import { enterFile, seenInFile } from '../counting/files';
import { identify } from '../counting/known-pieces';
import { enter, preview, type Count } from '../counting/ledger';
import { handScreen, type ScreenOptions } from './hand-screen';
import { continues, doubtIn } from './same-answer';

/** A tap shakes the tablet. A press is refused only if nothing can be read this long after it. Set by hand. */
const PATIENCE_MS = 1_000;

export interface Hand extends Shown {
  sight: () => Sight;
  /** The answer for what the camera shows. It may be waiting for the screen. */
  live: () => Scan | undefined;
  /** The reading behind it. */
  answered: () => Seen | undefined;
  isPressed: () => boolean;
  see: (liveFrame: LiveFrame, motion: Motion) => Promise<void>;
  /** Counts the piece in sight, or else the next that is read. Without an order, reads afresh and logs. */
  press: () => Promise<void>;
  /** The camera is not looked at for a while. */
  pause: () => void;
  scanFile: (file: File, signal: AbortSignal) => Promise<void>;
}

export interface HandOptions extends ScreenOptions {
  order: () => Ordered | null;
}

/** Judges all the time. Under an order, only `press` and `scanFile` reach the ledger. */
export function createHand({ order, ...options }: HandOptions): Hand {
  const shown = createShown(order);
  const screen = handScreen(shown, options);
  const reader = new LiveReader();
  const [sight, setSight] = createSignal(reader.sight);
  const [live, setLive] = createSignal<Scan>();
  const [pressedAt, setPressedAt] = createSignal<number>();
  const isPressed = (): boolean => pressedAt() !== undefined;
  const countOf = (mode: Scan['mode']): Count => ({ mode: order() ? 'check' : mode, order: order() });
  /** A frame that was under way at a pause is dropped. */
  let pauses = 0;
  /** The answer since which the camera has shown nothing else. */
  let unbrokenId: string | undefined;

  function pause(): void {
    pauses++;
    reader.forget();
    batch(() => [setLive(), setPressedAt(), setSight(reader.sight)]);
  }
  // A live answer holds only for the terms that it was judged by.
  const terms = createMemo(() => [order()?.id, order()?.approval?.scanId, order()?.colour === 'any'].join());
  createEffect(on(terms, pause, { defer: true }));

  async function answer(seen: Seen, isAsked: boolean): Promise<Scan> {
    const [last, count] = [shown.scan(), countOf(isAsked ? 'photo' : 'live')];
    if (count.order && isAsked) return screen.announce(await enter(seen, count, () => identify(seen)), true);
    const isLast =
      last !== undefined && !last.uncounted && (await isSamePiece(last, seen, engine.moveBetween));
    if (count.order) return isLast ? last : preview(seen, count);
    // What is none of ours is most often the table, with the floor beside it. Only a press logs it.
    const isUnknown = seen.outcome.verdict === 'unknown';
    const own = isUnknown ? { ...seen, twoPieces: undefined } : seen;
    if (isUnknown && !isAsked) return isLast && last.verdict === 'unknown' ? last : preview(own, count);
    const id = last && (isLast || continues(last, own, last.id === unbrokenId)) ? last.id : randomId();
    return screen.announce(await enter(own, count, async () => id), isAsked);
  }

  async function answerLive(seen: Seen, isAsked: boolean): Promise<void> {
    try {
      const scan = await answer(seen, isAsked);
      if (reader.answered === seen) setLive(scan);
      if (isAsked) setPressedAt();
    } catch (problem) {
      pause();
      throw problem;
    }
  }

  async function refuseIfOverdue(liveFrame: LiveFrame): Promise<void> {
    const { shows, sureness, mask } = reader.sight;
    const isUnreadable = shows !== 'piece' && sureness === undefined;
    if (!isUnreadable || liveFrame.now - (pressedAt() ?? Infinity) <= PATIENCE_MS) return;
    setPressedAt();
    const unread = await liveFrame.keep(mask)(RETAKE_REASONS.find((reason) => reason === shows) ?? 'blurred');
    screen.refuse(await preview(unread, countOf('photo')));
  }

  async function see(liveFrame: LiveFrame, motion: Motion): Promise<void> {
    const before = pauses;
    const seen = await reader.see(liveFrame, motion, isPressed() ? [] : doubtIn(shown.scan()));
    if (pauses !== before) return reader.forget();
    if (seen || !reader.answered) setLive();
    await (seen ? answerLive(seen, isPressed()) : refuseIfOverdue(liveFrame));
    // A press came while that reading was being judged.
    if (seen && live() && isPressed()) await answerLive(seen, true);
    const { shows, sureness } = setSight(reader.sight);
    if (live()) screen.offer(live()!);
    if (live() || (sureness === undefined && shows !== 'blurred')) unbrokenId = live()?.id;
  }

  async function press(): Promise<void> {
    if (order() && live() && reader.answered) return answerLive(reader.answered, true);
    if (!order()) pause();
    setPressedAt(performance.now());
  }

  async function scanFile(file: File, signal: AbortSignal): Promise<void> {
    const [last, count] = [shown.scan(), countOf('photo')];
    let earlier = doubtIn(last);
    let result = await engine.scan(file, { earlier, signal });
    if (earlier.length > 0 && !sameSurface(earlier, [result.embedding])) {
      earlier = [];
      result = await engine.scan(file, { signal });
    }
    const evidence = [...earlier, result.embedding];
    const seen = { ...(await seenInFile(file, result, count.order)), evidence };
    signal.throwIfAborted();
    if (seen.outcome.verdict === 'retake') return screen.refuse(await preview(seen, count));
    const addsToLast = last !== undefined && continues(last, seen, false);
    screen.announce(
      await (addsToLast ? enter(seen, count, async () => last.id) : enterFile(file, seen, count)),
      true,
    );
  }

  return { ...shown, sight, live, answered: () => reader.answered, isPressed, see, press, pause, scanFile };
}
