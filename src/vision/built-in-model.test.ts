import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import knownAnswer from '../../models/known-answer.json';
import described from '../../models/manifest.json';
import { loadEmbedder } from './embedder';
import { parseManifest } from './manifest';
import { NODE_RUNTIME } from './node-runtime';
import { cosine } from './testing/rasters';

test('the built-in model gives the answer that it gave when it was exported', async () => {
  const manifest = parseManifest(described);
  const modelBytes = new Uint8Array(readFileSync(`models/${manifest.file}`));
  const embedder = await loadEmbedder({ manifest, modelBytes, ...NODE_RUNTIME });
  expect(knownAnswer.sha256).toBe(manifest.sha256);
  expect(cosine(await embedder.knownAnswer(), knownAnswer.embedding)).toBeGreaterThan(0.9999);
});

test('a faulty manifest names its field', () => {
  const faulty = { ...described, views: { ...described.views, query: [[]] } };
  expect(() => parseManifest(faulty)).toThrow(/views\.query\.0/);
});
