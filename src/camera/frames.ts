import { videoReader } from '../browser/video-pixels';
import { turnUpright } from '../vision/decoding/orientation';
import type { Raster, Region } from '../vision/pixels/raster';
import { halvedTo } from '../vision/pixels/resample';
import { guideSquare, type Size } from './guide';

const STALL_MS = 6_000;
/** A frame that came this recently shows that the video has not frozen. */
const FLOWING_MS = 300;
/** Above a covered sensor's noise, and far below black leather in any light. */
const BLACK_LEVEL = 12;
const PIXELS_SAMPLED = 500;
const WIDE_SIDE = 256;

let lastSight = -Infinity;
let levels: number[] = [];

/** When a frame with any light in it was last grabbed, by `performance.now()`. A muted camera sends black ones. */
export function lastSightAt(): number {
  return lastSight;
}

/** The mean red, green and blue of the frame that was last grabbed, if any was. */
export function lastLevels(): number[] {
  return levels;
}

function noteLight({ data, width, height }: Raster): void {
  const step = 4 * Math.ceil((width * height) / PIXELS_SAMPLED);
  const count = Math.ceil((width * height * 4) / step);
  let brightest = 0;
  levels = [0, 1, 2].map((channel) => {
    let sum = 0;
    for (let at = channel; at < width * height * 4; at += step) {
      sum += data[at]!;
      brightest = Math.max(brightest, data[at]!);
    }
    return sum / count;
  });
  if (brightest > BLACK_LEVEL) lastSight = performance.now();
}

/** The guide square of one video frame, valid until the next is grabbed. */
export interface Frame {
  /** The caller closes it, or hands it to something that does. */
  bitmap: () => Promise<ImageBitmap>;
  /** Halved for as long as that leaves `leastSide`. Also valid only until the next frame. */
  pixels: (leastSide: number) => Raster;
  /** The camera's whole picture as it is now, squeezed into a small square. The caller may keep it. */
  wide: () => Promise<Raster>;
}

/** False if the picture has frozen, as it does on iOS after the app was in the background. */
function nextFrame(video: HTMLVideoElement): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(false), STALL_MS);
    const arrive = (): void => {
      clearTimeout(timer);
      resolve(true);
    };
    if (video.requestVideoFrameCallback) video.requestVideoFrameCallback(arrive);
    else video.addEventListener('timeupdate', arrive, { once: true });
  });
}

function squeezed({ data, width, height }: Raster, side: number): Raster {
  const [from, to] = [
    new Uint32Array(data.buffer, data.byteOffset, width * height),
    new Uint32Array(side * side),
  ];
  const along = (place: number, length: number): number => Math.floor(((place + 0.5) * length) / side);
  for (let at = 0; at < to.length; at++)
    to[at] = from[along(Math.floor(at / side), height) * width + along(at % side, width)]!;
  return { width: side, height: side, data: new Uint8ClampedArray(to.buffer) };
}

function guideRegion(size: Size): Region {
  const { left, top, side } = guideSquare(size);
  return { left, top, width: side, height: side };
}

/** Each call waits for a fresh frame, unless one has just come. Null means that none came. */
export function frameGrabber(video: HTMLVideoElement): () => Promise<Frame | null> {
  const read = videoReader(video, guideRegion);
  // Not by a canvas, for which Chromium keeps a copy of each frame that is drawn.
  const readWhole = videoReader(video, ({ width, height }) => ({ left: 0, top: 0, width, height }));
  const spares = new Map<number, Raster['data']>();
  let arrivedAt = -Infinity;
  return async () => {
    const isWaiting = performance.now() - arrivedAt < FLOWING_MS;
    if (!(isWaiting || (await nextFrame(video))) || video.videoWidth === 0) return null;
    arrivedAt = -Infinity;
    video.requestVideoFrameCallback?.(() => (arrivedAt = performance.now()));
    const { raster, orientation } = await read();
    noteLight(raster);
    function pixels(leastSide: number): Raster {
      const spare = spares.get(leastSide);
      const result = turnUpright(halvedTo(raster, leastSide, spare), orientation, spare);
      if (result !== raster) spares.set(leastSide, result.data);
      return result;
    }
    return {
      pixels,
      async wide() {
        const whole = await readWhole();
        return turnUpright(squeezed(halvedTo(whole.raster, WIDE_SIDE), WIDE_SIDE), whole.orientation);
      },
      bitmap() {
        const { data, width, height } = pixels(Infinity);
        return createImageBitmap(new ImageData(data, width, height));
      },
    };
  };
}
