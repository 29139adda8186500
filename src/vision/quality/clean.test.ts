import { readdirSync } from 'node:fs';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { clean } from './clean';
import { FULL_MASK } from '../segmentation/windows';
import { demo, loadBuiltIn, onTable, rasterOf } from '../testing/built-in';
import { cosine, painted } from '../testing/rasters';
import { banded, watermarked, WAVES } from '../testing/spoilt';

const embedder = await loadBuiltIn();
const GRAINS = readdirSync('public/demo').filter((name) => name.startsWith('DEMO'));
const hide = () => demo('samples/DEMO-02');

/** How alike two pictures are to the network. */
async function likeness(images, options) {
  const [a, b] = await Promise.all(
    images.map(async (image) => embedder.embed(await rasterOf(await image), 'query', options)),
  );
  return cosine(a.vectors, b.vectors);
}

test.each([
  ['sine bands', () => banded(hide()), 0.98],
  ['upright square bands', () => banded(hide(), { wave: WAVES.square, period: 27.3, upright: true }), 0.97],
  ['sawtooth bands', () => banded(hide(), { wave: WAVES.sawtooth, period: 70 }), 0.98],
  ['a light watermark', () => watermarked(hide()), 0.9],
  ['a dark watermark', () => watermarked(hide(), 'black'), 0.9],
])('the network does not see %s', async (_, spoil, least) => {
  expect(await likeness([hide(), spoil()], { mask: FULL_MASK })).toBeLessThan(least - 0.05);
  expect(await likeness([hide(), spoil()])).toBeGreaterThan(least);
});

test('a watermark is looked for in a file, and never in a camera’s picture', async () => {
  const raster = await rasterOf(await watermarked(hide()));
  expect((await embedder.inspect(raster, 'file')).mask).toMatchObject({ spoilt: true, marked: true });
  expect((await embedder.inspect(raster, 'camera')).mask.spoilt).toBeUndefined();
  const striped = await rasterOf(await banded(hide()));
  expect((await embedder.inspect(striped, 'camera')).mask).toMatchObject({ spoilt: true, marked: false });
});

test('what inspect has found is taken out of a frame too, also on a table', async () => {
  const piece = () => onTable(hide(), '<rect x="60" y="70" width="330" height="300"/>');
  const [bare, striped] = [await rasterOf(await piece()), await rasterOf(await banded(piece()))];
  const { mask, retakeReason } = await embedder.inspect(striped);
  expect([mask.spoilt, retakeReason]).toEqual([true, null]);
  const frames = await Promise.all(
    [bare, striped].map((raster) => embedder.embed(raster, 'frame', { mask })),
  );
  expect(cosine(frames[0].vectors, frames[1].vectors)).toBeGreaterThan(0.95);
});

test.each([
  ['black', async () => banded(hide(), { wave: WAVES.square, depth: 0.93 })],
  [
    'burnt out',
    async () => (await banded(hide().greyscale().toColourspace('srgb'), { depth: 0.5 })).linear(2, 0),
  ],
])('bands that are %s name the lamp', async (_, spoil) => {
  expect((await embedder.inspect(await rasterOf(await spoil()))).retakeReason).toBe('bands');
});

test.each(GRAINS)('%s is left as it is, however near', async (code) => {
  for (const width of [448, 224, 112]) {
    const raster = await rasterOf(
      demo(`${code}/3`).extract({ left: 0, top: 0, width, height: width }).resize(448),
    );
    expect(clean(raster, FULL_MASK).cleaned === raster).toBe(true);
  }
});

test('the dark corners of a weave are no watermark, since all between them repeats too', async () => {
  const raster = await rasterOf(demo('samples/DEMO-09'));
  expect(clean(raster, FULL_MASK).cleaned === raster).toBe(true);
});

test.each([0, 90, 170, 260])('holes stay where a seam breaks their rows, %i px in', async (left) => {
  const mirrored = await demo('DEMO-05/1')
    .extend({ right: 300, bottom: 300, extendWith: 'mirror' })
    .png()
    .toBuffer();
  const raster = await rasterOf(sharp(mirrored).extract({ left, top: 200, width: 412, height: 412 }));
  expect(clean(raster, FULL_MASK).cleaned === raster).toBe(true);
});

test.each([
  ['lean by two degrees', { lean: 0.035, period: 24 }],
  ['are fine', { period: 9 }],
])('ribs that %s are no bands', async (_, ribs) => {
  const raster = await rasterOf(await banded(hide(), ribs));
  expect(clean(raster, FULL_MASK).cleaned === raster).toBe(true);
});

test.each([2, 4, 8])('a wall with noise of %i is a retake, however it was saved', async (depth) => {
  let seed = depth;
  const uniform = () => (seed = (seed * 16_807) % 2_147_483_647) / 2_147_483_647 - 0.5;
  const wall = painted(640, 480, () => 170 + 2 * depth * (uniform() + uniform() + uniform()));
  const image = () => sharp(wall.data, { raw: { width: 640, height: 480, channels: 4 } });
  for (const saved of [image().png(), image().jpeg({ quality: 72 }), image().blur(0.8).jpeg({ quality: 90 })])
    expect((await embedder.inspect(await rasterOf(sharp(await saved.toBuffer())))).retakeReason).toBe(
      'blank',
    );
});
