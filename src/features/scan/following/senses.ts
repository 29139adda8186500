import type { Frame } from '../../../camera/frames';
import type { Embedding } from '../../../common/embedding';
import type { Leather } from '../../../common/leather';
import { engine } from '../../../engine/bridge';
import type { Depth, FrameResult } from '../../../engine/types';
import type { Effect, Event } from '../../../piece/types';
import type { Raster } from '../../../vision/raster';
import type { Spot } from '../../../vision/same-spot';
import { nameCandidates } from '../record-scan';
import { glanceAt, type Glance } from './glance';
import { compareViews, type View } from './view';

/** With this share of the square in another colour, something else is in sight. */
const RECOLOURED = 0.6;

/** One frame, and the ways to ask about it. */
export interface Look extends Glance {
  now: number;
  frame: Frame;
  cameraId: string;
  /** A piece at rest is read as deeply as a photo, unless told otherwise. */
  read: (earlier: Embedding[], depth?: Depth) => Promise<FrameResult>;
  /** A frame that could not be read has no shots. */
  isTable: (shots: Embedding[], leather: Leather | null) => Promise<boolean>;
  /** Whether it shows the very bumps and pits of `known`, within `leather`. */
  showsSpot: (known: Spot | null, leather: Leather | null) => Promise<boolean>;
  /** The picture to keep of what could not be read. */
  unread: () => Raster;
}

export type Question = Extract<Effect, { do: 'read' | 'examine' | 'picture' }>;

export function lookAtFrame(
  frame: Frame,
  cameraId: string | undefined,
  signal: AbortSignal,
): Omit<Look, 'isTable'> {
  const now = performance.now();
  const glance = glanceAt(frame);
  // A frame's reading and its examination ask the same.
  let last: { known: Spot; leather: Leather | null; isSame: Promise<boolean> } | undefined;
  return {
    now,
    frame,
    cameraId: cameraId ?? 'camera',
    ...glance,
    async showsSpot(known, leather) {
      if (!known) return false;
      if (last?.known !== known || last.leather !== leather)
        last = { known, leather, isSame: engine.sameSpot(known, { grey: glance.grey, leather }) };
      return last.isSame;
    },
    read: (earlier, depth = 'photo') =>
      engine.scanFrame(frame.pixels(engine.status().leastSide), { earlier, depth, signal }),
    unread: () => frame.pixels(Infinity),
  };
}

/** Answers the state machine's question. `leather` is what this frame's reading found, and `last` the piece at rest. */
export async function sense(
  question: Question,
  look: Look,
  leather: Leather | null,
  last?: View,
): Promise<Event> {
  const { now, grey, frame } = look;
  const modelId = engine.status().model?.id ?? '';
  if (question.do === 'picture') {
    const pictures = { ...(await engine.picturesOfFrame(look.unread())), leather };
    return { type: 'pictured', pictures, reason: question.reason, modelId };
  }
  if (question.do === 'read') {
    const { earlier, compare } = question;
    const read = await look.read(earlier);
    const shots = read.usable ? [...(read.samePiece ? earlier : []), read.embedding] : [];
    const spot = { grey, leather: read.leather };
    return {
      type: 'glimpse',
      now,
      earlier,
      frame: read,
      spot,
      here: await look.showsSpot(compare, read.leather),
      isTable: await look.isTable(shots, read.leather),
      recoloured: !read.usable && last !== undefined && compareViews(last, look.view).recoloured > RECOLOURED,
    };
  }
  const { evidence, outcome, compare, laid } = question;
  const [spot, pixels, wide] = [{ grey, leather }, frame.pixels(Infinity), await frame.wide()];
  const [examination, pictures, here, isLaid, candidates] = await Promise.all([
    engine.examine(pixels, leather, wide),
    engine.picturesOfFrame(pixels),
    look.showsSpot(compare, leather),
    look.showsSpot(laid, leather),
    nameCandidates(outcome),
  ]);
  const milliseconds = performance.now() - now;
  const seen = {
    ...pictures,
    leather,
    outcome,
    candidates,
    modelId,
    milliseconds,
    examination,
    source: look.cameraId,
  };
  return { type: 'examined', now, evidence, seen, spot, here, swapped: laid !== null && !isLaid };
}
