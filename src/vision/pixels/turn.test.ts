import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cubic } from './resample';
import { turn } from './turn';

function reflected(at, length) {
  if (at < 0) return reflected(-1 - at, length);
  return at < length ? at : reflected(2 * length - 1 - at, length);
}

function sampleAt({ width, height, data }, u, v) {
  let sum = 0;
  for (let y = Math.floor(v) - 1; y <= Math.floor(v) + 2; y++) {
    for (let x = Math.floor(u) - 1; x <= Math.floor(u) + 2; x++)
      sum += cubic(x - u) * cubic(y - v) * data[reflected(y, height) * width + reflected(x, width)];
  }
  return sum;
}

test('a plane of any shape turns as the plain formula says, its corners mirrored in', () => {
  const side = fc.integer({ min: 1, max: 24 });
  const oblique = fc.integer({ min: 1, max: 359 }).filter((degrees) => degrees % 90 !== 0);
  const property = fc.property(side, side, side, side, oblique, (across, down, width, height, degrees) => {
    const data = Float32Array.from({ length: across * down }, (_, i) => (i * i * 37) % 101);
    const source = { width: across, height: down, data };
    const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
    const gaps = turn(source, degrees, width, height).data.map((value, i) => {
      const [dx, dy] = [(i % width) - (width - 1) / 2, Math.floor(i / width) - (height - 1) / 2];
      const [u, v] = [(across - 1) / 2 + cos * dx - sin * dy, (down - 1) / 2 + sin * dx + cos * dy];
      return Math.abs(value - sampleAt(source, u, v));
    });
    // Places are rounded to a 64th of a pixel.
    expect(Math.max(...gaps)).toBeLessThan(2.5);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a square turns by whole quarters as the same formula says', () => {
  const property = fc.property(fc.integer({ min: 1, max: 40 }), fc.nat(3), (side, quarters) => {
    const source = { width: side, height: side, data: Float32Array.from({ length: side ** 2 }, (_, i) => i) };
    const [cos, sin, middle] = [[1, 0, -1, 0][quarters], [0, 1, 0, -1][quarters], (side - 1) / 2];
    const expected = source.data.map((_, i) => {
      const [dx, dy] = [(i % side) - middle, Math.floor(i / side) - middle];
      return sampleAt(source, middle + cos * dx - sin * dy, middle + sin * dx + cos * dy);
    });
    expect(turn(source, 90 * quarters, side, side).data).toEqual(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});
