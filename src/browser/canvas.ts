import { DeviceError } from '../common/device-error';
import type { Raster } from '../vision/pixels/raster';

const contexts: OffscreenCanvasRenderingContext2D[] = [];

/**
 * A canvas of this size, where drawing replaces what was there. Canvases are used again and again, because Safari frees them late,
 * so finish with one before awaiting anything. Ask for another `slot` to hold two at once.
 */
export function borrowCanvas(width: number, height: number, slot = 0): OffscreenCanvasRenderingContext2D {
  const context = (contexts[slot] ??= new OffscreenCanvas(1, 1).getContext('2d', {
    willReadFrequently: true,
  })!);
  const { canvas } = context;
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  context.globalCompositeOperation = 'copy';
  return context;
}

const PROBE_SIDE = 16;
const PROBE_SLOT = 2;
/** Mean error out of 255. Brave and Safari add noise of a level or two, which does no harm. */
const MOST_PROBE_ERROR = 8;

let readsTruly = false;

function probeCanvas(): boolean {
  const known = new ImageData(PROBE_SIDE, PROBE_SIDE);
  known.data.forEach((_, i) => (known.data[i] = i % 4 === 3 ? 255 : (i * 37) % 251));
  const context = borrowCanvas(PROBE_SIDE, PROBE_SIDE, PROBE_SLOT);
  context.putImageData(known, 0, 0);
  const { data } = context.getImageData(0, 0, PROBE_SIDE, PROBE_SIDE);
  const error = data.reduce((sum, value, i) => sum + Math.abs(value - known.data[i]!), 0);
  return error / data.length < MOST_PROBE_ERROR;
}

/** Throws where a browser answers with made-up pixels, as Firefox does to resist fingerprinting. */
export function readCanvas(context: OffscreenCanvasRenderingContext2D): Raster {
  // Probed again after a failure, since the user may have allowed it meanwhile.
  if (!(readsTruly ||= probeCanvas())) {
    throw new DeviceError('canvas-scrambled', 'The browser scrambles what is read from a canvas');
  }
  const { width, height, data } = context.getImageData(0, 0, context.canvas.width, context.canvas.height);
  return { width, height, data };
}
