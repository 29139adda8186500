import decodeQR from 'qr/decode.js';
import type { Raster } from '../../vision/pixels/raster';

/** The text of the QR code in a picture, if it shows one that can be read. */
export function findQrCode({ width, height, data }: Raster): string | undefined {
  try {
    return decodeQR({ width, height, data });
  } catch {
    // The decoder throws for every picture without a code.
    return undefined;
  }
}
