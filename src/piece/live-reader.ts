import type { Embedding } from '../common/embedding';
import type { Depth } from '../engine/types';
import { countLooks } from '../matching/evidence';
import type { Look, Seen, Sight } from './types';

/** A blur this short is a tremor, and must not make the answer blink. Set by hand. */
const TREMOR_MS = 300;
/** After this many glimpses with no answer, another spot may help. Set by hand. */
const SLOW_GLIMPSES = 16;
/** A doubt is weighed again after this many more glimpses. Set by hand, as two thirds of a photo's. */
const GLIMPSES_FOR_A_DOUBT = 8;

/** How a frame from the hand relates to those before it. */
export interface Motion {
  /** Something is passing, so there is nothing to read. */
  isPassing: boolean;
  /** It shows the very spot that has the latest answer. */
  showsAnswered: boolean;
  /** A moving camera brings new spots with each frame, which say more than further glimpses of one. */
  depth: Depth;
}

/** Reads whatever is before a camera in the hand, all the time. It never says which piece that is. */
export class LiveReader {
  sight: Sight = { shows: 'blank', leather: null };
  /** The latest reading, while its spot is in sight. */
  answered: Seen | undefined;
  #reading: { evidence: Embedding[]; since: number; leastGlimpses: number } | undefined;
  #lastInSight = 0;

  /** Makes the next frame begin a new reading. */
  forget(): void {
    this.answered = this.#reading = undefined;
    this.sight = { shows: 'reading', leather: null };
  }

  /** Returns a reading when it settles. A new one adds to `doubt`, if it shows the same surface. */
  async see(look: Look, motion: Motion, doubt: Embedding[]): Promise<Seen | undefined> {
    const { now } = look;
    if (this.answered && motion.showsAnswered) return void (this.#lastInSight = now);
    const leastGlimpses = doubt.length > 0 ? countLooks(doubt) + GLIMPSES_FOR_A_DOUBT : 0;
    const before = this.#reading ?? { evidence: doubt, since: now, leastGlimpses };
    const frame = motion.isPassing ? undefined : await look.read(before.evidence, motion.depth);
    if (!frame?.usable) {
      const isBlur = frame?.retakeReason === 'blurred';
      if (isBlur && this.answered && now - this.#lastInSight < TREMOR_MS) return undefined;
      // A shaky hand keeps what it has gathered. Anything else may hide a swap.
      if (!isBlur) this.#reading = undefined;
      this.answered = undefined;
      this.sight = { shows: frame?.retakeReason ?? 'moving', leather: frame?.leather ?? null };
      return undefined;
    }

    const reading = frame.samePiece ? before : { evidence: [], since: now, leastGlimpses: 0 };
    const evidence = [...reading.evidence, frame.embedding];
    const { leather, sureness } = frame;
    this.answered = undefined;
    this.#reading = { ...reading, evidence };
    this.sight = { shows: countLooks(evidence) > SLOW_GLIMPSES ? 'elsewhere' : 'reading', sureness, leather };
    const isEnough = frame.fused.verdict === 'match' || countLooks(evidence) >= reading.leastGlimpses;
    if (!frame.settled || !isEnough) return undefined;
    this.answered = await look.examine(frame, evidence, reading.since);
    this.#reading = undefined;
    this.#lastInSight = now;
    this.sight = { shows: 'piece', leather };
    return this.answered;
  }
}
