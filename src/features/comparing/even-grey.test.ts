import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cropFor, equalScale, evenGrey } from './even-grey';

const SIDE = 120;

function photo(dye: number[], depth: number, lightAt = (_x: number) => 1, period = 1.3) {
  const pixels = new Uint8ClampedArray(4 * SIDE * SIDE).fill(255);
  for (let at = 0; at < SIDE * SIDE; at++) {
    const [x, y] = [at % SIDE, Math.floor(at / SIDE)];
    const relief = 1 + depth * Math.sin(x / period) * Math.sin(y / 1.7);
    dye.forEach((level, channel) => (pixels[4 * at + channel] = level * relief * lightAt(x / SIDE)));
  }
  evenGrey(pixels, SIDE);
  return pixels;
}

const meanDifference = (a, b) => a.reduce((sum, level, at) => sum + Math.abs(level - b[at]), 0) / a.length;

test('one grain looks the same in another dye, depth and light, and another grain does not', () => {
  const sand = photo([200, 170, 120], 0.08);
  const navy = photo([40, 50, 110], 0.25, (x) => 0.8 + 0.4 * x);
  expect(navy.every((level, at) => at % 4 === 3 || level === navy[at - (at % 4)])).toBe(true);
  expect(meanDifference(sand, navy)).toBeLessThan(4);
  expect(meanDifference(sand, photo([200, 170, 120], 0.08, undefined, 2.1))).toBeGreaterThan(20);
});

test('a blank picture stays blank', () => {
  expect(new Set(photo([90, 90, 90], 0))).toEqual(new Set([128, 255]));
});

test('every grain ends at one size, and one picture is shown whole', () => {
  const scales = fc.array(fc.double({ min: 0.2, max: 5, noNaN: true }), { minLength: 1, maxLength: 5 });
  fc.assert(
    fc.property(scales, (given) => {
      const { scan, references } = equalScale(given);
      references.forEach((enlargement, at) => expect(enlargement / given[at]).toBeCloseTo(scan));
      expect(Math.min(scan, ...references)).toBeCloseTo(1);
    }),
    { seed: 1 },
  );
});

test('an enlarged scan shows its leather, not the table', () => {
  const mask = { side: 2, cells: Uint8Array.of(0, 255, 0, 0), share: 0.25, hand: 0 };
  expect(cropFor(2, mask)).toEqual({ left: 0.5, top: 0, side: 0.5 });
  expect(cropFor(2)).toEqual({ left: 0.25, top: 0.25, side: 0.5 });
});
