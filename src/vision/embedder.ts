import { sha256Hex } from '../common/bytes';
import type { Embedding } from '../common/embedding';
import { colourOf } from './colour';
import { modelIdOf, type ModelInput, type ModelManifest, type View } from './manifest';
import { modelError } from './model-error';
import type { Raster } from './raster';
import { openSession, type RuntimeOptions } from './runtime';
import { toTensor, viewsOf } from './views';

/** `frame` is the first query view alone. */
export type Purpose = 'reference' | 'query' | 'frame';

export interface EmbedOptions {
  /** Shown the embedding of the first view alone. True makes that the result, and saves the other views. */
  isEnough?: (firstView: Embedding) => boolean;
  /** Turns every view, so that frames of one piece differ. Ignored unless references are turned too. */
  quarterTurns?: number;
}

export interface EmbedderOptions extends RuntimeOptions {
  manifest: ModelManifest;
  modelBytes: Uint8Array<ArrayBuffer>;
}

export interface Embedder {
  readonly modelId: string;
  readonly manifest: ModelManifest;
  /** Takes the whole photo: the manifest says whether it is cropped or squashed. */
  embed(raster: Raster, purpose: Purpose, options?: EmbedOptions): Promise<Embedding>;
  /** The unit vector of a fixed made-up picture, to compare back ends and devices. */
  knownAnswer(): Promise<Float32Array>;
  dispose(): Promise<void>;
}

export function shapeOf({ layout, channels, height, width }: ModelInput): number[] {
  return layout === 'chw' ? [1, channels, height, width] : [1, height, width, channels];
}

function knownPicture(input: ModelInput): Float32Array {
  const plane = Float32Array.from({ length: input.width * input.height }, (_, i) => {
    const [x, y] = [i % input.width, Math.floor(i / input.width)];
    return (((x * x * 3 + y * y * 5 + x * y * 7 + (x >> 3) * (y >> 2) * 11) % 251) / 250) * 255;
  });
  return toTensor(
    Array.from({ length: input.channels }, () => plane),
    input,
  );
}

export async function loadEmbedder({ manifest, modelBytes, ...runtime }: EmbedderOptions): Promise<Embedder> {
  const { file, input, output, views } = manifest;
  const { dimensions } = output;
  if ((await sha256Hex(modelBytes)) !== manifest.sha256) {
    throw modelError('model-altered', `${file} is not the file that its manifest describes`, { file });
  }
  const session = await openSession(modelBytes, file, runtime);
  const modelId = modelIdOf(manifest);
  const groups: Record<Purpose, View[][]> = { ...views, frame: [[views.query[0]![0]!]] };
  const toleratesTurns = views.reference.flat().some(({ angle }) => angle !== 0);

  function toUnit(vector: Float32Array): Float32Array {
    const length = Math.sqrt(vector.reduce((sum, value) => sum + value * value, 0));
    if (vector.length !== dimensions || !Number.isFinite(length) || length === 0) {
      throw modelError('model-bad-vectors', `${file} did not give ${dimensions} usable numbers`, { file });
    }
    return vector.map((value) => value / length);
  }

  // One picture a run: on WASM a batch is no faster, and many exported models accept nothing else.
  async function run(data: Float32Array): Promise<Float32Array> {
    return toUnit(await session.run({ name: input.name, shape: shapeOf(input), data }, output.name));
  }

  async function embed(
    raster: Raster,
    purpose: Purpose,
    { isEnough, quarterTurns = 0 }: EmbedOptions = {},
  ): Promise<Embedding> {
    const turn = toleratesTurns ? 90 * quarterTurns : 0;
    const render = viewsOf(raster, input);
    const tensorOf = ({ angle, zoom }: View): Float32Array => render({ angle: (angle + turn) % 360, zoom });
    const facts = { modelId, dimensions, colour: colourOf(raster) };
    const firstView = groups[purpose][0]![0]!;
    const first = await run(tensorOf(firstView));
    if (isEnough?.({ ...facts, vectors: first })) return { ...facts, vectors: first };
    const vectors = new Float32Array(groups[purpose].length * dimensions);
    for (const [index, group] of groups[purpose].entries()) {
      const sum = new Float32Array(dimensions);
      for (const view of group) {
        const vector = view === firstView ? first : await run(tensorOf(view));
        vector.forEach((value, i) => (sum[i]! += value));
      }
      vectors.set(toUnit(sum), index * dimensions);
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
    knownAnswer: () => inTurn(() => run(knownPicture(input))),
    dispose: () => (disposal ??= inTurn(() => session.release())),
  };
}
