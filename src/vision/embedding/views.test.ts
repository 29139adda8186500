import fc from 'fast-check';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { colourOf } from '../segmentation/colour';
import { makeOpaque } from '../pixels/raster';
import { cropSquare } from '../pixels/square';
import { painted } from '../testing/rasters';
import { viewsOf } from './views';

const grey = {
  width: 32,
  height: 32,
  channels: 1,
  layout: 'chw',
  mean: [0],
  deviation: [1 / 255],
  fit: 'crop',
};
const blockGridOf = (raster, angle = 0, zoom = 1, input = {}) =>
  viewsOf(raster, { ...grey, ...input })({ angle, zoom });
const largestGap = (a, b) => a.reduce((gap, value, i) => Math.max(gap, Math.abs(value - b[i])), 0);

test('a photo of the input size reaches the network unchanged, in Rec. 601 grey', () => {
  const tensor = blockGridOf(painted(32, 32, (x, y) => [x * 8, y * 8, 100]));
  expect(tensor[5 * 32 + 3]).toBeCloseTo(0.299 * 24 + 0.587 * 40 + 0.114 * 100, 3);
});

test('colour goes in channel by channel or pixel by pixel', () => {
  const raster = painted(32, 32, (x) => [x, 100, 200]);
  const colour = { channels: 3, mean: [0, 0, 0], deviation: Array(3).fill(1 / 255) };
  const planes = blockGridOf(raster, 0, 1, colour).map(Math.round);
  expect([planes[0], planes[1], planes[1024], planes[2048]]).toEqual([0, 1, 100, 200]);
  const pixels = blockGridOf(raster, 0, 1, { ...colour, layout: 'hwc' }).map(Math.round);
  expect([...pixels.subarray(0, 6)]).toEqual([0, 100, 200, 1, 100, 200]);
});

test('grain too fine for the input evens out and does not alias', () => {
  const stripes = painted(300, 300, (x) => (x % 3 === 0 ? 240 : 30));
  expect(largestGap(blockGridOf(stripes), Array(1024).fill(100))).toBeLessThan(6);
});

test('scaling agrees with libvips', async () => {
  const raster = painted(128, 128, (x, y) => 128 + 90 * Math.sin(x / 4) * Math.cos(y / 9));
  const image = sharp(raster.data, { raw: { width: 128, height: 128, channels: 4 } });
  const theirs = await image.resize(32, 32, { kernel: 'cubic' }).extractChannel(0).raw().toBuffer();
  const inner = (values) =>
    Array.from(values).filter((_, i) => [i % 32, i >> 5].every((at) => at > 1 && at < 30));
  expect(largestGap(inner(blockGridOf(raster)), inner(theirs))).toBeLessThan(3);
});

test.each([
  [90, 1],
  [180, 2],
  [270, 1],
  [45, 1.5],
  [-30, 2],
])('a view at %i degrees and zoom %d shows that part of the photo', (angle, zoom) => {
  const slope = (x, y) => 128 + x + 0.5 * y;
  const raster = painted(160, 96, (x, y) => slope(x - 79.5, y - 47.5));
  const [cos, sin] = [Math.cos, Math.sin].map((of) => (of((angle * Math.PI) / 180) * 3) / zoom);
  const expected = Array.from({ length: 1024 }, (_, i) => {
    const [x, y] = [(i % 32) - 15.5, (i >> 5) - 15.5];
    return slope(cos * x - sin * y, sin * x + cos * y);
  });
  expect(largestGap(blockGridOf(raster, angle, zoom), expected)).toBeLessThan(1);
});

test('an even photo of any size stays even in any view, corners included', () => {
  const side = fc.integer({ min: 1, max: 90 });
  const zoom = fc.double({ min: 1, max: 4, noNaN: true });
  const fit = fc.constantFrom('crop', 'squash');
  const property = fc.property(
    side,
    side,
    fc.integer({ min: -360, max: 360 }),
    zoom,
    fit,
    (width, height, angle, zoom, fit) => {
      const tensor = blockGridOf(
        painted(width, height, () => 77),
        angle,
        zoom,
        { fit, width: 16 },
      );
      return largestGap(tensor, Array(512).fill(77)) < 0.01;
    },
  );
  fc.assert(property, { seed: 1 });
});

test('the square is the middle of the photo, reduced but never enlarged', () => {
  const wide = painted(30, 10, (x) => (x >= 10 && x < 20 ? [200, 100, 50] : 0));
  expect(cropSquare(wide, 640)).toEqual(painted(10, 10, () => [200, 100, 50]));
  expect(cropSquare(wide, 4)).toEqual(painted(4, 4, () => [200, 100, 50]));
});

test('clear pixels take the colour of the rest', () => {
  const data = Uint8ClampedArray.of(10, 20, 30, 255, 30, 40, 50, 128, 255, 255, 255, 0);
  expect([...makeOpaque({ width: 3, height: 1, data }).data]).toEqual([
    10, 20, 30, 255, 30, 40, 50, 255, 20, 30, 40, 255,
  ]);
});

test('the dye is its CIELAB colour, even with glare on a third of the photo', () => {
  const red = [53.2, 80.1, 67.2].map((value) => expect.closeTo(value, 0));
  expect(colourOf(painted(90, 90, () => [255, 0, 0]))).toEqual(red);
  expect(colourOf(painted(90, 90, (x) => (x < 30 ? 255 : [255, 0, 0])))).toEqual(red);
});
