import { guideSquare } from './guide';

const STALL_MS = 6_000;

/** The guide square of one video frame, valid until the next is grabbed. */
export interface Frame {
  /** The caller closes it, or hands it to something that does. */
  bitmap: () => Promise<ImageBitmap>;
  /** RGBA, reduced to `side` pixels each way. */
  pixels: (side: number) => Uint8ClampedArray;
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

function contextOf(
  canvas: OffscreenCanvas,
  side: number,
  willReadFrequently: boolean,
): OffscreenCanvasRenderingContext2D {
  if (canvas.width !== side) Object.assign(canvas, { width: side, height: side });
  return canvas.getContext('2d', { alpha: false, willReadFrequently })!;
}

/** Each call waits for a fresh frame; null means that none came. Two canvases serve all frames. */
export function frameGrabber(video: HTMLVideoElement): () => Promise<Frame | null> {
  const full = new OffscreenCanvas(1, 1);
  const reduced = new OffscreenCanvas(1, 1);
  const frame: Frame = {
    bitmap: () => createImageBitmap(full),
    pixels(side) {
      const context = contextOf(reduced, side, true);
      context.imageSmoothingQuality = 'medium';
      context.drawImage(full, 0, 0, side, side);
      return context.getImageData(0, 0, side, side).data;
    },
  };
  return async () => {
    if (!(await nextFrame(video)) || video.videoWidth === 0) return null;
    const { left, top, side } = guideSquare({ width: video.videoWidth, height: video.videoHeight });
    contextOf(full, side, false).drawImage(video, left, top, side, side, 0, 0, side, side);
    return frame;
  };
}
