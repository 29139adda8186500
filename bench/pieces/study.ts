import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import type { Examination } from '../../src/common/dye';
import type { Raster } from '../../src/vision/pixels/raster';

/** The guide square of the usual camera and of a small one. */
export const SIDES = [826, 412];
const SIDE = 640;
/** Of a photo's side. */
const PART = 0.6;

export interface Study {
  photos: { article: string; path: string }[];
  table: Raster;
  /** Null for a retake. */
  look: (scene: Raster) => Promise<Examination | null>;
  count: (row: string, answer: string) => void;
}

/** `folder` has a folder of photos for each article. Paths that match `skip` are left out. */
export function photosIn(folder: string, skip?: string): Study['photos'] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .flatMap(({ name }) =>
      readdirSync(join(folder, name)).map((file) => ({ article: name, path: join(folder, name, file) })),
    )
    .filter(({ path }) => !skip || !new RegExp(skip).test(path));
}

/** Its central square, or its first or last corner. */
export async function openPhoto(path: string, corner?: 'first' | 'last', side = SIDE): Promise<Raster> {
  const whole = corner ? Math.round(side / PART) : side;
  const start = corner === 'last' ? whole - side : 0;
  const image = sharp(path).rotate().resize(whole, whole).toColourspace('srgb');
  const size = { width: side, height: side };
  const pixels = await image
    .extract({ left: start, top: start, ...size })
    .ensureAlpha()
    .raw()
    .toBuffer();
  return { ...size, data: new Uint8ClampedArray(pixels) };
}
