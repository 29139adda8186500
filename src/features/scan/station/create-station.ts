import { batch, createEffect, createSignal } from 'solid-js';
import type { Frame } from '../../../camera/frames';
import { isAbort } from '../../../common/error';
import { gradeOf } from '../../../pack/grade';
import { Tracker } from '../../../piece/tracker';
import type { LiveFrame, Ordered, Seen, Sight } from '../../../piece/types';
import { describeProblem } from '../../common/problems';
import { createShown, type Shown } from '../counting/create-shown';
import { identify } from '../counting/known-pieces';
import { enter } from '../counting/ledger';
import type { FrameSummary } from '../following/frame-summary';
import { liveFrameOf } from '../following/live-frame';
import { isAlarming } from '../record-scan';
import { giveSignal } from '../../common/signals';
import { createAlarm, type AlarmBell } from './create-alarm';
import { text } from './messages';
import { TableModel, type Learning } from './table-model';

/** Between frames: while something moves, and while nothing does. */
const REST_MS = { moving: 30, still: 150 };

export interface Station extends AlarmBell, Omit<Shown, 'show'> {
  sight: () => Sight;
  /** `piece` says that `scan` is the answer for what lies there. */
  shows: () => Sight['shows'] | Learning;
  /** Returns how long to rest before the next. */
  onFrame: (frame: Frame, cameraId: string | undefined, signal: AbortSignal) => Promise<number>;
  forgetTable: () => void;
  /** Takes what is in sight as the empty table. */
  learnTable: () => void;
}

/** Frames go to the tracker, and whatever it reports goes to the ledger. */
export function createStation(order: () => Ordered | null, run: () => string | undefined): Station {
  const bell = createAlarm();
  const { show, ...shown } = createShown(order);
  const table = new TableModel();
  let tracker = new Tracker();
  const [sight, setSight] = createSignal(tracker.sight);
  const [learning, setLearning] = createSignal<Learning | undefined>('learning');
  /** The answer that belongs to the tracker's latest report. */
  const [restingId, setRestingId] = createSignal<string>();
  let isFailing = false;
  let hasSeenTable = false;

  async function count(seen: Seen): Promise<void> {
    setRestingId(undefined);
    const { scan, isNews } = await enter(seen, { mode: 'station', order: order(), run: run() }, () =>
      identify(seen),
    );
    // A poor view of a piece that has its answer, as when it is lifted, says nothing.
    if (seen.outcome.verdict === 'retake' && scan.verdict !== 'retake') return;
    // A nudge is not worth a word. A piece that was taken away and comes back is.
    const repeated = !isNews && (hasSeenTable || scan.id !== shown.scan()?.id);
    hasSeenTable = false;
    batch(() => [show({ ...scan, repeated }), setRestingId(scan.id)]);
    if (scan.uncounted) bell.raise({ problem: text().unstored });
    else if (isNews && isAlarming(scan)) bell.raise({ scan });
    else if (isNews || repeated)
      giveSignal(repeated && gradeOf(scan) === 'pass' ? 'repeated' : gradeOf(scan));
  }

  async function see(liveFrame: LiveFrame & FrameSummary): Promise<void> {
    const scene = await table.sceneIn(liveFrame);
    if (typeof scene === 'string') return void setLearning(scene);
    const seen = await tracker.see(
      { ...liveFrame, read: (earlier) => table.readPiece(liveFrame, earlier) },
      scene,
    );
    if (seen) await count(seen);
    hasSeenTable ||= tracker.sight.shows === 'table';
    batch(() => [setLearning(undefined), setSight(tracker.sight)]);
  }

  // An alarm for one piece ends when that piece is put right.
  createEffect(() => {
    const [alarm, scan] = [bell.alarm(), shown.scan()];
    if (scan && alarm?.scan?.id === scan.id && alarm.count === 1 && gradeOf(scan) === 'pass') bell.dismiss();
  });

  return {
    ...bell,
    ...shown,
    sight,
    shows() {
      const [{ shows }, scan] = [sight(), shown.scan()];
      if (shows === 'table' && scan?.verdict === 'retake') return learning() ?? 'missed';
      return learning() ?? (shows === 'piece' && (!scan || scan.id !== restingId()) ? 'answered' : shows);
    },
    async onFrame(frame, cameraId, signal) {
      try {
        await see(liveFrameOf(frame, cameraId, signal));
        isFailing = false;
      } catch (problem) {
        if (!isFailing && !isAbort(problem)) bell.raise({ problem: describeProblem(problem) });
        isFailing = true;
        throw problem;
      }
      if (sight().sureness !== undefined) return 0;
      return sight().shows === 'moving' || learning() === 'learning' ? REST_MS.moving : REST_MS.still;
    },
    forgetTable() {
      table.forget();
      tracker = new Tracker();
      setLearning('learning');
    },
    learnTable: () => table.accept(),
  };
}
