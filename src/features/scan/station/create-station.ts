import { createSignal } from 'solid-js';
import type { Frame } from '../../../camera/frames';
import { engine } from '../../../engine/bridge';
import type { PatternSummary } from '../../../store/patterns';
import { GLIMPSED_SIDE, glimpseOf, type Glimpse } from '../glimpse';
import type { Grade } from '../grade';
import { recordScan, type Scan } from '../record-scan';
import { giveSignal } from '../signals';
import { lookAt, UNSEEN_TABLE, withEmpty, type Phase } from './table-watch';

/** Pieces that may wait for a slow engine. Beyond that, watching waits too. */
const MOST_WAITING = 8;

/** `scan` is missing when the piece could not be scanned at all. */
export interface Alarm {
  scan?: Scan;
  problem?: unknown;
  glimpse: Glimpse;
  /** How many alarms came since the last was dismissed. */
  count: number;
}

export interface Station {
  phase: () => Phase | 'scanning';
  scan: () => Scan | undefined;
  alarm: () => Alarm | undefined;
  onFrame: (frame: Frame) => Promise<void>;
  dismissAlarm: () => void;
  /** Takes the scene of the alarm as the empty table. */
  learnFromAlarm: () => void;
  forgetTable: () => void;
}

export function createStation(
  onOrder: () => PatternSummary | undefined,
  onGrade: (grade: Grade) => void,
): Station {
  const [table, setTable] = createSignal(UNSEEN_TABLE);
  const [scan, setScan] = createSignal<Scan>();
  const [alarm, setAlarm] = createSignal<Alarm>();
  const [waiting, setWaiting] = createSignal(0);

  const raise = (cause: Omit<Alarm, 'count'>): void =>
    void setAlarm((earlier) => ({ ...cause, count: (earlier?.count ?? 0) + 1 }));

  async function scanPiece(bitmap: ImageBitmap, glimpse: Glimpse): Promise<void> {
    const expected = onOrder();
    const result = await engine.scan(bitmap);
    // A plain table under changed light looks new, but has no grain.
    if (result.outcome.retakeReason === 'blank') return void setTable((now) => withEmpty(now, glimpse));
    const recorded = await recordScan('station', result, expected);
    setScan(recorded);
    onGrade(recorded.grade);
    if (recorded.grade === 'fail') raise({ scan: recorded, glimpse });
    else giveSignal(recorded.grade);
  }

  async function onFrame(frame: Frame): Promise<void> {
    const glimpse = glimpseOf(frame.pixels(GLIMPSED_SIDE));
    const look = lookAt(table(), glimpse, performance.now());
    if (look.scan) setWaiting((count) => count + 1);
    setTable(look.table);
    if (!look.scan) return;
    // The table stays watched meanwhile, so that the next piece is not missed.
    const scanning = frame
      .bitmap()
      .then((bitmap) => scanPiece(bitmap, glimpse))
      .catch((problem: unknown) => {
        setScan(undefined);
        raise({ problem, glimpse });
      })
      .finally(() => setWaiting((count) => count - 1));
    if (waiting() >= MOST_WAITING) await scanning;
  }

  return {
    phase: () => (waiting() > 0 ? 'scanning' : table().phase),
    // A pass for the last order is no pass for this one.
    scan: () => (scan()?.expected?.patternId === onOrder()?.id ? scan() : undefined),
    alarm,
    onFrame,
    dismissAlarm: () => setAlarm(undefined),
    learnFromAlarm() {
      setTable((now) => withEmpty(now, alarm()!.glimpse));
      setAlarm(undefined);
    },
    forgetTable: () => setTable(UNSEEN_TABLE),
  };
}
