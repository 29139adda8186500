import type { Embedding } from '../common/embedding';
import type { Depth } from '../engine/types';
import { countCrops } from '../matching/evidence';
import type { LiveFrame, Seen, Sight } from './types';

/** A blur this short is a tremor, and must not make the answer blink. Set by hand. */
const TREMOR_MS = 300;
/** After this many crops with no answer, another spot may help. Set by hand. */
const SLOW_CROPS = 16;
/** A doubt is weighed again after this many more crops. Set by hand, as two thirds of a photo's. */
const CROPS_FOR_A_DOUBT = 8;

/** How a frame from the hand relates to those before it. */
export interface Motion {
  /** Something is passing, so there is nothing to read. */
  isPassing: boolean;
  /** It shows the very spot that has the latest answer. */
  showsAnswered: boolean;
  /** A moving camera brings new spots with each frame, which say more than further crops of one. */
  depth: Depth;
}

/** Reads whatever is before a camera in the hand, all the time. It never says which piece that is. */
export class LiveReader {
  sight: Sight = { shows: 'blank', mask: null };
  /** The latest reading, while its spot is in sight. */
  answered: Seen | undefined;
  #reading: { evidence: Embedding[]; since: number; leastCrops: number } | undefined;
  #lastInSight = 0;

  /** Makes the next frame begin a new reading. */
  forget(): void {
    this.answered = this.#reading = undefined;
    this.sight = { shows: 'reading', mask: null };
  }

  /** Returns a reading when it settles. A new one adds to `doubt`, if it shows the same surface. */
  async see(liveFrame: LiveFrame, motion: Motion, doubt: Embedding[]): Promise<Seen | undefined> {
    const { now } = liveFrame;
    if (this.answered && motion.showsAnswered) return void (this.#lastInSight = now);
    const leastCrops = doubt.length > 0 ? countCrops(doubt) + CROPS_FOR_A_DOUBT : 0;
    const before = this.#reading ?? { evidence: doubt, since: now, leastCrops };
    const frame = motion.isPassing ? undefined : await liveFrame.read(before.evidence, motion.depth);
    if (!frame?.usable) {
      const isBlur = frame?.retakeReason === 'blurred';
      if (isBlur && this.answered && now - this.#lastInSight < TREMOR_MS) return undefined;
      // A shaky hand keeps what it has gathered. Anything else may hide a swap.
      if (!isBlur) this.#reading = undefined;
      this.answered = undefined;
      this.sight = { shows: frame?.retakeReason ?? 'moving', mask: frame?.mask ?? null };
      return undefined;
    }

    const reading = frame.samePiece ? before : { evidence: [], since: now, leastCrops: 0 };
    const evidence = [...reading.evidence, frame.embedding];
    const { mask, sureness } = frame;
    this.answered = undefined;
    this.#reading = { ...reading, evidence };
    this.sight = { shows: countCrops(evidence) > SLOW_CROPS ? 'elsewhere' : 'reading', sureness, mask };
    const isEnough = frame.fused.verdict === 'match' || countCrops(evidence) >= reading.leastCrops;
    if (!frame.settled || !isEnough) return undefined;
    this.answered = await liveFrame.examine(frame, evidence, reading.since);
    this.#reading = undefined;
    this.#lastInSight = now;
    this.sight = { shows: 'piece', mask };
    return this.answered;
  }
}
