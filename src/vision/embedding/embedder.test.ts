import { expect, test, vi } from 'vitest';
import { describeModel } from './custom-model';
import { loadEmbedder } from './embedder';
import { NODE_RUNTIME } from '../runtime/node-runtime';
import { LEATHERMATCH } from './presets';
import { cosine, painted } from '../testing/rasters';
import { tinyModel } from '../testing/tiny-model';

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
  expect([notEnough.mock.calls.length, bothViews.cropCounts]).toEqual([1, [2]]);
  expect(cosine(bothViews.vectors, firstView.vectors)).toBeCloseTo(Math.SQRT1_2);

  const stopped = await embedder.embed(leftHalfLit, 'query', { isEnough: () => true });
  expect(cosine(stopped.vectors, firstView.vectors)).toBeCloseTo(1);
});

test('a frame takes the view that earlier frames have not', async () => {
  const embedder = await withViews('query', [0, 180]);
  const [first, second, third] = await Promise.all(
    [0, 1, 2].map((cropCount) => embedder.embed(leftHalfLit, 'frame', { earlierCropCounts: [cropCount] })),
  );
  expect(cosine(first.vectors, second.vectors)).toBeCloseTo(0);
  expect(third).toEqual(first);
});
