import { availableParallelism } from 'node:os';
import segmenter from '../../models/finder.json';
import { BUILT_IN } from '../vision/embedding/built-in-models';
import { NODE_RUNTIME } from '../vision/runtime/node-runtime';
import { locate } from './node-files';
import { decodePhoto } from './node-photos';
import { bytesOf, type Platform } from './platform';

/** Two folders up both here and in lib/. */
const MODELS = new URL('../../models/', import.meta.url);

/** The runtime's threads spin while they wait, so one core is left for decoding and for other programs. */
const THREADS = Math.max(1, Math.min(4, availableParallelism() - 1));

async function readModelFile(name: string): Promise<Uint8Array<ArrayBuffer>> {
  return bytesOf(await locate(new URL(name, MODELS)));
}

export const nodePlatform: Platform = {
  runtime: { ...NODE_RUNTIME, threads: THREADS },
  locate,
  decodePhoto,
  async builtInModel() {
    const { manifest } = BUILT_IN;
    const [modelBytes, bytes] = await Promise.all([
      readModelFile(manifest.file),
      readModelFile(segmenter.file),
    ]);
    return { manifest, modelBytes, segmenter: { ...segmenter, bytes } };
  },
  earlierModelBytes: ({ file }) => readModelFile(file),
};
