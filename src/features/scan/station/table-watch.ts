import { compareGlimpses, isUnmoved, looksSame, type Glimpse } from '../glimpse';

/** A piece is still after this long and this many glimpses. The count guards against a stuttering camera. */
const STILL = { milliseconds: 700, glimpses: 3 };
/** Something that covers only part of the scene is most likely a hand, so it gets time to leave. */
const PARTLY_COVERED_MS = 3_000;
const STILL_VISIBLE = 0.25;
/** The empty table is taken in afresh this often: enough for daylight, too seldom to swallow a piece. */
const REFRESH_MS = 10_000;

export type Phase = 'learning' | 'empty' | 'moving' | 'piece';

export interface Table {
  phase: Phase;
  /** How the table looks with nothing on it: the first still scene. */
  empty: Glimpse | null;
  /** The piece that was scanned last, until the empty table is seen again. */
  piece: Glimpse | null;
  /** The scene since the last movement. Comparing with its first glimpse also catches a slow slide. */
  scene: { glimpse: Glimpse; since: number; glimpses: number; handled: boolean } | null;
}

export const UNSEEN_TABLE: Table = { phase: 'learning', empty: null, piece: null, scene: null };

export interface Look {
  table: Table;
  /** True once for each piece that has come to rest. */
  scan: boolean;
}

function settle(table: Table, glimpse: Glimpse, stillFor: number): Partial<Table> | 'new piece' | 'wait' {
  if (!table.empty) return { phase: 'empty', empty: glimpse };
  const fromEmpty = compareGlimpses(table.empty, glimpse);
  if (looksSame(fromEmpty)) return { phase: 'empty', empty: glimpse, piece: null };
  const fromPiece = table.piece && compareGlimpses(table.piece, glimpse);
  if (fromPiece && isUnmoved(fromPiece)) return { phase: 'piece' };
  const partlyCovered = Math.max(fromEmpty.held, fromPiece?.held ?? 0) >= STILL_VISIBLE;
  return partlyCovered && stillFor < PARTLY_COVERED_MS ? 'wait' : 'new piece';
}

/** Takes in one glimpse, made at `now` milliseconds. */
export function lookAt(table: Table, glimpse: Glimpse, now: number): Look {
  if (!table.scene || !looksSame(compareGlimpses(table.scene.glimpse, glimpse))) {
    const scene = { glimpse, since: now, glimpses: 1, handled: false };
    return { table: { ...table, phase: table.empty ? 'moving' : 'learning', scene }, scan: false };
  }
  const scene = { ...table.scene, glimpses: table.scene.glimpses + 1 };
  const stillFor = now - scene.since;
  if (table.phase === 'empty' && stillFor >= REFRESH_MS)
    return { table: { ...table, empty: glimpse, scene: { ...scene, glimpse, since: now } }, scan: false };
  const isDue = !scene.handled && stillFor >= STILL.milliseconds && scene.glimpses >= STILL.glimpses;
  const settled = isDue ? settle(table, glimpse, stillFor) : 'wait';
  if (settled === 'wait') return { table: { ...table, scene }, scan: false };
  const changes = settled === 'new piece' ? ({ phase: 'piece', piece: glimpse } as const) : settled;
  return {
    table: { ...table, ...changes, scene: { ...scene, handled: true } },
    scan: settled === 'new piece',
  };
}

/** What was taken for a piece is the table itself. */
export function withEmpty(table: Table, empty: Glimpse): Table {
  return table.piece === empty ? { ...table, phase: 'empty', empty, piece: null } : { ...table, empty };
}
