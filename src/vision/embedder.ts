import type { Embedding } from '../common/embedding';
import { colourOf } from './colour';
import { modelIdOf, type ModelManifest, type View } from './manifest';
import { modelError } from './model-error';
import { openNetwork, toUnit, type Network } from './network';
import type { Raster } from './raster';
import type { RuntimeOptions } from './runtime';
import { viewsOf } from './views';

/** Of two vectors that should be the same. Sound arithmetic differs between devices by far less. */
export const LEAST_AGREEMENT = 0.999;

/** `frame` is the first query view alone. */
export type Purpose = 'reference' | 'query' | 'frame';

export interface EmbedOptions {
  /** Shown the embedding of the first view alone. True makes that the result, and saves the other views. */
  isEnough?: (firstView: Embedding) => boolean;
  /** Turns every view, so that frames of one piece differ. Ignored unless references are turned too. */
  quarterTurns?: number;
}

/** A smaller network that was taught the model's vectors. It reads a first view that may be the only one. */
export interface QuickTwin {
  file: string;
  sha256: string;
  /** Its known answer. */
  embedding: number[];
  bytes: Uint8Array<ArrayBuffer>;
}

export interface EmbedderOptions extends RuntimeOptions {
  manifest: ModelManifest;
  modelBytes: Uint8Array<ArrayBuffer>;
  quick?: QuickTwin;
}

export interface Embedder {
  readonly modelId: string;
  readonly manifest: ModelManifest;
  /** Takes the whole photo: the manifest says whether it is cropped or squashed. */
  embed(raster: Raster, purpose: Purpose, options?: EmbedOptions): Promise<Embedding>;
  knownAnswer: Network['knownAnswer'];
  dispose(): Promise<void>;
}

/** It is also run once: that warms it up, and a device that computes it wrongly does without it. */
async function openQuick(
  { bytes, file, sha256, embedding }: QuickTwin,
  manifest: ModelManifest,
  runtime: RuntimeOptions,
): Promise<Network | undefined> {
  const network = await openNetwork({ ...manifest, file, sha256 }, bytes, runtime);
  const answer = await network.knownAnswer().catch(() => new Float32Array());
  if (answer.reduce((sum, value, i) => sum + value * embedding[i]!, 0) >= LEAST_AGREEMENT) return network;
  await network.release();
  return undefined;
}

export async function loadEmbedder({
  manifest,
  modelBytes,
  quick,
  ...runtime
}: EmbedderOptions): Promise<Embedder> {
  const { input, views } = manifest;
  const { dimensions } = manifest.output;
  const full = await openNetwork(manifest, modelBytes, runtime);
  const twin = await (quick && openQuick(quick, manifest, runtime))?.catch(async (error: unknown) => {
    await full.release();
    throw error;
  });
  const modelId = modelIdOf(manifest);
  const toleratesTurns = views.reference.flat().some(({ angle }) => angle !== 0);

  async function embed(
    raster: Raster,
    purpose: Purpose,
    { isEnough, quarterTurns = 0 }: EmbedOptions = {},
  ): Promise<Embedding> {
    const turn = toleratesTurns ? 90 * quarterTurns : 0;
    const render = viewsOf(raster, input);
    const tensorOf = ({ angle, zoom }: View): Float32Array => render({ angle: (angle + turn) % 360, zoom });
    const facts = { modelId, dimensions, colour: colourOf(raster) };
    const groups = views[purpose === 'frame' ? 'query' : purpose];
    const firstView = groups[0]![0]!;
    const firstTensor = tensorOf(firstView);
    const firstReader = purpose === 'frame' || isEnough ? (twin ?? full) : full;
    const look = { ...facts, vectors: await firstReader.run(firstTensor) };
    if (purpose === 'frame' || isEnough?.(look)) return look;
    // The twin's vector is left out of a doubtful scan: averaged in, it lets more strangers through.
    const first = firstReader === full ? look.vectors : await full.run(firstTensor);
    const vectors = new Float32Array(groups.length * dimensions);
    for (const [index, group] of groups.entries()) {
      const sum = new Float32Array(dimensions);
      for (const view of group) {
        const vector = view === firstView ? first : await full.run(tensorOf(view));
        vector.forEach((value, i) => (sum[i]! += value));
      }
      vectors.set(toUnit(sum, manifest), index * dimensions);
    }
    return { ...facts, vectors };
  }

  // The runtime does not survive overlapping runs, nor a release in the middle of one.
  let last: Promise<unknown> = Promise.resolve();
  let disposal: Promise<void> | undefined;
  function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    if (disposal) return Promise.reject(modelError('model-disposed', 'The model has been disposed of'));
    const result = last.then(work);
    last = result.catch(() => undefined);
    return result;
  }

  return {
    modelId,
    manifest,
    embed: (raster, purpose, options) => inTurn(() => embed(raster, purpose, options)),
    knownAnswer: () => inTurn(full.knownAnswer),
    dispose: () =>
      (disposal ??= inTurn(async () => {
        await twin?.release();
        await full.release();
      })),
  };
}
