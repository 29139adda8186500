import type { Raster } from '../vision/pixels/raster';
import { SQUARE_SIDE } from '../vision/pixels/square';
import { borrowCanvas, readCanvas } from './canvas';

type Size = Pick<Raster, 'width' | 'height'>;

interface Picture extends Size {
  image: CanvasImageSource;
}

/** iOS draws nothing on a larger canvas, and says nothing. */
const MOST_CANVAS_PIXELS = 4096 * 4096;
/** The ends of a longer panorama are left out, so that it fits a canvas. */
const LONGEST_ASPECT = 8;

/** The largest power of two by which a photo can shrink and keep a short side of `SQUARE_SIDE`. */
export function reductionFor({ width, height }: Size): number {
  return 2 ** Math.max(0, Math.floor(Math.log2(Math.min(width, height) / SQUARE_SIDE)));
}

function draw(picture: Picture, divisor: number, slot: number): OffscreenCanvasRenderingContext2D {
  const [fullWidth, fullHeight] = [picture.width / divisor, picture.height / divisor];
  const longest = Math.min(fullWidth, fullHeight) * LONGEST_ASPECT;
  const [width, height] = [Math.min(fullWidth, longest) | 0, Math.min(fullHeight, longest) | 0];
  const [left, top] = [(fullWidth - width) >> 1, (fullHeight - height) >> 1];
  const context = borrowCanvas(width, height, slot);
  context.drawImage(picture.image, -left, -top, fullWidth, fullHeight);
  return context;
}

/**
 * The pixels of a picture, reduced, with their transparency. It shrinks by halves alone: that averages
 * four pixels in every browser, while other ratios alias the grain in some.
 */
export function readPixels(picture: Picture): Raster {
  const reduction = reductionFor(picture);
  const halfIsTooLarge = (picture.width * picture.height) / 4 > MOST_CANVAS_PIXELS;
  const first = Math.min(reduction, halfIsTooLarge ? 4 : 2);
  let context = draw(picture, first, 0);
  for (let left = reduction / first, slot = 1; left > 1; left /= 2, slot = 1 - slot) {
    const { canvas } = context;
    context = draw({ image: canvas, width: canvas.width, height: canvas.height }, 2, slot);
  }
  return readCanvas(context);
}

/** Whether `readPixels` would neither reduce nor crop it. */
export function isKeptAsItIs(size: Size): boolean {
  const { width, height } = size;
  return reductionFor(size) === 1 && Math.max(width, height) <= Math.min(width, height) * LONGEST_ASPECT;
}

let converts: Promise<boolean> | undefined;

/** Chrome before 127 ignores the format that is asked for, and would give red for blue. */
async function convertsToRgba(): Promise<boolean> {
  const blue = Uint8Array.of(255, 0, 0, 255);
  const frame = new VideoFrame(blue, { format: 'BGRX', codedWidth: 1, codedHeight: 1, timestamp: 0 });
  const data = new Uint8Array(4);
  await frame.copyTo(data, { format: 'RGBA' }).finally(() => frame.close());
  return data[0]! < data[2]!;
}

/** Several times quicker than a canvas. Null where the browser cannot give RGBA. `spare` is used if it fits. */
export async function copyPixels(
  frame: VideoFrame,
  rect: Pick<DOMRect, 'x' | 'y' | 'width' | 'height'> = frame.visibleRect!,
  spare?: Raster['data'],
): Promise<Raster | null> {
  if (!(await (converts ??= convertsToRgba().catch(() => false)))) return null;
  const { x, y, width, height } = rect;
  const data = spare?.length === 4 * width * height ? spare : new Uint8ClampedArray(4 * width * height);
  const planes = await frame.copyTo(data, { rect: { x, y, width, height }, format: 'RGBA' });
  return planes.length === 1 ? { width, height, data } : null;
}
