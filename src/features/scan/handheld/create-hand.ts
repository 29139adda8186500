import { batch, createEffect, createMemo, createSignal, on } from 'solid-js';
import type { Embedding } from '../../../common/embedding';
import { RETAKE_REASONS } from '../../../common/retake';
import { engine } from '../../../engine/bridge';
import { countLooks } from '../../../matching/evidence';
import { sameSurface } from '../../../matching/same-surface';
import { randomId } from '../../../pack/edits';
import { gradeOf, personSaid } from '../../../pack/grade';
import { LiveReader, type Motion } from '../../../piece/live-reader';
import { isSamePiece } from '../../../piece/same-piece';
import type { Look, Ordered, Scan, Seen, Sight } from '../../../piece/types';
import { createShown, type Shown } from '../counting/create-shown';
import { enterFile, seenInFile } from '../counting/files';
import { identify } from '../counting/known-pieces';
import { enter, preview, type Count, type Entry } from '../counting/ledger';
import { saveWords } from '../record-scan';
import { giveSignal } from '../signals';

/**
 * The table comes into sight as soon as the worker looks up. Before "None of ours" takes the screen, an answer
 * has had this long since it was last in sight to be read, and a question to be decided. Set by hand.
 */
const KEPT_MS = { answer: 2_500, question: 8_000 };
/** A tap shakes the tablet. A press is refused only if nothing can be read for this long after it. */
const PATIENCE_MS = 1_000;
/** A doubt is not added to for ever: each glimpse is another chance for luck. */
const MOST_GLIMPSES = 48;

export interface Hand extends Shown {
  sight: () => Sight;
  /** The answer for what the camera shows. It may be waiting for the screen. */
  live: () => Scan | undefined;
  /** The reading behind it. */
  answered: () => Seen | undefined;
  isPressed: () => boolean;
  see: (look: Look, motion: Motion) => Promise<void>;
  /** Counts the piece in sight, or else the next that is read. Without an order, reads afresh and logs. */
  press: () => Promise<void>;
  /** The camera is not looked at for a while. */
  pause: () => void;
  scanFile: (file: File, signal: AbortSignal) => Promise<void>;
}

export interface HandOptions {
  order: () => Ordered | null;
  /** The worker is reading the answer's details, which the table must not replace. */
  isStudied: () => boolean;
  onEntry: (scan: Scan) => void;
}

const isQuestion = (scan: Scan | undefined): boolean =>
  scan !== undefined && !scan.uncounted && !scan.unapproved && gradeOf(scan) === 'unsure';

