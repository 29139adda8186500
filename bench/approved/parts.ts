// Cuts parts that do not overlap from one photo, to stand for two pieces of one order.

import sharp, { type Sharp } from 'sharp';
import type { Raster } from '../../src/vision/pixels/raster';
import { painted, seeded } from '../../src/vision/testing/compose';

/** A part is a quarter of the photo. Enlarging it would add no detail. */
const SIDE = 400;
/** The most of each. Blur is in pixels, noise in levels, and the light in shares of the brightness. */
const CARELESS = { closer: 1.5, blur: 1.2, exposure: 0.15, uneven: 0.15, noise: 5 };

async function rasterOf(image: Sharp): Promise<Raster> {
  const { data, info } = await image.ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, data: new Uint8ClampedArray(data) };
}

const imageOf = ({ width, height, data }: Raster): Sharp =>
  sharp(data, { raw: { width, height, channels: 4 } });

export function quarterOf(path: string, corner: 'first' | 'last'): Promise<Raster> {
  const start = corner === 'last' ? SIDE : 0;
  const whole = sharp(path)
    .rotate()
    .resize(2 * SIDE, 2 * SIDE)
    .toColourspace('srgb');
  return rasterOf(whole.extract({ left: start, top: start, width: SIDE, height: SIDE }));
}

/** At any angle, closer, blurred, unevenly lit and noisy. Corners that the turn leaves empty are mirrored. */
export async function careless(part: Raster, seed: number): Promise<Raster> {
  const random = seeded(Math.imul(seed, 2654435761));
  const either = (most: number): number => most * (2 * random() - 1);
  const margin = SIDE / 4;
  const wide = await rasterOf(
    imageOf(part).extend({ top: margin, bottom: margin, left: margin, right: margin, extendWith: 'mirror' }),
  );
  const turned = await rasterOf(imageOf(wide).rotate(360 * random()));
  const side = Math.round(SIDE / CARELESS.closer ** random());
  const [left, top] = [(turned.width - side) >> 1, (turned.height - side) >> 1];
  const closer = imageOf(turned).extract({ left, top, width: side, height: side }).resize(SIDE);
  const blurred = await rasterOf(closer.blur(0.3 + (CARELESS.blur - 0.3) * random()));
  const [gain, across, down] = [
    1 + either(CARELESS.exposure),
    either(CARELESS.uneven),
    either(CARELESS.uneven),
  ];
  return painted(
    blurred,
    (level, _, x, y) => level * (gain + across * (2 * x - 1) + down * (2 * y - 1)) + either(CARELESS.noise),
  );
}
