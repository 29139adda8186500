import { expect, test } from 'vitest';
import { CELLS, cellLevels, EVERY_CELL, meanOver, traitsOf } from './surfaces';
import { demo, rasterOf } from '../testing/built-in';

test('the rim of the square is as rough as the rest, so it is no surface of its own', async () => {
  const raster = await rasterOf(demo('samples/DEMO-02'));
  const [rim, next] = [0, 2].map((column) => EVERY_CELL.filter((cell) => cell % CELLS === column));
  for (const trait of traitsOf(raster, cellLevels(raster)))
    expect(Math.abs(meanOver(rim, trait) - meanOver(next, trait))).toBeLessThan(1);
});
