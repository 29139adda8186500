import { expect, test, vi } from 'vitest';
import { describeModel } from './custom-model';
import { loadEmbedder } from './embedder';
import { NODE_RUNTIME } from './node-runtime';
import { LEATHERMATCH } from './presets';
import { cosine, painted } from './testing/rasters';
import { tinyModel } from './testing/tiny-model';

const leftHalfLit = painted(32, 32, (x) => (x < 16 ? 200 : 0));

async function withViews(purpose, angles) {
  const modelBytes = tinyModel();
  const manifest = await describeModel({ name: 'tiny.onnx', bytes: modelBytes }, LEATHERMATCH, NODE_RUNTIME);
  manifest.views[purpose] = [angles.map((angle) => ({ angle, zoom: 1 }))];
  return loadEmbedder({ manifest, modelBytes, ...NODE_RUNTIME });
}

test('a query stops at its first view only when told that it is enough', async () => {
  const embedder = await withViews('query', [0, 180]);
  const firstView = await embedder.embed(leftHalfLit, 'frame');

  const notEnough = vi.fn(() => false);
  const bothViews = await embedder.embed(leftHalfLit, 'query', { isEnough: notEnough });
  expect(notEnough).toHaveBeenCalledOnce();
  expect(cosine(bothViews.vectors, firstView.vectors)).toBeCloseTo(Math.SQRT1_2);

  const stopped = await embedder.embed(leftHalfLit, 'query', { isEnough: () => true });
  expect(cosine(stopped.vectors, firstView.vectors)).toBeCloseTo(1);
});

test.each([
  [[0], 1],
  [[0, 180], 0],
])('a frame is turned only for a model whose references are: %j', async (angles, likeness) => {
  const embedder = await withViews('reference', angles);
  const [plain, turned] = await Promise.all(
    [4, 6].map((quarterTurns) => embedder.embed(leftHalfLit, 'frame', { quarterTurns })),
  );
  expect(cosine(plain.vectors, turned.vectors)).toBeCloseTo(likeness);
});
