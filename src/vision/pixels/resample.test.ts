import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bends, risksMoire } from './detail';
import { centralSquare, RED_GREEN_BLUE } from './raster';
import { boxMeans, halvedTo } from './resample';
import { painted } from '../testing/rasters';

const speckled = (width, height) =>
  painted(width, height, (x, y) => [7, 11, 13].map((step) => (x * x * step + y * 37 + x * y * step) % 256));
const side = fc.integer({ min: 2, max: 41 });

function meanOf({ width, data }, channel, [left, right], [top, bottom]) {
  let sum = 0;
  for (let y = top; y < bottom; y++)
    for (let x = left; x < right; x++) sum += data[(y * width + x) * 4 + channel];
  return sum / ((right - left) * (bottom - top));
}

test('halving gives the rounded mean of four pixels, at any size', () => {
  const property = fc.property(side, side, (width, height) => {
    const raster = speckled(width, height);
    const expected = painted(width >> 1, height >> 1, (x, y) =>
      [0, 1, 2].map((channel) => Math.round(meanOf(raster, channel, [2 * x, 2 * x + 2], [2 * y, 2 * y + 2]))),
    );
    expect(halvedTo(raster, Math.min(width, height) >> 1)).toEqual(expected);
  });
  fc.assert(property, { seed: 1 });
});

test('halving stops before the short side falls under the least', () => {
  const widths = [5, 6, 10, 11, 30].map((least) => halvedTo(speckled(40, 20), least).width);
  expect(widths).toEqual([10, 20, 20, 40, 40]);
});

test('boxes share out the central square, whether or not they divide it', () => {
  const property = fc.property(side, side, side, (width, height, wish) => {
    const raster = speckled(width, height);
    const square = centralSquare(raster);
    const cells = Math.min(wish, square.width);
    const edges = (cell, start) =>
      [cell, cell + 1].map((at) => start + Math.floor((at * square.width) / cells));
    return boxMeans(raster, square, RED_GREEN_BLUE, cells).every(({ data }, channel) =>
      data.every((value, i) => {
        const box = [edges(i % cells, square.left), edges(Math.floor(i / cells), square.top)];
        return Math.abs(value - meanOf(raster, channel, ...box)) < 0.01;
      }),
    );
  });
  fc.assert(property, { seed: 1 });
});

test.each([9, 10, 11, 12])('the bend of a plane %i wide is that of its inside alone', (width) => {
  const data = Float32Array.from(
    { length: width * width },
    (_, i) => 3 * (i % width) ** 2 + Math.floor(i / width) ** 2,
  );
  const measured = bends({ width, data }, [
    [1, 0],
    [0, 1],
    [-2, 1],
  ]);
  expect(measured).toEqual([3, 1, 13]);
});

test('only a weave near the size of the pixels risks moiré', () => {
  const weave = (period) =>
    painted(
      378,
      378,
      (x, y) => 128 + 30 * (Math.sin((2 * Math.PI * x) / period) + Math.sin((2 * Math.PI * y) / period)),
    );
  expect([2.2, 2.7, 5, 12].map((period) => risksMoire(weave(period)))).toEqual([true, true, false, false]);
});
