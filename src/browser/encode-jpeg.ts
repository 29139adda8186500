import type { Jpeg } from '../common/bytes';
import type { Raster } from '../vision/pixels/raster';
import { borrowCanvas } from './canvas';

/** `quality` is 0 to 1. */
export async function encodeJpeg({ width, height, data }: Raster, quality: number): Promise<Jpeg> {
  const context = borrowCanvas(width, height);
  context.putImageData(new ImageData(data, width, height), 0, 0);
  const blob = await context.canvas.convertToBlob({ type: 'image/jpeg', quality });
  return new Uint8Array(await blob.arrayBuffer());
}
