import { readdirSync, readFileSync } from 'node:fs';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import knownAnswer from '../../models/known-answer.json';
import described from '../../models/manifest.json';
import quick from '../../models/quick.json';
import { loadEmbedder } from './embedder';
import { parseManifest } from './manifest';
import { NODE_RUNTIME } from './node-runtime';
import { cosine } from './testing/rasters';

const manifest = parseManifest(described);
const read = (file) => new Uint8Array(readFileSync(`models/${file}`));
const twin = { ...quick, bytes: read(quick.file) };
const load = (quick) => loadEmbedder({ manifest, modelBytes: read(manifest.file), quick, ...NODE_RUNTIME });

async function demoSample(name) {
  const picture = sharp(`public/demo/samples/${name}`).ensureAlpha().raw();
  const { data, info } = await picture.toBuffer({ resolveWithObject: true });
  return { ...info, data: new Uint8ClampedArray(data) };
}

test('the built-in model gives the answer that it gave when it was exported', async () => {
  expect(knownAnswer.sha256).toBe(manifest.sha256);
  expect(cosine(await (await load(twin)).knownAnswer(), knownAnswer.embedding)).toBeGreaterThan(0.9999);
});

describe('its quick twin', async () => {
  const [alone, paired, sample] = [await load(), await load(twin), await demoSample('DEMO-01.jpg')];
  const both = (photo, ...given) => Promise.all([alone, paired].map((each) => each.embed(photo, ...given)));

  test('was taught by this very model, and shares its id', () => {
    expect(quick.imitates).toBe(manifest.sha256);
    expect(paired.modelId).toBe(alone.modelId);
  });

  test('gives a frame nearly the vector of the model', async () => {
    for (const name of readdirSync('public/demo/samples')) {
      const [wanted, given] = await both(await demoSample(name), 'frame');
      expect(cosine(given.vectors, wanted.vectors), name).toBeGreaterThan(0.9);
      expect(cosine(given.vectors, wanted.vectors), name).toBeLessThan(0.9999);
    }
  });

  test('settles a clear scan, and leaves no trace in a doubtful one', async () => {
    const clear = await paired.embed(sample, 'query', { isEnough: () => true });
    expect(clear).toEqual(await paired.embed(sample, 'frame'));
    const doubtful = await paired.embed(sample, 'query', { isEnough: () => false });
    expect(doubtful).toEqual(await alone.embed(sample, 'query'));
  });

  test.each(['reference', 'query'])('has no part in a whole %s', async (purpose) => {
    const [wanted, given] = await both(sample, purpose);
    expect(given).toEqual(wanted);
  });

  test('is left out where it does not give its known answer', async () => {
    const doubted = await load({ ...twin, embedding: twin.embedding.toReversed() });
    expect(await doubted.embed(sample, 'frame')).toEqual(await alone.embed(sample, 'frame'));
  });

  test('is refused by name if its file is cut off', async () => {
    const refusal = { code: 'model-altered', details: { file: 'quick.onnx' } };
    await expect(load({ ...twin, bytes: twin.bytes.slice(0, -1) })).rejects.toMatchObject(refusal);
  });
});

test('a faulty manifest names its field', () => {
  const faulty = { ...described, views: { ...described.views, query: [[]] } };
  expect(() => parseManifest(faulty)).toThrow(/views\.query\.0/);
});
