import type { Embedding } from '../../common/embedding';
import { GrainmatchError } from '../../common/error';
import { agreementOf } from '../../vision/embedding/agreement';
import {
  LEAST_AGREEMENT,
  type Embedder,
  type EmbedOptions,
  type Purpose,
} from '../../vision/embedding/embedder';
import type { Raster } from '../../vision/pixels/raster';
import type { Backend } from '../../vision/runtime/runtime';
import { FULL_MASK } from '../../vision/segmentation/windows';
import type { GpuTrial } from '../types';
import { madeUpPicture, medianTimes } from './measuring';
import { activeModelId, embedderFor, openModel } from './models';
import { configure, report } from './setup';

/** The GPU must win clearly: it is the less dependable of the two. */
const CLEAR_WIN = 0.85;
/** A GPU this many times slower on its first warm run is not timed further. */
const HOPELESS = 10;
const TRIAL_ROUNDS = 7;

let gpu: Embedder | undefined;

interface Pair {
  wasm: Embedder;
  webgpu: Embedder;
}

async function openPair(): Promise<Pair> {
  const wasm = await embedderFor(await activeModelId());
  const webgpu = await openModel(wasm.modelId, { backend: 'webgpu', threads: 1 });
  return { wasm, webgpu };
}

function isRuntimeMissing(error: unknown): boolean {
  return error instanceof GrainmatchError && error.code === 'runtime-unavailable';
}

/** For a worker that does nothing else. Null when the WebGPU runtime could not be fetched. */
export async function tryGpu(threads: number): Promise<GpuTrial | null> {
  configure(threads);
  const pair = await openPair().catch((error: unknown) =>
    isRuntimeMissing(error) ? null : Promise.reject(error),
  );
  if (!pair) return null;
  const picture = madeUpPicture();
  const runOn = (backend: Backend) => () => pair[backend].embed(picture, 'frame', { mask: FULL_MASK });
  const runs = { wasm: runOn('wasm'), webgpu: runOn('webgpu') };
  const first = await medianTimes(runs, 1);
  const times = first.webgpu > HOPELESS * first.wasm ? first : await medianTimes(runs, TRIAL_ROUNDS);
  const speed = times.webgpu < CLEAR_WIN * times.wasm ? 'faster' : 'slower';
  // A GPU that has lost will never be given a photo.
  const agreement = await agreementOf(
    pair.wasm,
    pair.webgpu,
    picture,
    speed === 'slower' ? ['frame'] : undefined,
  );
  return { outcome: agreement >= LEAST_AGREEMENT ? speed : 'wrong', figures: { ...times, agreement } };
}

function replaceGpu(next: Embedder | undefined): void {
  gpu?.dispose().catch(() => undefined);
  gpu = next;
  report({ backend: next ? 'webgpu' : 'wasm' });
}

/** The agreement is checked at every start, since a driver can change under a remembered trial. */
export async function useGpu(wanted: boolean): Promise<void> {
  const pair = wanted ? await openPair().catch(() => undefined) : undefined;
  const agreement = pair && (await agreementOf(pair.wasm, pair.webgpu, madeUpPicture()).catch(() => 0));
  replaceGpu(pair?.webgpu);
  if (pair && !(agreement! >= LEAST_AGREEMENT)) replaceGpu(undefined);
}

/** A scan's vectors: from the GPU if it holds this model, and from WASM if it does not or fails. */
export async function embedScan(
  wasm: Embedder,
  raster: Raster,
  purpose: Purpose,
  options: EmbedOptions,
): Promise<Embedding> {
  if (gpu?.modelId === wasm.modelId) {
    try {
      return await gpu.embed(raster, purpose, options);
    } catch {
      replaceGpu(undefined);
      report({ gpuLost: true });
    }
  }
  return wasm.embed(raster, purpose, options);
}
