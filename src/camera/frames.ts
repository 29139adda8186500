import { videoReader } from '../browser/video-pixels';
import { turnUpright } from '../vision/orientation';
import type { Raster, Region } from '../vision/raster';
import { halvedTo } from '../vision/resample';
import { guideSquare, type Size } from './guide';

const STALL_MS = 6_000;

/** The guide square of one video frame, valid until the next is grabbed. */
export interface Frame {
  /** The caller closes it, or hands it to something that does. */
  bitmap: () => Promise<ImageBitmap>;
  /** Halved for as long as that leaves `leastSide`. */
  pixels: (leastSide: number) => Raster;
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

function guideRegion(size: Size): Region {
  const { left, top, side } = guideSquare(size);
  return { left, top, width: side, height: side };
}

/** Each call waits for a fresh frame; null means that none came. */
export function frameGrabber(video: HTMLVideoElement): () => Promise<Frame | null> {
  const read = videoReader(video, guideRegion);
  return async () => {
    if (!(await nextFrame(video)) || video.videoWidth === 0) return null;
    const { raster, orientation } = await read();
    const pixels = (leastSide: number): Raster => turnUpright(halvedTo(raster, leastSide), orientation);
    return {
      pixels,
      bitmap() {
        const { data, width, height } = pixels(Infinity);
        return createImageBitmap(new ImageData(data, width, height));
      },
    };
  };
}
