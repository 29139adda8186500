import type { Page } from '@playwright/test';
import sharp from 'sharp';
import { framesOf, toYuv420 } from '../e2e/support/video';
import { guideSquare } from '../src/camera/guide';
import { CAMERA } from './browser';

export interface Answer {
  seconds: number;
  /** As the screen reads it out. */
  words: string;
}

interface FilmSet {
  /** Slides a piece onto the table, and waits for the next answer that does not begin with `ignored`. Null if none comes. */
  lay(piece: string, ignored?: string): Promise<Answer | null>;
  clear(): void;
  /** The piece that lies there trembles, as in front of a camera that is held in the hand. */
  tremble(): void;
  /** The video plays on, but the app gets no frame and no sound. It takes that for a stall after six seconds. */
  blind(): void;
}

declare global {
  interface Window {
    set: FilmSet;
  }
  const MediaStreamTrackGenerator: new (init: {
    kind: 'video';
  }) => MediaStreamTrack & { writable: WritableStream };
}

export const NEVER_SECONDS = 5;
const FORMAT = { ...CAMERA, framesPerSecond: 30 };
const SIDE = guideSquare(CAMERA).side;

/** Runs in the page. A camera that is fed by hand, so that the moment of rest is known exactly. */
function buildSet(given: typeof FORMAT & { side: number; table: string; never: number }): void {
  const { width, height, side } = given;
  const decode = (text: string): Uint8Array =>
    (Uint8Array as unknown as { fromBase64(text: string): Uint8Array }).fromBase64(text);
  const table = decode(given.table);
  const noise = Int8Array.from({ length: 2 * width * height }, () => Math.round(5 * (Math.random() - 0.5)));

  /** Pictures are I420. The piece is cut to a rounded square that covers 78% of the guide. */
  function shoot(piece?: Uint8Array, right = 0, down = 0): VideoFrame {
    const bytes = new Uint8ClampedArray(table);
    const planes = [0, 1, 1.25].map((start, plane) => ({ start, step: plane ? 2 : 1 }));
    for (const { start, step } of piece ? planes : []) {
      const [line, length, radius] = [width / step, side / step, (0.46 * side) / step];
      const [left, top] = [(width - side + 2 * right) >> step, (height - side + 2 * down) >> step];
      for (let y = 0; y < length; y++) {
        const reach = radius * Math.max(0, 1 - ((y - length / 2) / radius) ** 4) ** 0.25;
        const [from, to] = [Math.round(length / 2 - reach), Math.min(line - left, length / 2 + reach)];
        const row = start * side * side + y * length;
        if (to > from)
          bytes.set(
            piece!.subarray(row + from, row + to),
            start * width * height + (top + y) * line + left + from,
          );
      }
    }
    const grain = noise.subarray(Math.random() * width * height);
    for (let at = 0; at < width * height; at++) bytes[at]! += grain[at]!;
    return new VideoFrame(bytes, { format: 'I420', codedWidth: width, codedHeight: height, timestamp: 0 });
  }

  const track = new MediaStreamTrackGenerator({ kind: 'video' });
  const writer = track.writable.getWriter();
  navigator.mediaDevices.getUserMedia = async () => new MediaStream([track.clone()]);
  let reel = { once: [] as VideoFrame[], again: [] as VideoFrame[], shown: 0, onRest: (): void => {} };
  setInterval(() => {
    const { once, again, onRest } = reel;
    const place = reel.shown++ - once.length;
    const frame = once[once.length + place] ?? again[place % again.length];
    if (frame) void writer.write(new VideoFrame(frame, { timestamp: performance.now() * 1000 }));
    if (place === 0) onRest();
  }, 1000 / given.framesPerSecond);

  function show(once: VideoFrame[], again: VideoFrame[]): Promise<void> {
    for (const frame of [...reel.once, ...reel.again]) frame.close();
    return new Promise((onRest) => (reel = { once, again, shown: 0, onRest }));
  }

  const atRest = (piece?: Uint8Array): VideoFrame[] => Array.from({ length: 7 }, () => shoot(piece));
  const sounds: AudioContext[] = [];
  window.AudioContext = class extends AudioContext {
    constructor(options?: AudioContextOptions) {
      super(options);
      sounds.push(this);
    }
  };
  let piece: Uint8Array;
  window.set = {
    clear: () => void show([], atRest()),
    blind() {
      HTMLVideoElement.prototype.requestVideoFrameCallback = () => 0;
      for (const sound of sounds) {
        // Or the app would warn of it.
        sound.onstatechange = null;
        void sound.suspend();
      }
    },
    tremble() {
      const way = Array.from({ length: 21 }, (_, step) => (2 * Math.PI * step) / 21);
      void show(
        [],
        way.map((at) => shoot(piece, 14 * Math.sin(at), 10 * Math.sin(2 * at))),
      );
    },
    async lay(encoded, ignored) {
      piece = decode(encoded);
      const slide = [0.9, 0.7, 0.52, 0.36, 0.23, 0.13, 0.06, 0.02].map((share) => shoot(piece, share * side));
      const status = document.querySelector('[aria-label="Latest answer"]')!;
      const last = status.firstElementChild;
      await show(slide, atRest(piece));
      const rested = performance.now();
      return new Promise((resolve) => {
        const observer = new MutationObserver(look);
        const timer = setTimeout(() => end(null), 1000 * given.never);
        function end(answer: Answer | null): void {
          observer.disconnect();
          clearTimeout(timer);
          resolve(answer);
        }
        function look(): void {
          if (status.firstElementChild !== last && !(ignored && status.textContent.startsWith(ignored)))
            end({ seconds: (performance.now() - rested) / 1000, words: status.textContent });
        }
        observer.observe(status, { childList: true, subtree: true });
        look();
      });
    },
  };
}

async function encoded(frames: AsyncGenerator<Buffer>): Promise<string> {
  return ((await frames.next()).value as Buffer).toString('base64');
}

/** Gives the page a camera over a wooden table, with a sensor's noise. */
export async function installSet(page: Page): Promise<void> {
  const table = await encoded(framesOf({ table: {}, seconds: 0 }, FORMAT));
  await page.addInitScript(buildSet, { ...FORMAT, side: SIDE, table, never: NEVER_SECONDS });
}

/** The photo as a piece, at the scale at which it would fill the guide. */
export async function cutPiece(photo: Buffer): Promise<string> {
  const size = { width: SIDE, height: SIDE, framesPerSecond: 1 };
  const rgb = await sharp(photo)
    .rotate()
    .resize(SIDE, SIDE)
    .removeAlpha()
    .toColourspace('srgb')
    .raw()
    .toBuffer();
  return toYuv420(rgb, size).toString('base64');
}
