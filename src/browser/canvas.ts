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
