import { centralSquare, type Raster } from '../vision/raster';
import { SQUARE_SIDE } from '../vision/square';
import { borrowCanvas } from './canvas';

/** `cropSquare` by canvas: several times as fast, but its pixels differ a little between browsers. */
export function quickSquare(raster: Raster, side: number = SQUARE_SIDE): Raster {
  const square = centralSquare(raster);
  let context = borrowCanvas(square.width, square.height);
  context.putImageData(new ImageData(raster.data, raster.width, raster.height), -square.left, -square.top);
  for (let slot = 1; context.canvas.width > side; slot = 1 - slot) {
    const { canvas } = context;
    const next = Math.max(side, Math.ceil(canvas.width / 2));
    context = borrowCanvas(next, next, slot);
    context.drawImage(canvas, 0, 0, next, next);
  }
  return context.getImageData(0, 0, context.canvas.width, context.canvas.height);
}
