import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import first from '../../../models/first-manifest.json';
import knownAnswer from '../../../models/known-answer.json';
import { countCrops, gather } from '../../matching/evidence';
import { BUILT_IN, FIRST_MODEL } from './built-in-models';
import { loadEmbedder } from './embedder';
import { parseManifest } from './manifest';
import { NODE_RUNTIME } from '../runtime/node-runtime';
import { maskAt } from '../segmentation/windows';
import { demo, drawing, LABEL, loadBuiltIn, modelFile, onTable, rasterOf } from '../testing/built-in';
import { cosine } from '../testing/rasters';

const embedder = await loadBuiltIn();
const inspect = async (image) => embedder.inspect(await rasterOf(await image));

test('the built-in model gives the answer that it gave when it was exported', async () => {
  expect(knownAnswer.sha256).toBe(BUILT_IN.manifest.sha256);
  expect(cosine(await embedder.knownAnswer(), knownAnswer.embedding)).toBeGreaterThan(0.9999);
});

test('the first model keeps the id that its packs carry, and its file', async () => {
  const loaded = await loadEmbedder({ ...FIRST_MODEL, modelBytes: modelFile(first.file), ...NODE_RUNTIME });
  expect(loaded.modelId).toBe('38c33cfa92078931');
});

describe('the segmenter', () => {
  test.each(readdirSync('public/demo/samples'))('leaves %s whole', async (name) => {
    const { mask, retakeReason } = await inspect(demo(`samples/${name.replace('.jpg', '')}`));
    expect(mask.share).toBeGreaterThan(0.95);
    expect(retakeReason).toBeNull();
  });

  test.each(['DEMO-01', 'DEMO-03', 'DEMO-08'])('reads around a label on %s', async (code) => {
    const { mask } = await inspect(demo(`samples/${code}`).composite([{ input: LABEL }]));
    expect(maskAt(mask, 0.46, 0.48)).toBe(0);
    expect(mask.share).toBeGreaterThan(0.8);
  });

  test.each(['DEMO-01', 'DEMO-03', 'DEMO-08'])('takes %s, and not the table under it', async (code) => {
    const { mask } = await inspect(onTable(demo(`samples/${code}`), '<circle cx="240" cy="210" r="150"/>'));
    expect([maskAt(mask, 0.5, 0.5), maskAt(mask, 0.1, 0.9)]).toEqual([1, 0]);
    expect(mask.share).toBeCloseTo(0.33, 1);
  });

  test('leaves out burnt-out glare, and judges the rest', async () => {
    const glare =
      drawing(`<filter id="b" x="-1" y="-1" width="3" height="3"><feGaussianBlur stdDeviation="25"/></filter>
      <circle cx="224" cy="224" r="100" fill="white" filter="url(#b)"/>`);
    const { mask, retakeReason } = await inspect(demo('samples/DEMO-02').composite([{ input: glare }]));
    expect(maskAt(mask, 0.5, 0.5)).toBe(0);
    expect(retakeReason).toBeNull();
  });

  test('asks again for a scrap, and for a blurred piece on a sharp table', async () => {
    const strip = '<path d="M130 200 310 170 320 230 140 262z"/>';
    expect((await inspect(onTable(demo('samples/DEMO-04'), strip))).retakeReason).toBe('little-leather');
    const blurred = onTable(demo('samples/DEMO-04').blur(6), '<circle cx="224" cy="224" r="170"/>');
    expect((await inspect(blurred)).retakeReason).toMatch(/blurred|blank/);
  });

  test('asks for a hand to be taken away', async () => {
    const fingers = [130, 190, 250, 305].map((x, i) => `M${165 + 37 * i} 290 ${x} ${i % 3 ? 70 : 110}`);
    const hand =
      drawing(`<g stroke="#dba587" stroke-linecap="round"><path d="M220 330V520" stroke-width="175"/>
      <path d="${fingers.join('')}M280 380 385 280" stroke-width="44"/></g>`);
    expect((await inspect(demo('samples/DEMO-06').composite([{ input: hand }]))).retakeReason).toBe('hand');
  });

  test('is refused by name if its file is cut off', async () => {
    const refusal = { code: 'model-altered', details: { file: 'finder.onnx' } };
    await expect(loadBuiltIn(modelFile('finder.onnx').slice(0, -1))).rejects.toMatchObject(refusal);
  });
});

test.each([
  [100, 3],
  [448, 4],
  [640, 5],
  [750, 6],
])('a photo of %i px is read at %i sizes', async (side, sizes) => {
  const { cropCounts } = await embedder.embed(await rasterOf(demo('DEMO-01/1').resize(side)), 'frame');
  expect(cropCounts).toHaveLength(sizes);
});

test('crops that are run together give what each gives alone', async () => {
  const raster = await rasterOf(demo('samples/DEMO-03').composite([{ input: LABEL }]));
  const round = await embedder.embed(raster, 'query', { isEnough: () => true });
  const frames = [await embedder.embed(raster, 'frame')];
  while (frames.length < countCrops([round]))
    frames.push(await embedder.embed(raster, 'frame', { earlierCropCounts: gather(frames).cropCounts }));
  expect(frames).toHaveLength(3);
  expect(cosine(round.vectors, gather(frames).vectors)).toBeGreaterThan(0.99999);
});

test('a resting frame is weighed after every third crop, and stops when that is enough', async () => {
  const weighed = [];
  const isEnough = (shot) => weighed.push(countCrops([shot])) === 3;
  const shot = await embedder.embed(await rasterOf(demo('samples/DEMO-03')), 'frame', { isEnough });
  expect([weighed, countCrops([shot])]).toEqual([[3, 6, 9], 9]);
});

test('a faulty manifest names its field', () => {
  expect(() => parseManifest({ ...first, views: { ...first.views, query: [[]] } })).toThrow(
    /views\.query\.0/,
  );
  const { pyramid } = BUILT_IN.manifest;
  expect(() => parseManifest({ ...BUILT_IN.manifest, pyramid: { ...pyramid, sizes: [160] } })).toThrow(
    /pyramid\.sizes/,
  );
});
