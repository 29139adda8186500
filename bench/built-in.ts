import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import segmenter from '../models/finder.json';
import { BUILT_IN } from '../src/vision/embedding/built-in-models';
import { loadEmbedder, type Embedder } from '../src/vision/embedding/embedder';
import { NODE_RUNTIME } from '../src/vision/runtime/node-runtime';

export function loadBuiltIn(): Promise<Embedder> {
  const read = (file: string): Uint8Array<ArrayBuffer> => new Uint8Array(readFileSync(join('models', file)));
  const { manifest } = BUILT_IN;
  return loadEmbedder({
    manifest,
    modelBytes: read(manifest.file),
    segmenter: { ...segmenter, bytes: read(segmenter.file) },
    ...NODE_RUNTIME,
  });
}
