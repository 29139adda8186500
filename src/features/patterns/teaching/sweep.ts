import type { Embedding } from '../../../common/embedding';
import { gather } from '../../../matching/evidence';
import { sameSurface } from '../../../matching/same-surface';
import { SNAPSHOT_SIDE, type Move } from '../../../vision/tracking/geometric-verification';

export const GESTURES = ['spot', 'nearer', 'further', 'turned'] as const;
export type Gesture = (typeof GESTURES)[number];

/** Where the camera is: in sides of the first square, the logarithm of the enlargement, and radians. */
type Pose = Record<'x' | 'y' | 'zoom' | 'turn', number>;

/** A frame of the sweep that differs enough from the one before to be worth keeping. */
export interface Keyframe<Picture> {
  pose: Pose;
  sharpness: number;
  picture?: Picture;
}

export interface Sighting {
  embedding: Embedding;
  /** Since the last frame. `lost` when the picture has changed, and nobody can say how. */
  move: Move | 'lost' | undefined;
  sharpness: number;
  /** In milliseconds. */
  at: number;
}

/**
 * A camera that has moved this much makes a new keyframe, and twice as much completes a gesture. This and the
 * limits below were set by hand.
 */
const STEP = { shift: 0.2, zoom: 0.09, turn: 0.22 };
/** The least time between keyframes. A table that the camera only crosses then never makes a whole sweep. */
const KEYFRAME_MS = 350;
/** `patience` is how many keyframes a gesture is waited for: a camera on a stand cannot come nearer. */
const KEYFRAMES = { kept: 5, tested: 3, patience: 5, worthKeeping: 4 };
/** The camera has left the surface after this many unlike frames in a row. One alone can mislead. */
const STRAYS = 3;
/** A keyframe is sharp if it has this share of the sweep's median sharpness. */
const SHARP = 0.8;

function distance(a: Pose, b: Pose): number {
  const shift = Math.hypot(a.x - b.x, a.y - b.y);
  return Math.hypot(shift / STEP.shift, (a.zoom - b.zoom) / STEP.zoom, (a.turn - b.turn) / STEP.turn);
}

function moved(pose: Pose, move: Sighting['move']): Pose {
  if (!move) return pose;
  if (move === 'lost') return { ...pose, x: pose.x + STEP.shift };
  const { a, b, left, top } = move;
  const [zoom, turn] = [pose.zoom + Math.log(Math.hypot(a, b)), pose.turn + Math.atan2(b, a)];
  // How far the middle of the picture has slid, turned back into the first square.
  const [dx, dy] = [(a - b - 1) / 2 + left / SNAPSHOT_SIDE, (a + b - 1) / 2 + top / SNAPSHOT_SIDE];
  const [cos, sin] = [Math.cos(turn) / Math.exp(zoom), Math.sin(turn) / Math.exp(zoom)];
  return { x: pose.x + cos * dx + sin * dy, y: pose.y - sin * dx + cos * dy, zoom, turn };
}

function gesturesBetween(from: Pose, to: Pose): Record<Gesture, boolean> {
  return {
    spot: Math.hypot(to.x - from.x, to.y - from.y) >= 2 * STEP.shift,
    nearer: to.zoom - from.zoom >= 2 * STEP.zoom,
    further: from.zoom - to.zoom >= 2 * STEP.zoom,
    turned: Math.abs(to.turn - from.turn) >= 2 * STEP.turn,
  };
}

/** What the camera has seen of one surface. */
class SurfaceTrack<Picture> {
  readonly keyframes: Keyframe<Picture>[] = [];
  lacks: Gesture[] = [...GESTURES];
  #pose: Pose = { x: 0, y: 0, zoom: 0, turn: 0 };
  #keyframeAt = -Infinity;
  #askedSince = 0;
  seen: Embedding[] = [];

