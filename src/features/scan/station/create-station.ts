import { createSignal } from 'solid-js';
import type { Frame } from '../../../camera/frames';
import type { Embedding } from '../../../common/embedding';
import { isAbort } from '../../../common/error';
import type { Leather } from '../../../common/leather';
import { engine } from '../../../engine/bridge';
import type { FrameResult } from '../../../engine/types';
import { gather } from '../../../matching/evidence';
import { sameSurface } from '../../../matching/same-surface';
import { gradeOf } from '../../../pack/grade';
import { looksTaught } from '../../../piece/looking';
import { WHOLE_SQUARE, type Sight } from '../../../piece/state';
import { definePreference } from '../../../store/preferences';
import type { Raster } from '../../../vision/raster';
import { describeProblem, reportProblem } from '../../common/problems';
import { createPieces, type Pieces } from '../following/create-pieces';
import type { Glance } from '../following/glance';
import { lookAtFrame, type Look } from '../following/senses';
import type { OpenOrder } from '../order/open-order';
import { isAlarming } from '../record-scan';
import { giveSignal } from '../signals';
import { createAlarm, type AlarmBell } from './create-alarm';
import { lookAt, type Table } from './table-watch';

/** Between frames: while something moves, and while nothing does. */
const REST_MS = { moving: 30, still: 150 };
/** The table, seen from elsewhere or in another light, is taken in afresh once it has lain still this long. */
const RELEARNT_MS = 10_000;
/** The least side of the picture that is kept in case the piece is lifted unread. */
const KEEPSAKE_SIDE = 320;

/** `surface` is null for a table with no grain. */
const learntTable = definePreference<(Glance & { surface?: Embedding | null }) | null>('station-table', null);

/** `occupied` holds a known pattern, which can never be the table. `handled` may be a table that looks like skin. */
type Learning = 'learning' | 'occupied' | 'handled';

export interface Station extends AlarmBell {
  pieces: Pieces;
  shows: () => Sight['shows'] | Learning;
  /** Returns how long to rest before the next. */
  onFrame: (frame: Frame, cameraId: string | undefined, signal: AbortSignal) => Promise<number>;
  forgetTable: () => void;
  /** Takes what is in sight as the empty table. */
  learnTable: () => void;
}

const isWhole = (leather: Leather | null): boolean => (leather?.share ?? 1) >= WHOLE_SQUARE;

export function createStation(order: () => OpenOrder | null, run: () => string | undefined): Station {
  const bell = createAlarm();
  const [learning, setLearning] = createSignal<Learning | undefined>('learning');
  const pieces = createPieces({
    mounted: true,
    order,
    run,
    onNews(scan) {
      const isRinging = bell.alarm()?.scan?.id === scan.id;
      if (isAlarming(scan)) return isRinging ? undefined : bell.raise({ scan });
      if (isRinging && bell.alarm()?.count === 1) bell.dismiss();
      giveSignal(gradeOf(scan));
    },
  });
  let table: Table = { empty: null, scene: null };
  let surface: Embedding | null = null;
  let latest: Glance | null = null;
  let keepsake: Raster | undefined;
  /** What is known of the scene since it came to rest. */
  let scene: {
    shots?: Embedding[];
    readsTable?: boolean;
    isBare?: boolean;
    isKept?: boolean;
    alarmed?: boolean;
  } = {};
  const restored = learntTable.read().then((empty) => {
    // An earlier version's view has too little in it to be compared, so the table is learnt again.
    if (!empty?.view[0]?.grain) return;
    table = { ...table, empty };
    surface = empty.surface ?? null;
  }, reportProblem);

  function setEmpty(seen: Glance | null): void {
    table = { ...table, empty: seen && { view: seen.view, grey: seen.grey } };
    learntTable.write(table.empty && { ...table.empty, surface }).catch(reportProblem);
  }

  async function learn(look: Omit<Look, 'isTable'>): Promise<Learning | undefined> {
    if (learning() !== 'learning') return learning();
    const frame = await look.read(scene.shots ?? []);
    if (!frame.usable && frame.retakeReason === 'hand') return 'handled';
    scene.shots = frame.usable ? [...((frame.samePiece && scene.shots) || []), frame.embedding] : [];
    if (frame.usable && !frame.settled) return 'learning';
    if (frame.usable && looksTaught(frame.fused)) return 'occupied';
    surface = frame.usable ? gather(scene.shots) : null;
    setEmpty(look);
    return undefined;
  }

  /** The finder reads the largest surface, which beside a small piece, or after a knock, is the table. */
  async function readPiece(look: Omit<Look, 'isTable'>, earlier: Embedding[]): Promise<FrameResult> {
    const frame = await look.read(earlier);
    const { leather } = frame;
    if (!frame.usable) return frame;
    scene.readsTable ??= await engine.sameSpot(
      { grey: table.empty!.grey, leather: null },
      { grey: look.grey, leather },
    );
    const isBeside = scene.readsTable && !isWhole(leather);
    return isBeside ? { usable: false, retakeReason: 'little-leather', leather: null } : frame;
  }

  async function see(seen: Omit<Look, 'isTable'>): Promise<void> {
    await restored;
    const { table: next, shows } = lookAt(table, (latest = seen), seen.now);
    if (next.scene !== table.scene) scene = {};
    table = next;
    if (!table.empty) return void setLearning(shows === 'unlearnt' ? await learn(seen) : 'learning');
    setLearning(undefined);
    if (scene.isBare && seen.now - table.scene!.since > RELEARNT_MS) setEmpty(seen);
    const look: Look = {
      ...seen,
      async read(earlier) {
        const frame = await readPiece(seen, earlier);
        const isPlainTable =
          !frame.usable && frame.retakeReason === 'blank' && !surface && isWhole(frame.leather);
        if (!scene.isKept && !pieces.state().laid)
          keepsake = structuredClone(seen.frame.pixels(KEEPSAKE_SIDE));
        scene = { ...scene, isKept: true, isBare: isPlainTable };
        return frame;
      },
      isTable: async (shots, leather) =>
        shots.length === 0
          ? scene.isBare === true
          : isWhole(leather) && (scene.readsTable || (surface !== null && sameSurface([surface], shots))),
      unread: () => keepsake ?? seen.unread(),
    };
    await pieces.see(
      look,
      shows === 'moving' ? shows : shows === 'empty' || scene.isBare ? 'table' : undefined,
    );
    const { phase } = pieces.state();
    if (shows === 'something' && phase.is === 'waiting' && phase.hint === 'table') scene.isBare = true;
  }

  return {
    ...bell,
    pieces,
    shows: () => learning() ?? pieces.sight().shows,
    async onFrame(frame, cameraId, signal) {
      await see(lookAtFrame(frame, cameraId, signal)).catch((problem: unknown) => {
        if (!scene.alarmed && !isAbort(problem)) bell.raise({ problem: describeProblem(problem) });
        scene.alarmed = true;
        throw problem;
      });
      const { shows, sureness } = pieces.sight();
      if (sureness !== undefined || (learning() === 'learning' && scene.shots)) return 0;
      return shows === 'moving' ? REST_MS.moving : REST_MS.still;
    },
    forgetTable() {
      table = { empty: null, scene: null };
      setEmpty(null);
      setLearning('learning');
    },
    learnTable() {
      surface = null;
      setEmpty(latest);
    },
  };
}
