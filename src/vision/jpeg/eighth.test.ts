import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { painted } from '../testing/rasters';
import { decodeEighth } from './eighth';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}.jpg`, import.meta.url));

/** As in a browser, each piece takes the memory of the last away. */
function eighthOf(file, leastSide, cuts = []) {
  async function* arriving() {
    for (const length of [...cuts, file.length]) {
      const soFar = new Uint8Array(file.subarray(0, length));
      try {
        yield soFar;
      } finally {
        expect(file.subarray(0, length).equals(soFar), 'the file is untouched').toBe(true);
      }
      structuredClone(soFar.buffer, { transfer: [soFar.buffer] });
    }
  }
  return decodeEighth(arriving(), file.length, leastSide);
}

/** Slow colour under grey noise, which stays clear of black and white, where a full decode would clip. */
function picture(width, height, noise = 40) {
  const { data } = painted(width, height, (x, y) => {
    const speck = (Math.abs(Math.sin(x * 12.9898 + y * 78.233) * 43758.5453) % 1) * noise;
    const grey = 105 + 25 * Math.sin(x / 7) * Math.cos(y / 5) + speck;
    return [grey + 30 * Math.sin(x / 90), grey, grey - 30 * Math.cos(y / 70)];
  });
  return sharp(data, { raw: { width, height, channels: 4 } }).removeAlpha();
}

const GREY = [[0.299, 0.587, 0.114]];
const CHANNELS = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** Against the means of libjpeg's full decode, over every whole block. */
async function largestGap(file, mixes) {
  const ours = await eighthOf(file, 0);
  const full = sharp(file, { autoOrient: true }).toColourspace('srgb').raw();
  const { data, info } = await full.toBuffer({ resolveWithObject: true });
  expect([ours.width, ours.height]).toEqual([info.width, info.height].map((side) => Math.ceil(side / 8)));
  const mixed = (pixels, at, mix) => mix.reduce((sum, weight, i) => sum + weight * pixels[at + i], 0);
  let largest = 0;
  for (let y = 0; y < info.height >> 3; y++) {
    for (let x = 0; x < info.width >> 3; x++) {
      const at = (y * ours.width + x) * 4;
      for (const mix of mixes) {
        let sum = 0;
        for (let i = 0; i < 64; i++)
          sum += mixed(data, ((8 * y + (i >> 3)) * info.width + 8 * x + (i & 7)) * 3, mix);
        largest = Math.max(largest, Math.abs(sum / 64 - mixed(ours.data, at, mix)), 255 - ours.data[at + 3]);
      }
    }
  }
  return largest;
}

test('each pixel is the mean of its block, at any size, quality and coding', async () => {
  const side = fc.integer({ min: 8, max: 130 });
  const saving = fc.record({
    quality: fc.oneof(fc.integer({ min: 30, max: 100 }), fc.constant(100)),
    chromaSubsampling: fc.constantFrom('4:2:0', '4:4:4'),
    optimiseCoding: fc.boolean(),
  });
  const noise = fc.constantFrom(0, 4, 60);
  const space = fc.constantFrom('srgb', 'b-w');
  const property = fc.asyncProperty(
    side,
    side,
    noise,
    space,
    saving,
    async (width, height, noise, space, saving) => {
      const file = await picture(width, height, noise).toColourspace(space).jpeg(saving).toBuffer();
      expect(await largestGap(file, GREY)).toBeLessThan(1);
      expect(await largestGap(file, CHANNELS)).toBeLessThan(saving.chromaSubsampling === '4:4:4' ? 2 : 8);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 150 });
});

test.each(['422', '440', 'restart-every-unit', '422-restart-every-7'])('%s is read', async (name) => {
  expect(await largestGap(fixture(name), GREY)).toBeLessThan(1);
  expect(await largestGap(fixture(name), CHANNELS)).toBeLessThan(5);
});

test.each([1, 2, 3, 4, 5, 6, 7, 8])('orientation %i comes out upright', async (orientation) => {
  const file = await picture(96, 64).withMetadata({ orientation }).jpeg().toBuffer();
  expect(await largestGap(file, GREY)).toBeLessThan(1);
});

test('it makes no difference in what pieces a file arrives', async () => {
  const files = [
    fixture('restart-every-unit'),
    fixture('422-restart-every-7'),
    await picture(96, 64, 100).jpeg({ quality: 100 }).toBuffer(),
    await picture(160, 120).withMetadata({ orientation: 6 }).withIccProfile('p3').jpeg().toBuffer(),
  ];
  for (const file of files) {
    const whole = await eighthOf(file, 0);
    expect(whole).not.toBeNull();
    expect(await eighthOf(file, 0, [...file.keys()])).toEqual(whole);
    const property = fc.asyncProperty(fc.array(fc.noBias(fc.nat(file.length))), async (cuts) => {
      expect(
        await eighthOf(
          file,
          0,
          cuts.toSorted((a, b) => a - b),
        ),
      ).toEqual(whole);
    });
    await fc.assert(property, { seed: 1, numRuns: 50 });
  }
});

test('Display P3 becomes sRGB', async () => {
  for (const dye of [
    [170, 60, 40],
    [40, 120, 70],
    [50, 70, 160],
  ]) {
    const [r, g, b] = dye;
    const file = await sharp({ create: { width: 16, height: 16, channels: 3, background: { r, g, b } } })
      .withIccProfile('p3')
      .jpeg({ quality: 100 })
      .toBuffer();
    const { data } = await eighthOf(file, 0);
    const gaps = dye.map((level, i) => Math.abs(data[i] - level));
    expect(Math.max(...gaps)).toBeLessThan(4);
  }
});

test('what follows the picture, such as the video of a motion photo, changes nothing', async () => {
  const file = await picture(64, 64).jpeg().toBuffer();
  const alone = await eighthOf(file, 0);
  expect(alone.width).toBe(8);
  expect(await eighthOf(Buffer.concat([file, fixture('422')]), 0)).toEqual(alone);
});

test('a photo whose eighth would be too small is left to a full decoder', async () => {
  const file = await picture(120, 80).jpeg().toBuffer();
  expect((await eighthOf(file, 10)).height).toBe(10);
  expect(await eighthOf(file, 11)).toBeNull();
});

async function withOtherPrimaries() {
  const file = await picture(64, 64).withIccProfile('srgb').jpeg().toBuffer();
  const [red, green] = [file.indexOf('rXYZ'), file.indexOf('gXYZ')];
  return file.fill('g', red, red + 1).fill('r', green, green + 1);
}

test.each([
  ['progressive', () => picture(64, 64).jpeg({ progressive: true }).toBuffer()],
  ['CMYK', () => picture(64, 64).toColourspace('cmyk').jpeg().toBuffer()],
  ['4:1:1', () => fixture('411')],
  ['another colour profile', withOtherPrimaries],
  ['PNG', () => picture(64, 64).png().toBuffer()],
  ['an empty file', () => Buffer.alloc(0)],
])('so is %s', async (_, make) => {
  expect(await eighthOf(await make(), 0)).toBeNull();
});

test('so is a file that is cut off anywhere, or has lost a stretch of its middle', async () => {
  for (const file of [
    fixture('422-restart-every-7'),
    await picture(64, 64).withMetadata().jpeg().toBuffer(),
  ]) {
    for (let length = 0; length < file.length; length++)
      expect(await eighthOf(file.subarray(0, length), 0)).toBeNull();
    expect(await eighthOf(Buffer.concat([file.subarray(0, -300), file.subarray(-150)]), 0)).toBeNull();
  }
});

test('no damage throws, or touches the file or the next photo', async () => {
  const files = [fixture('restart-every-unit'), await picture(40, 40).withIccProfile('p3').jpeg().toBuffer()];
  const sound = await Promise.all(files.map((file) => eighthOf(file, 0)));
  const changes = fc.array(fc.tuple(fc.noBias(fc.nat(1200)), fc.nat(255)), { minLength: 1, maxLength: 4 });
  const property = fc.asyncProperty(fc.nat(1), changes, async (which, changes) => {
    const damaged = Buffer.from(files[which]);
    for (const [at, value] of changes) damaged[at] = value;
    await eighthOf(damaged, 0);
    expect(
      Buffer.compare(Buffer.from((await eighthOf(files[which], 0)).data), Buffer.from(sound[which].data)),
    ).toBe(0);
  });
  await fc.assert(property, { seed: 1, numRuns: 1500 });
});