  see({ embedding, move, sharpness, at }: Sighting): Keyframe<Picture> | undefined {
    // The first dye stays, or the sweep could drift onto the table in small steps.
    this.seen = [{ ...gather([...this.seen, embedding]), colour: (this.seen[0] ?? embedding).colour }];
    const pose = (this.#pose = moved(this.#pose, move));
    const last = this.keyframes.at(-1);
    if (last && (distance(last.pose, pose) < 0.99 || at - this.#keyframeAt < KEYFRAME_MS))
      // The frame that begins a keyframe is taken on the move, so a sharper one often follows.
      return sharpness > 1.1 * last.sharpness ? Object.assign(last, { sharpness }) : undefined;
    const [asked] = this.lacks;
    const made = this.keyframes.map((keyframe) => gesturesBetween(keyframe.pose, pose));
    this.lacks = this.lacks.filter((gesture) => !made.some((gestures) => gestures[gesture]));
    if (this.lacks[0] === asked && this.keyframes.length - this.#askedSince >= KEYFRAMES.patience)
      this.lacks.shift();
    if (this.lacks[0] !== asked) this.#askedSince = this.keyframes.length;
    this.#keyframeAt = at;
    this.keyframes.push({ pose, sharpness });
    return this.keyframes.at(-1);
  }
}

/** Follows a camera over a swatch. Whatever else it passes on the way counts for nothing. */
export class Sweep<Picture> {
  #surface = new SurfaceTrack<Picture>();
  /** The surface that the camera has left, in case it comes back. */
  #left?: SurfaceTrack<Picture>;
  #strays = 0;

  /** The crops of the surface in sight, as one. */
  get seen(): Embedding[] {
    return this.#surface.seen;
  }

  get lacks(): Gesture[] {
    return this.#surface.lacks;
  }

  get hasStrayed(): boolean {
    return (this.#left?.keyframes.length ?? 0) > this.#surface.keyframes.length;
  }

  get isDone(): boolean {
    return this.lacks.length === 0 && this.#surface.keyframes.length > KEYFRAMES.kept + KEYFRAMES.tested;
  }

  /** Returns the keyframe that this frame is to be the picture of, if any. */
  see(sighting: Sighting): Keyframe<Picture> | undefined {
    const shows = (surface?: SurfaceTrack<Picture>): boolean =>
      sameSurface(surface?.seen ?? [], [sighting.embedding]);
    if (this.seen.length > 0 && !shows(this.#surface)) {
      if (++this.#strays < STRAYS) return undefined;
      const [leaving, back] = [this.#surface, shows(this.#left)];
      this.#surface = back ? this.#left! : new SurfaceTrack();
      if (back) this.#left = undefined;
      if (leaving.keyframes.length >= Math.max(KEYFRAMES.worthKeeping, this.#left?.keyframes.length ?? 0))
        this.#left = leaving;
    }
    this.#strays = 0;
    return this.#surface.see(sighting);
  }

  /** The sharp keyframes that differ most, and some of the others. The first keyframe is left out: it was on the way. */
  choose(): { kept: Picture[]; spare: Picture[] } {
    const keyframes = this.#surface.keyframes.slice(1).filter(({ picture }) => picture);
    keyframes.sort((a, b) => b.sharpness - a.sharpness);
    const sharp = keyframes.filter(
      ({ sharpness }) => sharpness >= SHARP * keyframes[keyframes.length >> 1]!.sharpness,
    );
    const kept = sharp.splice(0, 1);
    const novelty = ({ pose }: Keyframe<Picture>): number =>
      Math.min(...kept.map((keyframe) => distance(keyframe.pose, pose)));
    while (kept.length < KEYFRAMES.kept && sharp.length > 0)
      kept.push(sharp.sort((a, b) => novelty(b) - novelty(a)).shift()!);
    // Sharp ones that are least like those kept make the fairest test.
    const rest = new Set([...sharp, ...keyframes.filter((keyframe) => !kept.includes(keyframe))]);
    const spare = [...rest].slice(0, KEYFRAMES.tested);
    return { kept: kept.map(({ picture }) => picture!), spare: spare.map(({ picture }) => picture!) };
  }
}
