import type { Embedding } from '../../../common/embedding';
import type { Leather } from '../../../common/leather';
import { engine } from '../../../engine/bridge';
import type { FrameResult } from '../../../engine/types';
import { gather } from '../../../matching/evidence';
import { sameSurface } from '../../../matching/same-surface';
import { looksTaught, type Scene } from '../../../piece/tracker';
import type { Look } from '../../../piece/types';
import { definePreference } from '../../../store/preferences';
import { reportProblem } from '../../common/problems';
import type { Glance } from '../following/glance';
import { lookAt, type Table } from './table-watch';

/** The table, seen from elsewhere or in another light, is taken in afresh once it has lain still this long. */
const RELEARNT_MS = 10_000;
/** With this share of the square, the surface that was read is all there is. */
const WHOLE_SQUARE = 0.9;

/** `surface` is null for a table with no grain. */
const learnt = definePreference<(Glance & { surface?: Embedding | null }) | null>('station-table', null);

/** `occupied` holds a known pattern, which can never be the table. `handled` may be a table that looks like skin. */
export type Learning = 'learning' | 'occupied' | 'handled';

const isWhole = (leather: Leather | null): boolean => (leather?.share ?? 1) >= WHOLE_SQUARE;

/** The station's one model of its table: how it looked at Start, and its grain. */
export class TableModel {
  #table: Table = { empty: null, scene: null };
  #surface: Embedding | null = null;
  #latest: Glance | null = null;
  /** What is known of the scene since it came to rest. */
  #scene: { shots?: Embedding[]; refusal?: Learning; readsTable?: boolean; isBare?: boolean } = {};
  #restored = learnt.read().then((empty) => {
    // An earlier version's view has too little in it to be compared, so the table is learnt again.
    if (!empty?.view[0]?.grain) return;
    this.#table = { ...this.#table, empty };
    this.#surface = empty.surface ?? null;
  }, reportProblem);

  forget(): void {
    this.#table = { empty: null, scene: null };
    this.#setEmpty(null);
  }

  /** Takes what is in sight as the empty table, on a person's word. */
  accept(): void {
    this.#surface = null;
    this.#setEmpty(this.#latest);
  }

  async sceneIn(look: Look & Glance): Promise<Scene | Learning> {
    await this.#restored;
    const { table, shows } = lookAt(this.#table, (this.#latest = look), look.now);
    if (table.scene !== this.#table.scene) this.#scene = {};
    this.#table = table;
    if (!table.empty) return shows === 'unlearnt' ? (this.#scene.refusal ?? this.#learn(look)) : 'learning';
    if (shows !== 'something') return { shows: shows === 'empty' ? 'table' : 'moving' };
    const { since } = table.scene!;
    if (this.#scene.isBare && look.now - since > RELEARNT_MS) this.#setEmpty(look);
    return {
      shows,
      since,
      isTable: async (frame, evidence) => (this.#scene.isBare = this.#isTable(frame, evidence)),
    };
  }

  /** The finder reads the largest surface, which beside a small piece, or after a knock, is the table. */
  async readPiece(look: Look & Glance, earlier: Embedding[]): Promise<FrameResult> {
    const frame = await look.read(earlier);
    const { leather } = frame;
    if (!frame.usable && !leather) return frame;
    const empty = { grey: this.#table.empty!.grey, leather: null };
    this.#scene.readsTable ??= await engine.sameSpot(empty, { grey: look.grey, leather });
    if (!this.#scene.readsTable || isWhole(leather)) return frame;
    return {
      usable: false,
      retakeReason: frame.usable ? 'little-leather' : frame.retakeReason,
      leather: null,
    };
  }

  #isTable(frame: FrameResult, evidence: Embedding[]): boolean {
    if (!isWhole(frame.leather)) return false;
    if (!frame.usable) return frame.retakeReason === 'blank' && !this.#surface;
    return (
      this.#scene.readsTable === true || (this.#surface !== null && sameSurface([this.#surface], evidence))
    );
  }

  #setEmpty(seen: Glance | null): void {
    const empty = seen && { view: seen.view, grey: seen.grey };
    this.#table = { ...this.#table, empty };
    learnt.write(empty && { ...empty, surface: this.#surface }).catch(reportProblem);
  }

  async #learn(look: Look & Glance): Promise<Scene | Learning> {
    const scene = this.#scene;
    const frame = await look.read(scene.shots ?? []);
    if (!frame.usable && frame.retakeReason === 'hand') return (scene.refusal = 'handled');
    scene.shots = frame.usable ? [...((frame.samePiece && scene.shots) || []), frame.embedding] : [];
    if (frame.usable && !frame.settled) return 'learning';
    if (frame.usable && looksTaught(frame.fused)) return (scene.refusal = 'occupied');
    this.#surface = frame.usable ? gather(scene.shots) : null;
    this.#setEmpty(look);
    return { shows: 'table' };
  }
}
