import type { Embedding } from '../../../common/embedding';
import type { Mask } from '../../../common/mask';
import { engine } from '../../../engine/bridge';
import type { FrameResult } from '../../../engine/types';
import { gather } from '../../../matching/evidence';
import { sameSurface } from '../../../matching/same-surface';
import { looksTaught, type Scene } from '../../../piece/tracker';
import type { LiveFrame } from '../../../piece/types';
import { reportProblem } from '../../common/problems';
import type { FrameSummary } from '../following/frame-summary';
import { readLearntTable, writeLearntTable } from './learnt-table';
import { updateTable, type TableState } from './table-watch';

/** The table, seen from elsewhere or in another light, is taken in afresh once it has lain still this long. */
const RELEARNT_MS = 10_000;
/** With this share of the square, the surface that was read is all there is. */
const WHOLE_SQUARE = 0.9;

/** `occupied` holds a known pattern, which can never be the table. `handled` may be a table that looks like skin. */
export type Learning = 'learning' | 'occupied' | 'handled';

const isWhole = (mask: Mask | null): boolean => (mask?.share ?? 1) >= WHOLE_SQUARE;

/** The station's one model of its table: how it looked at Start, and its grain. */
export class TableModel {
  #table: TableState = { empty: null, scene: null };
  #surface: Embedding | null = null;
  #latest: FrameSummary | null = null;
  /** What is known of the scene since it came to rest. */
  #scene: { shots?: Embedding[]; refusal?: Learning; readsTable?: boolean; isBare?: boolean } = {};
  #restored = readLearntTable().then((empty) => {
    if (!empty) return;
    this.#table = { ...this.#table, empty };
    this.#surface = empty.surface;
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

  async sceneIn(liveFrame: LiveFrame & FrameSummary): Promise<Scene | Learning> {
    await this.#restored;
    const { table, shows } = updateTable(this.#table, (this.#latest = liveFrame), liveFrame.now);
    if (table.scene !== this.#table.scene) this.#scene = {};
    this.#table = table;
    if (!table.empty)
      return shows === 'unlearnt' ? (this.#scene.refusal ?? this.#learn(liveFrame)) : 'learning';
    if (shows !== 'something') return { shows: shows === 'empty' ? 'table' : 'moving' };
    const { since } = table.scene!;
    if (this.#scene.isBare && liveFrame.now - since > RELEARNT_MS) this.#setEmpty(liveFrame);
    return {
      shows,
      since,
      isTable: async (frame, evidence) => (this.#scene.isBare = this.#isTable(frame, evidence)),
    };
  }

  /** The segmenter reads the largest surface, which beside a small piece, or after a knock, is the table. */
  async readPiece(liveFrame: LiveFrame & FrameSummary, earlier: Embedding[]): Promise<FrameResult> {
    const frame = await liveFrame.read(earlier);
    const { mask } = frame;
    if (!frame.usable && !mask) return frame;
    const empty = { grey: this.#table.empty!.grey, mask: null };
    this.#scene.readsTable ??= await engine.keypointsMatch(empty, { grey: liveFrame.grey, mask });
    if (!this.#scene.readsTable || isWhole(mask)) return frame;
    return {
      usable: false,
      retakeReason: frame.usable ? 'little-leather' : frame.retakeReason,
      mask: null,
    };
  }

  #isTable(frame: FrameResult, evidence: Embedding[]): boolean {
    if (!isWhole(frame.mask)) return false;
    if (!frame.usable) return frame.retakeReason === 'blank' && !this.#surface;
    return (
      this.#scene.readsTable === true || (this.#surface !== null && sameSurface([this.#surface], evidence))
    );
  }

  #setEmpty(seen: FrameSummary | null): void {
    const empty = seen && { blockGrid: seen.blockGrid, grey: seen.grey };
    this.#table = { ...this.#table, empty };
    writeLearntTable(empty && { ...empty, surface: this.#surface }).catch(reportProblem);
  }

  async #learn(liveFrame: LiveFrame & FrameSummary): Promise<Scene | Learning> {
    const scene = this.#scene;
    const frame = await liveFrame.read(scene.shots ?? []);
    if (!frame.usable && frame.retakeReason === 'hand') return (scene.refusal = 'handled');
    scene.shots = frame.usable ? [...((frame.samePiece && scene.shots) || []), frame.embedding] : [];
    if (frame.usable && !frame.settled) return 'learning';
    if (frame.usable && looksTaught(frame.fused)) return (scene.refusal = 'occupied');
    this.#surface = frame.usable ? gather(scene.shots) : null;
    this.#setEmpty(liveFrame);
    return { shows: 'table' };
  }
}
