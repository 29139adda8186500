import type { Embedding } from '../../../common/embedding';
import { gather } from '../../../matching/evidence';
import { sameSurface } from '../../../matching/same-surface';
import { SPOT_SIDE, type Move } from '../../../vision/tracking/same-spot';

export const GESTURES = ['spot', 'nearer', 'further', 'turned'] as const;
export type Gesture = (typeof GESTURES)[number];

/** Where the camera is: in sides of the first square, the logarithm of the enlargement, and radians. */
type Pose = Record<'x' | 'y' | 'zoom' | 'turn', number>;

export interface View<Picture> {
  pose: Pose;
  sharpness: number;
  picture?: Picture;
}

export interface Sighting {
  glimpse: Embedding;
  /** Since the last frame. `lost` when the picture has changed, and nobody can say how. */
  move: Move | 'lost' | undefined;
  sharpness: number;
  /** In milliseconds. */
  at: number;
}

/** So much makes another view, and twice as much a gesture. */
const STEP = { shift: 0.2, zoom: 0.09, turn: 0.22 };
/** Slow enough that a bench which the camera merely crosses never makes a whole sweep. */
const VIEW_MS = 350;
/** `patience` is how many views a gesture is waited for: a camera on a stand cannot come nearer. */
const VIEWS = { kept: 5, tested: 3, patience: 5, worthKeeping: 4 };
/** One glimpse can mislead. So many in a row show another surface. */
const STRAYS = 3;
/** Of the sweep's median sharpness. */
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
  const [dx, dy] = [(a - b - 1) / 2 + left / SPOT_SIDE, (a + b - 1) / 2 + top / SPOT_SIDE];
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
class Surface<Picture> {
  readonly views: View<Picture>[] = [];
  lacks: Gesture[] = [...GESTURES];
  #pose: Pose = { x: 0, y: 0, zoom: 0, turn: 0 };
  #viewedAt = -Infinity;
  #askedSince = 0;
  seen: Embedding[] = [];

  see({ glimpse, move, sharpness, at }: Sighting): View<Picture> | undefined {
    // The first dye stays, or the sweep could drift onto the bench in small steps.
    this.seen = [{ ...gather([...this.seen, glimpse]), colour: (this.seen[0] ?? glimpse).colour }];
    const pose = (this.#pose = moved(this.#pose, move));
    const last = this.views.at(-1);
    if (last && (distance(last.pose, pose) < 0.99 || at - this.#viewedAt < VIEW_MS))
      // The frame that begins a view is taken on the move, so a sharper one often follows.
      return sharpness > 1.1 * last.sharpness ? Object.assign(last, { sharpness }) : undefined;
    const [asked] = this.lacks;
    const made = this.views.map((view) => gesturesBetween(view.pose, pose));
    this.lacks = this.lacks.filter((gesture) => !made.some((gestures) => gestures[gesture]));
    if (this.lacks[0] === asked && this.views.length - this.#askedSince >= VIEWS.patience) this.lacks.shift();
    if (this.lacks[0] !== asked) this.#askedSince = this.views.length;
    this.#viewedAt = at;
    this.views.push({ pose, sharpness });
    return this.views.at(-1);
  }
}

/** Follows a camera over a swatch. Whatever else it passes on the way counts for nothing. */
export class Sweep<Picture> {
  #surface = new Surface<Picture>();
  /** The surface that the camera has left, in case it comes back. */
  #left?: Surface<Picture>;
  #strays = 0;

  /** The glimpses of the surface in sight, as one. */
  get seen(): Embedding[] {
    return this.#surface.seen;
  }

  get lacks(): Gesture[] {
    return this.#surface.lacks;
  }

  get hasStrayed(): boolean {
    return (this.#left?.views.length ?? 0) > this.#surface.views.length;
  }

  get isDone(): boolean {
    return this.lacks.length === 0 && this.#surface.views.length > VIEWS.kept + VIEWS.tested;
  }

  /** Returns the view that this frame is to be the picture of, if any. */
  see(sighting: Sighting): View<Picture> | undefined {
    const shows = (surface?: Surface<Picture>): boolean =>
      sameSurface(surface?.seen ?? [], [sighting.glimpse]);
    if (this.seen.length > 0 && !shows(this.#surface)) {
      if (++this.#strays < STRAYS) return undefined;
      const [leaving, back] = [this.#surface, shows(this.#left)];
      this.#surface = back ? this.#left! : new Surface();
      if (back) this.#left = undefined;
      if (leaving.views.length >= Math.max(VIEWS.worthKeeping, this.#left?.views.length ?? 0))
        this.#left = leaving;
    }
    this.#strays = 0;
    return this.#surface.see(sighting);
  }

  /** The sharp views that differ most, and some of the others. The first view is left out: it was on the way. */
  choose(): { kept: Picture[]; spare: Picture[] } {
    const views = this.#surface.views.slice(1).filter(({ picture }) => picture);
    views.sort((a, b) => b.sharpness - a.sharpness);
    const sharp = views.filter(({ sharpness }) => sharpness >= SHARP * views[views.length >> 1]!.sharpness);
    const kept = sharp.splice(0, 1);
    const novelty = ({ pose }: View<Picture>): number =>
      Math.min(...kept.map((view) => distance(view.pose, pose)));
    while (kept.length < VIEWS.kept && sharp.length > 0)
      kept.push(sharp.sort((a, b) => novelty(b) - novelty(a)).shift()!);
    // Sharp ones that are least like those kept make the fairest test.
    const rest = new Set([...sharp, ...views.filter((view) => !kept.includes(view))]);
    const spare = [...rest].slice(0, VIEWS.tested);
    return { kept: kept.map(({ picture }) => picture!), spare: spare.map(({ picture }) => picture!) };
  }
}
