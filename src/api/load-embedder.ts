import { describeModel } from '../vision/embedding/custom-model';
import { loadEmbedder, type Embedder } from '../vision/embedding/embedder';
import type { BuiltInModel } from '../vision/embedding/built-in-models';
import { testEmbedder } from '../vision/embedding/model-test';
import { LEATHERMATCH, NORMALISATIONS } from '../vision/embedding/presets';
import { checkModelSize, type RuntimeOptions } from '../vision/runtime/runtime';
import { apiError } from './errors';
import { bytesOf, openFile, type Platform } from './platform';
import type { ModelOptions } from './types';

export interface LoadedModel {
  embedder: Embedder;
  /** Only the caller's own model can be the one behind a pattern_database.json. */
  isOwn: boolean;
  /** Loads an earlier built-in model on first use, for its light packs. */
  earlier(model: BuiltInModel): Promise<Embedder>;
  dispose(): Promise<void>;
}

function withEarlierModels(
  platform: Platform,
  runtime: RuntimeOptions,
  model: Pick<LoadedModel, 'embedder' | 'isOwn'>,
): LoadedModel {
  const earlier = new Map<string, Promise<Embedder>>();
  async function load({ id, manifest }: BuiltInModel): Promise<Embedder> {
    try {
      const [{ segmenter }, modelBytes] = await Promise.all([
        platform.builtInModel(),
        platform.earlierModelBytes(manifest),
      ]);
      return await loadEmbedder({ manifest, modelBytes, segmenter, ...runtime });
    } catch (error) {
      earlier.delete(id);
      throw error;
    }
  }
  return {
    ...model,
    earlier(wanted) {
      if (!earlier.has(wanted.id)) earlier.set(wanted.id, load(wanted));
      return earlier.get(wanted.id)!;
    },
    async dispose() {
      await model.embedder.dispose();
      for (const embedder of earlier.values()) await (await embedder).dispose();
    },
  };
}

function checkOptions({ onnx, threads, ...description }: ModelOptions): void {
  if (threads !== undefined && !(Number.isInteger(threads) && threads >= 1 && threads <= 64)) {
    throw apiError('wrong-argument', { argument: 'threads', expected: 'a whole number from 1 to 64' });
  }
  const [stray] = Object.entries(description).find(([, value]) => value !== undefined) ?? [];
  if (stray && onnx === undefined)
    throw apiError('wrong-argument', { argument: stray, expected: 'given with onnx' });
}

/** The built-in model, or the caller's own once it has passed its test. */
export async function loadChosenModel(platform: Platform, options: ModelOptions): Promise<LoadedModel> {
  checkOptions(options);
  const { onnx, normalisation = 'none', fit = LEATHERMATCH.fit, layout, size, output } = options;
  const runtime = { ...platform.runtime, threads: options.threads ?? platform.runtime.threads };
  if (onnx === undefined) {
    const embedder = await loadEmbedder({ ...(await platform.builtInModel()), ...runtime });
    return withEarlierModels(platform, runtime, { embedder, isOwn: false });
  }
  const scaling = typeof normalisation === 'string' ? NORMALISATIONS[normalisation] : normalisation;
  if (!Array.isArray(scaling?.mean) || !Array.isArray(scaling.deviation)) {
    const expected = 'none, imagenet, clip or lists of mean and deviation';
    throw apiError('wrong-argument', { argument: 'normalisation', expected });
  }
  const file = await openFile(platform, onnx, 'The model');
  checkModelSize(file.size, file.name);
  const bytes = await bytesOf(file);
  const choices = { ...scaling, fit, layout, side: size, output };
  const manifest = await describeModel({ name: file.name.replace(/.*[/\\]/s, ''), bytes }, choices, runtime);
  const embedder = await loadEmbedder({ manifest, modelBytes: bytes, ...runtime });
  try {
    await testEmbedder(embedder);
  } catch (error) {
    await embedder.dispose();
    throw error;
  }
  return withEarlierModels(platform, runtime, { embedder, isOwn: true });
}
