import { expect, test } from 'vitest';
import { agreementOf } from './agreement';
import { BUILT_IN } from './built-in-models';
import { LEAST_AGREEMENT, loadEmbedder } from './embedder';
import { NODE_RUNTIME } from '../runtime/node-runtime';
import { demo, loadBuiltIn, modelFile, rasterOf } from '../testing/built-in';

/** The real runtime, except that the last tile of a batch which `fails` gets the first one's vector. */
async function loadFaulty(fails) {
  const ort = await NODE_RUNTIME.importRuntime();
  async function create(...parameters) {
    const session = await ort.InferenceSession.create(...parameters);
    const run = session.run.bind(session);
    session.run = async (...feeds) => {
      const results = await run(...feeds);
      const [{ data, dims }] = Object.values(results);
      const width = data.length / dims[0];
      if (fails(dims[0])) data.copyWithin(data.length - width, 0, width);
      return results;
    };
    return session;
  }
  const { manifest } = BUILT_IN;
  const importRuntime = async () => ({ ...ort, InferenceSession: { create } });
  return loadEmbedder({ manifest, modelBytes: modelFile(manifest.file), importRuntime });
}

test('a back end that is wrong for only one number of tiles does not agree', async () => {
  const [trusted, picture] = await Promise.all([loadBuiltIn(), rasterOf(demo('DEMO-01/1'))]);
  const sizes = new Set();
  const sound = await loadFaulty((size) => void sizes.add(size));
  expect(await agreementOf(trusted, sound, picture)).toBeGreaterThan(LEAST_AGREEMENT);
  sizes.delete(1);
  expect(sizes.size).toBeGreaterThan(0);
  for (const wrong of sizes) {
    const faulty = await loadFaulty((size) => size === wrong);
    expect(await agreementOf(trusted, faulty, picture), `${wrong} tiles`).toBeLessThan(LEAST_AGREEMENT);
  }
});
