import type { Raster, Region } from '../vision/pixels/raster';
import { borrowCanvas, readCanvas } from './canvas';
import { copyPixels } from './read-pixels';

/** Pixels as the sensor gave them, and the EXIF orientation that would turn them upright. */
export interface VideoPixels {
  raster: Raster;
  orientation: number;
}

type Size = Pick<Raster, 'width' | 'height'>;
type TurnedFrame = VideoFrame & { rotation?: number; flip?: boolean };

/** By quarter turns clockwise, and then with a flip. */
const ORIENTATIONS = [1, 6, 3, 8, 2, 5, 4, 7];

/** Colour is stored for pairs of pixels, so a copy must begin and end on one. */
const even = (length: number): number => length & ~1;

/** Null where the browser would give another format, or may have turned the video without saying so. */
async function copyFrom(
  frame: TurnedFrame,
  cut: (size: Size) => Region,
  spare: Raster['data'] | undefined,
): Promise<VideoPixels | null> {
  const { visibleRect, rotation, flip } = frame;
  if (!visibleRect || rotation === undefined) return null;
  const region = cut(visibleRect);
  const [width, height] = [even(region.width), even(region.height)];
  const rect = { x: even(visibleRect.x + region.left), y: even(visibleRect.y + region.top), width, height };
  const raster = await copyPixels(frame, rect, spare);
  const orientation = ORIENTATIONS[rotation / 90 + (flip ? 4 : 0)];
  return raster && orientation ? { raster, orientation } : null;
}

function drawFrom(video: HTMLVideoElement, cut: (size: Size) => Region): VideoPixels {
  const { left, top, width, height } = cut({ width: video.videoWidth, height: video.videoHeight });
  const context = borrowCanvas(width, height);
  context.drawImage(video, left, top, width, height, 0, 0, width, height);
  return { raster: readCanvas(context), orientation: 1 };
}

/**
 * Gives a reader of the middle of a video's present frame. Each result is valid until the next call.
 * A straight copy takes a fraction of the time of a canvas, which serves where there is none.
 */
export function videoReader(
  video: HTMLVideoElement,
  cut: (size: Size) => Region,
): () => Promise<VideoPixels> {
  let spare: Raster['data'] | undefined;
  let canCopy = 'VideoFrame' in globalThis;

  async function copy(): Promise<VideoPixels | null> {
    const frame = new VideoFrame(video);
    return copyFrom(frame, cut, spare).finally(() => frame.close());
  }

  return async () => {
    const copied = canCopy ? await copy().catch(() => undefined) : null;
    if (copied === null) canCopy = false;
    spare = copied?.raster.data;
    return copied ?? drawFrom(video, cut);
  };
}
