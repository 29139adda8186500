import { readdirSync } from 'node:fs';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { judgeQuality } from './quality';
import { painted } from '../testing/rasters';

const GRAINS = readdirSync('public/demo').filter((name) => name.startsWith('DEMO'));

async function reasonFor(grain, spoil) {
  const image = spoil(sharp(`public/demo/${grain}/1.jpg`))
    .ensureAlpha()
    .raw();
  const { data, info } = await image.toBuffer({ resolveWithObject: true });
  return judgeQuality({ ...info, data: new Uint8ClampedArray(data) }).retakeReason;
}

let seed = 1;
const noise = () => (seed = (seed * 16_807) % 2_147_483_647) / 2_147_483_647 - 0.5;

test.each(GRAINS)('%s is usable as it is, small, a little soft and in dim light', async (grain) => {
  const changes = [
    (image) => image,
    (image) => image.resize(200),
    (image) => image.blur(1),
    (image) => image.linear(0.6, 0),
  ];
  expect(await Promise.all(changes.map((change) => reasonFor(grain, change)))).toEqual([
    null,
    null,
    null,
    null,
  ]);
});

test.each(GRAINS)('%s needs a retake when it is far out of focus', async (grain) => {
  expect(await reasonFor(grain, (image) => image.blur(8))).toMatch(/blurred|blank/);
});

const streak = { width: 41, height: 3, kernel: [0, 1, 0].flatMap((weight) => Array(41).fill(weight)) };

test.each([
  ['blurred', (image) => image.blur(5)],
  ['blurred', (image) => image.convolve(streak)],
  ['dark', (image) => image.linear(0.08, 0)],
  ['glare', (image) => image.linear(3, 180)],
  ['too-small', (image) => image.resize(32)],
  ['too-small', (image) => image.resize(2000, 40)],
])('spoilt photo %# is %s', async (reason, spoil) => {
  expect(await reasonFor('DEMO-01', spoil)).toBe(reason);
});

test.each([
  ['flat grey', () => 128],
  ['a gradient', (x) => 30 + x / 2],
  ['a wall with sensor noise', (x) => 100 + x / 8 + 10 * noise()],
  ['loud noise', () => 128 + 250 * noise()],
])('%s is blank', (_, paint) => {
  expect(judgeQuality(painted(400, 400, paint)).retakeReason).toBe('blank');
});

test('smooth black leather is ordinary', () => {
  const pores = (x, y) => 4 * Math.sin(x / 2 + 3 * Math.sin(y / 5)) * Math.sin(y / 2 + 3 * Math.sin(x / 7));
  const sheen = (x, y) => 30 * Math.exp(-((x - 300) ** 2 + (y - 200) ** 2) / 30_000);
  expect(judgeQuality(painted(640, 480, (x, y) => 16 + sheen(x, y) + pores(x, y))).retakeReason).toBeNull();
});

test.each([
  ['a median', (image) => image.median(5)],
  ['a blur', (image) => image.blur(1.5)],
])('a fine dark grain that night mode has smoothed by %s needs more light', async (_, smooth) => {
  const depths = Array.from({ length: 400 * 200 }, noise);
  const pores = (x, y) => 7 * depths[(y >> 2) * 400 + (x >> 1)];
  const folds = (y) => 3 * Math.sin(y / 50);
  const dim = (depth) => painted(800, 800, (x, y) => 34 + pores(x, y) + folds(y) + depth * noise());
  const smoothed = await smooth(sharp(dim(24).data, { raw: { width: 800, height: 800, channels: 4 } }))
    .raw()
    .toBuffer();
  expect(judgeQuality(dim(2)).retakeReason).toBeNull();
  expect(judgeQuality({ width: 800, height: 800, data: new Uint8ClampedArray(smoothed) }).retakeReason).toBe(
    'dark',
  );
});
