import { expect, test, vi } from 'vitest';
import { describeModel } from './custom-model';
import { loadEmbedder } from './embedder';
import { NODE_RUNTIME } from './node-runtime';
import { LEATHERMATCH } from './presets';
import { cosine, painted } from './testing/rasters';
import { tinyModel } from './testing/tiny-model';

test('a query stops at its first view only when told that it is enough', async () => {
  const modelBytes = tinyModel();
  const manifest = await describeModel({ name: 'tiny.onnx', bytes: modelBytes }, LEATHERMATCH, NODE_RUNTIME);
  manifest.views.query = [[0, 180].map((angle) => ({ angle, zoom: 1 }))];
  const embedder = await loadEmbedder({ manifest, modelBytes, ...NODE_RUNTIME });
  const leftHalfLit = painted(32, 32, (x) => (x < 16 ? 200 : 0));
  const firstView = await embedder.embed(leftHalfLit, 'frame');

  const notEnough = vi.fn(() => false);
  const bothViews = await embedder.embed(leftHalfLit, 'query', notEnough);
  expect(notEnough).toHaveBeenCalledOnce();
  expect(cosine(bothViews.vectors, firstView.vectors)).toBeCloseTo(Math.SQRT1_2);

  const stopped = await embedder.embed(leftHalfLit, 'query', () => true);
  expect(cosine(stopped.vectors, firstView.vectors)).toBeCloseTo(1);
});
