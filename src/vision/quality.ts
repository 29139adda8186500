import type { RetakeReason } from '../common/retake';
import { centralSquare, type Raster } from './raster';

export interface Quality {
  retakeReason: RetakeReason | null;
  /** The share of the texture that is fine detail, 0 to about 1. Compare frames of one piece with it. */
  sharpness: number;
  /** Mean grey, 0 to 255. */
  brightness: number;
  /** The share of the square that is blown out, 0 to 1. */
  glare: number;
}

/** Pixels on the short side. */
export const SMALLEST_SIDE = 96;

export function judgeQuality(raster: Raster): Quality {
  const { left, top, width: side } = centralSquare(raster);
  if (side < SMALLEST_SIDE) return { retakeReason: 'too-small', sharpness: 0, brightness: 0, glare: 0 };
  const lag = Math.max(1, Math.round(side / 224));
  let [count, sum, blown, near, far] = [0, 0, 0, 0, 0];
  for (let y = 0; y < side; y += 2 * lag) {
    for (let x = 0; x < side - 4 * lag; x += lag) {
      const at = ((top + y) * raster.width + left + x) * 4 + 1;
      const value = raster.data[at]!;
      count++;
      sum += value;
      if (value >= 250) blown++;
      near += Math.abs(value - raster.data[at + 4 * lag]!);
      far += Math.abs(value - raster.data[at + 16 * lag]!);
    }
  }
  const measures = { sharpness: near / (far + 1), brightness: sum / count, glare: blown / count };
  if (measures.brightness < 8) return { retakeReason: 'dark', ...measures };
  if (measures.glare > 0.6) return { retakeReason: 'glare', ...measures };
  if (far / count < 0.5) return { retakeReason: 'blank', ...measures };
  return { retakeReason: measures.sharpness < 0.3 ? 'blurred' : null, ...measures };
}
