import fc from 'fast-check';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { turnUpright } from './orientation';
import { painted } from '../testing/rasters';

test('a picture of any size comes out of each orientation as another library turns it', async () => {
  const side = fc.integer({ min: 1, max: 70 });
  const property = fc.asyncProperty(
    side,
    side,
    fc.integer({ min: 1, max: 8 }),
    async (width, height, orientation) => {
      const stored = painted(width, height, (x, y) => [x, y, 7]);
      const raw = { width, height, channels: 4 };
      const file = await sharp(stored.data, { raw }).withMetadata({ orientation }).png().toBuffer();
      const { data, info } = await sharp(file, { autoOrient: true, ignoreIcc: true })
        .raw()
        .toBuffer({ resolveWithObject: true });
      const upright = turnUpright(stored, orientation, stored.data);
      expect([upright.width, upright.height]).toEqual([info.width, info.height]);
      expect(data.equals(Buffer.from(upright.data))).toBe(true);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 120 });
});
