import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import knownAnswer from '../../../models/known-answer.json';
import described from '../../../models/manifest.json';
import { parseManifest } from '../embedding/manifest';
import { cosine } from '../testing/rasters';

test('the real runtime starts and computes where more than 512 MB of shared memory is refused', async () => {
  const asked = [];
  const stingy = new Proxy(WebAssembly.Memory, {
    construct(Memory, [wish]) {
      if (wish.shared && wish.maximum > 0) asked.push(wish.maximum / 16);
      if (wish.shared && wish.maximum > 8_192) throw new RangeError('Out of memory');
      return new Memory(wish);
    },
  });
  WebAssembly.Memory = stingy;
  const { loadEmbedder } = await import('../embedding/embedder');
  const { NODE_RUNTIME } = await import('./node-runtime');
  const manifest = parseManifest(described);
  const modelBytes = new Uint8Array(readFileSync(`models/${manifest.file}`));
  const embedder = await loadEmbedder({ manifest, modelBytes, ...NODE_RUNTIME });
  expect(cosine(await embedder.knownAnswer(), knownAnswer.embedding)).toBeGreaterThan(0.9999);
  expect(asked).toEqual([4096, 1024, 512]);
  expect(WebAssembly.Memory).toBe(stingy);
});
