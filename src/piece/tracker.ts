import type { Embedding } from '../common/embedding';
import type { RetakeReason } from '../common/retake';
import type { FrameResult } from '../engine/types';
import type { Outcome } from '../matching/types';
import type { LiveFrame, Seen, Sight } from './types';

/**
 * How long something must lie still to be a piece, and to be given up as unreadable. A hand gets as long to
 * leave. Set by hand: a piece that is being laid down pauses for less than the first.
 */
const STILL_MS = { rested: 400, unreadable: 2_500 };
/** With this share of the square, a hand is on the piece. Set by hand, above the segmenter's noise. */
const HAND_SHARE = 0.05;

/** What the model of the table says of a frame. */
export type Scene =
  | { shows: 'table' | 'moving' }
  | {
      shows: 'something';
      /** When it stopped moving. */
      since: number;
      /** Whether it is the table after all, in another light or after a knock. */
      isTable: (frame: FrameResult, evidence: Embedding[]) => Promise<boolean>;
    };

/** Something that lies still, until it has been reported or has turned out to be the table. */
interface Rest {
  evidence: Embedding[];
  /** Set once it has lain long enough to be a piece. */
  unread?: (reason: RetakeReason | null) => Promise<Seen>;
  reason: RetakeReason | null;
}

export function looksTaught({ verdict, candidates, cutoffs }: Outcome): boolean {
  return verdict !== 'unknown' && candidates[0] !== undefined && candidates[0].score >= cutoffs.threshold;
}

/**
 * Reports whatever comes to rest at a station exactly once: as read, as unreadable, or as lifted too soon.
 * Every movement ends a rest, and nothing is carried from one to the next.
 */
export class Tracker {
  sight: Sight = { shows: 'table', mask: null };
  /** `done` until the next movement. */
  #rest: Rest | 'done' | undefined;

  async see(liveFrame: LiveFrame, scene: Scene): Promise<Seen | undefined> {
    if (scene.shows !== 'something') return this.#endRest(scene.shows);
    if (this.#rest === 'done') return undefined;
    const rest: Rest = (this.#rest = this.#rest ?? { evidence: [], reason: null });
    const frame = await liveFrame.read(rest.evidence);
    const { mask } = frame;
    const evidence = frame.usable ? [...(frame.samePiece ? rest.evidence : []), frame.embedding] : [];
    const stillFor = liveFrame.now - scene.since;
    const isOverdue = stillFor >= STILL_MS.unreadable;
    const isTaught = frame.usable && looksTaught(frame.fused);

    if (!isTaught && (await scene.isTable(frame, evidence))) {
      this.#rest = frame.usable && !frame.settled ? { evidence, reason: null } : 'done';
      this.sight = { shows: 'table', mask: null };
      return undefined;
    }
    const hasHand = frame.usable ? (mask?.hand ?? 0) > HAND_SHARE : frame.retakeReason === 'hand';
    if (hasHand && !isOverdue && !(frame.usable && frame.fused.verdict === 'match')) {
      this.sight = { shows: 'hand', mask };
      return undefined;
    }

    rest.reason = frame.usable ? null : frame.retakeReason;
    if (isTaught || stillFor >= STILL_MS.rested) rest.unread ??= liveFrame.keep(mask);
    if (frame.usable ? !frame.settled : !isOverdue) {
      if (frame.usable) rest.evidence = evidence;
      this.sight = frame.usable
        ? { shows: 'reading', sureness: frame.sureness, mask }
        : { shows: frame.retakeReason, mask };
      return undefined;
    }
    const seen = await (frame.usable
      ? liveFrame.examine(frame, evidence, scene.since)
      : rest.unread!(rest.reason));
    this.#rest = 'done';
    this.sight = { shows: 'piece', mask };
    return seen;
  }

  async #endRest(shows: 'table' | 'moving'): Promise<Seen | undefined> {
    const rest = this.#rest === 'done' ? undefined : this.#rest;
    const missed = await rest?.unread?.(rest.reason);
    this.#rest = undefined;
    this.sight = { shows, mask: null };
    return missed;
  }
}
