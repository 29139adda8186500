import { describe, expect, test } from 'vitest';
import { describeModel } from './custom-model';
import { loadEmbedder } from './embedder';
import { modelIdOf } from './manifest';
import { testEmbedder } from './model-test';
import { NODE_RUNTIME } from '../runtime/node-runtime';
import { LEATHERMATCH, NORMALISATIONS } from './presets';
import { cosine, painted } from '../testing/rasters';
import { tinyModel, UINT8 } from '../testing/tiny-model';

const describeBytes = (bytes, choices = {}, name = 'mine.onnx') =>
  describeModel({ name, bytes }, { ...LEATHERMATCH, ...choices }, NODE_RUNTIME);

async function load(options, choices = {}) {
  const modelBytes = tinyModel(options);
  return loadEmbedder({ manifest: await describeBytes(modelBytes, choices), modelBytes, ...NODE_RUNTIME });
}

const ramp = painted(96, 64, (x, y) => [x * 2, y * 3, 40]);

describe("someone's own model", () => {
  test('names, sizes and layout are read from the file', async () => {
    expect(await describeBytes(tinyModel({ shape: [1, 48, 32, 3], hwc: true }))).toMatchObject({
      name: 'mine',
      input: { name: 'pixels', width: 32, height: 48, channels: 3, layout: 'hwc', fit: 'squash' },
      output: { name: 'features', dimensions: 3 * 6 * 4 },
    });
  });

  test('open sizes take the chosen side, and a grey model one mean', async () => {
    const manifest = await describeBytes(tinyModel({ shape: ['n', 1, 'h', 'w'] }), {
      ...NORMALISATIONS.imagenet,
      side: 64,
    });
    expect(manifest.input).toMatchObject({
      width: 64,
      height: 64,
      channels: 1,
      mean: [expect.closeTo(0.449)],
    });
    expect(manifest.output.dimensions).toBe(64);
  });

  test('CHW and HWC get the same pixels, normalised by channel', async () => {
    const flat = painted(50, 40, () => [255, 51, 0]);
    const expected = [(1 - 0.485) / 0.229, (0.2 - 0.456) / 0.224, -0.406 / 0.225];
    for (const options of [{ shape: [1, 3, 32, 32] }, { shape: [1, 32, 32, 3], hwc: true }]) {
      const embedder = await load({ ...options, cell: 32 }, NORMALISATIONS.imagenet);
      expect(cosine((await embedder.embed(flat, 'query')).vectors, expected)).toBeCloseTo(1, 6);
    }
  });

  test('squash shows the sides of a wide photo and crop does not', async () => {
    const brightSides = painted(192, 64, (x) => (x < 64 || x >= 128 ? 200 : 50));
    const sideOverMiddle = async (fit) => {
      const { vectors } = await (await load({ cell: 4 }, { fit })).embed(brightSides, 'query');
      return vectors[0] / vectors[3];
    };
    expect(await sideOverMiddle('squash')).toBeCloseTo(4, 0);
    expect(await sideOverMiddle('crop')).toBeCloseTo(1);
  });

  test('its id follows weights and preprocessing, not the file name', async () => {
    const idOf = async (...given) => modelIdOf(await describeBytes(...given));
    const id = await idOf(tinyModel());
    expect(await idOf(tinyModel(), {}, 'copy (2).onnx')).toBe(id);
    expect(await idOf(tinyModel(), { fit: 'crop' })).not.toBe(id);
    expect(await idOf(tinyModel(), NORMALISATIONS.clip)).not.toBe(id);
    expect(await idOf(tinyModel({ cell: 4 }))).not.toBe(id);
  });

  test.each([
    ['model-unreadable', new TextEncoder().encode('<html>'), {}],
    ['model-unreadable', tinyModel().slice(0, 100), {}],
    ['model-input-unsuitable', tinyModel({ type: UINT8 }), {}],
    ['model-input-unsuitable', tinyModel({ shape: [1, 4, 32, 32] }), {}],
    ['model-input-unsuitable', tinyModel({ shape: [8, 3, 32, 32] }), {}],
    ['model-input-unsuitable', tinyModel(), { layout: 'hwc' }],
    ['model-output-unsuitable', tinyModel({ flat: false }), {}],
    ['model-output-unsuitable', tinyModel({ shape: [1, 3, 64, 64], cell: 1 }), {}],
    ['model-output-unsuitable', tinyModel(), { output: 'logits' }],
    ['manifest-invalid', tinyModel(), { deviation: [0] }],
    ['manifest-invalid', tinyModel({ shape: [1, 3, 9000, 9000] }), {}],
  ])('refusal %#: %s', async (code, bytes, choices) => {
    await expect(describeBytes(bytes, choices)).rejects.toMatchObject({ code });
  });

  test('the test passes a sound model', async () => {
    await expect(testEmbedder(await load({}))).resolves.toHaveProperty('milliseconds');
  });

  test.each([
    ['constant', 'model-indifferent'],
    ['random', 'model-unsteady'],
    ['notFinite', 'model-bad-vectors'],
  ])('the test fails a %s model', async (ending, code) => {
    await expect(testEmbedder(await load({ ending }))).rejects.toMatchObject({ code });
  });
});

describe('the embedder', () => {
  test('averages each group of views into one vector, with a fixed batch of one', async () => {
    const modelBytes = tinyModel();
    const [upright, upturned] = [0, 180].map((angle) => ({ angle, zoom: 1 }));
    const views = { reference: [[upright], [upturned]], query: [[upright, upturned]] };
    const manifest = { ...(await describeBytes(modelBytes)), views };
    const embedder = await loadEmbedder({ manifest, modelBytes, ...NODE_RUNTIME });
    const [reference, query, frame] = await Promise.all(
      ['reference', 'query', 'frame'].map(async (purpose) => (await embedder.embed(ramp, purpose)).vectors),
    );
    expect(frame).toEqual(reference.slice(0, 48));
    expect(
      cosine(
        query,
        frame.map((value, i) => value + reference[48 + i]),
      ),
    ).toBeCloseTo(1, 6);
    expect(Math.hypot(...reference)).toBeCloseTo(Math.SQRT2, 6);
  });

  test('refuses weights that the manifest does not describe', async () => {
    const options = { manifest: await describeBytes(tinyModel()), modelBytes: tinyModel({ cell: 4 }) };
    await expect(loadEmbedder(options)).rejects.toMatchObject({ code: 'model-altered' });
  });

  test('finishes its work before it is disposed of, and takes no more', async () => {
    const embedder = await load({});
    const pending = embedder.embed(ramp, 'query');
    await Promise.all([embedder.dispose(), embedder.dispose()]);
    expect((await pending).vectors).toHaveLength(48);
    await expect(embedder.embed(ramp, 'query')).rejects.toMatchObject({ code: 'model-disposed' });
  });
});