/** Judges all the time. Under an order, only `press` and `scanFile` reach the ledger. */
export function createHand({ order, isStudied, onEntry }: HandOptions): Hand {
  const shown = createShown(order);
  const reader = new LiveReader();
  const [sight, setSight] = createSignal(reader.sight);
  const [live, setLive] = createSignal<Scan>();
  const [pressedAt, setPressedAt] = createSignal<number>();
  const countOf = (mode: Scan['mode']): Count => ({ mode: order() ? 'check' : mode, order: order() });
  let keptUntil = 0;
  let pauses = 0;
  /** The answer since which the camera has shown nothing else. */
  let unbrokenId: string | undefined;

  function pause(): void {
    pauses++;
    reader.forget();
    batch(() => [setLive(), setPressedAt(), setSight(reader.sight)]);
  }
  // An answer holds for one order and one approved piece.
  createEffect(
    on(
      createMemo(() => `${order()?.id} ${order()?.approval?.scanId}`),
      pause,
      { defer: true },
    ),
  );

  function keep(scan: Scan | undefined): void {
    const isWorthKeeping = scan && (!scan.uncounted || scan.verdict !== 'unknown');
    keptUntil = isWorthKeeping ? performance.now() + KEPT_MS[isQuestion(scan) ? 'question' : 'answer'] : 0;
  }

  function offer(scan: Scan): void {
    const isKept = performance.now() < keptUntil || isStudied();
    if (scan.id !== shown.scan()?.id) {
      if (scan.uncounted === 'live' && isKept && (scan.verdict === 'unknown' || isQuestion(shown.scan())))
        return;
      shown.show(scan);
    }
    keep(shown.scan());
  }

  function announce({ scan, isNews }: Entry, isAsked: boolean): Scan {
    const isRecounted = isAsked && scan.undone && scan.expected;
    if (isRecounted) void saveWords(scan, { undone: undefined });
    const repeated = isAsked && !isNews && !isRecounted && scan.expected !== null;
    if (scan.uncounted) giveSignal('unsure');
    else if (isNews || isAsked) giveSignal(repeated ? 'repeated' : gradeOf(scan));
    shown.show({ ...scan, repeated });
    keep(scan);
    onEntry(scan);
    return scan;
  }

  /** Without an order, the evidence of an open doubt, which another spot or file may settle. */
  function doubt(): Embedding[] {
    const last = shown.scan();
    const isOpen =
      !order() && last?.verdict === 'uncertain' && !last.twoPieces && personSaid(last) === undefined;
    return isOpen && countLooks(last.evidence) < MOST_GLIMPSES ? last.evidence : [];
  }

  /** Without an order nothing is counted, and the log has a row for each answer, however often it is read. */
  async function logAnswer(seen: Seen, mode: Scan['mode'], isRepeat: boolean): Promise<Entry> {
    const last = shown.scan();
    const addsToDoubt = seen.outcome.verdict !== 'unknown' && seen.evidence[0] === doubt()[0];
    const id = last && !last.uncounted && (isRepeat || addsToDoubt) ? last.id : randomId();
    return enter(seen, countOf(mode), async () => id);
  }

  async function answer(seen: Seen, isAsked: boolean): Promise<Scan> {
    const [last, count] = [shown.scan(), countOf('live')];
    if (count.order && isAsked) return announce(await enter(seen, count, () => identify(seen)), true);
    const isLast = last !== undefined && !last.uncounted && (await isSamePiece(last, seen, engine.sameSpot));
    if (count.order) return isLast ? last : preview(seen, count);
    // The table beside the floor is not worth a word.
    const own = seen.outcome.verdict === 'unknown' ? { ...seen, twoPieces: undefined } : seen;
    if (own !== seen && !isAsked) return isLast && last.verdict === 'unknown' ? last : preview(own, count);
    const isSameMatch = [last, own.outcome].every((each) => each?.verdict === 'match') && !own.twoPieces;
    const saysTheSame =
      isSameMatch &&
      last!.id === unbrokenId &&
      !last!.correction &&
      last!.candidates[0]!.code === own.candidates[0]!.code;
    return announce(await logAnswer(own, isAsked ? 'photo' : 'live', isLast || saysTheSame), isAsked);
  }

  async function see(look: Look, motion: Motion): Promise<void> {
    const before = pauses;
    const seen = await reader.see(look, motion, pressedAt() === undefined ? doubt() : []);
    if (pauses !== before) return reader.forget();
    const since = pressedAt();
    const { shows, sureness, leather } = reader.sight;
    if (seen || !reader.answered) setLive(undefined);
    if (seen) {
      const scan = await answer(seen, since !== undefined).catch((problem: unknown) => {
        pause();
        throw problem;
      });
      if (pauses !== before) return;
      batch(() => [setLive(scan), since !== undefined && setPressedAt()]);
    } else if (
      since !== undefined &&
      shows !== 'piece' &&
      sureness === undefined &&
      look.now - since > PATIENCE_MS
    ) {
      setPressedAt();
      const reason = RETAKE_REASONS.find((each) => each === shows) ?? 'blurred';
      refuse(await preview(await look.keep(leather)(reason), countOf('photo')));
    }
    setSight(reader.sight);
    // A press came while this reading was being judged.
    if (live() && pressedAt() !== undefined && order()) await countInSight();
    if (live()) offer(live()!);
    if (live() || (sureness === undefined && shows !== 'blurred')) unbrokenId = live()?.id;
  }

  /** A poor picture gets its reason, and no row. */
  function refuse(scan: Scan): void {
    if (order()) giveSignal('unsure');
    shown.show(scan);
    keep(scan);
  }

  async function countInSight(): Promise<void> {
    const seen = reader.answered!;
    setPressedAt();
    const scan = await answer(seen, true);
    if (reader.answered === seen) setLive(scan);
  }

  async function press(): Promise<void> {
    if (order() && live() && reader.answered) return countInSight();
    if (!order()) pause();
    setPressedAt(performance.now());
  }

  async function scanFile(file: File, signal: AbortSignal): Promise<void> {
    const count = countOf('photo');
    let earlier = doubt();
    let result = await engine.scan(file, { earlier, signal });
    if (earlier.length > 0 && !sameSurface(earlier, [result.embedding])) {
      earlier = [];
      result = await engine.scan(file, { signal });
    }
    const seen = {
      ...(await seenInFile(file, result, count.order)),
      evidence: [...earlier, result.embedding],
    };
    signal.throwIfAborted();
    if (seen.outcome.verdict === 'retake') return refuse(await preview(seen, count));
    announce(await (count.order ? enterFile(file, seen, count) : logAnswer(seen, 'photo', false)), true);
  }

  const isPressed = (): boolean => pressedAt() !== undefined;
  return { ...shown, sight, live, answered: () => reader.answered, isPressed, see, press, pause, scanFile };
}
