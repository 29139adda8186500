import { dot } from '../../common/vectors';
import {
  listModels,
  readActiveModel,
  readAnsweringState,
  readModelFile,
  saveModel,
  setActiveModel,
  type AnsweringState,
} from '../../store/library/models';
import { LEAST_AGREEMENT, leastSideFor, loadEmbedder, type Embedder } from '../../vision/embedding/embedder';
import { BUILT_IN, type BuiltInModel } from '../../vision/embedding/built-in-models';
import { modelIdOf, type ModelManifest } from '../../vision/embedding/manifest';
import type { RuntimeOptions } from '../../vision/runtime/runtime';
import { EngineError } from '../threads/errors';
import { builtInModels, ruleFor } from '../model-choice';
import { builtInBytes, builtInSegmenter, earlierModelBytes, KNOWN_ANSWER } from './built-in-model';
import { report, wasmRuntime } from './setup';

const loaded = new Map<string, Promise<Embedder>>();
let lastToAnswer: Embedder | undefined;

function cosine(a: Float32Array, b: Float32Array): number {
  return dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b));
}

/** Undefined for a model that is gone, or whose preprocessing this version no longer has. */
export async function runnableManifest(id: string): Promise<ModelManifest | undefined> {
  if (id === BUILT_IN.id) return BUILT_IN.manifest;
  const stored = (await listModels()).find((model) => model.id === id);
  return stored && modelIdOf(stored.manifest) === id ? stored.manifest : undefined;
}

/** An app update takes the old file away, yet the old model must answer until the new one is ready. */
export async function rememberBuiltInModel(): Promise<void> {
  const known = await builtInModels.read();
  if (known.at(-1) === BUILT_IN.id) return;
  const bytes = await builtInBytes();
  try {
    await saveModel(BUILT_IN, bytes);
    await builtInModels.write([...known.filter((id) => id !== BUILT_IN.id), BUILT_IN.id]);
  } catch {
    // A full disk must not stop scanning. The store has raised it, and the next start tries again.
  }
}

/** Stores it as an update from its own version would have left it. */
export async function fetchEarlierModel(model: BuiltInModel): Promise<void> {
  if (await runnableManifest(model.id)) return;
  await saveModel(model, await earlierModelBytes(model.manifest));
  await builtInModels.write([model.id, ...(await builtInModels.read())]);
}

export async function openModel(id: string, runtime: RuntimeOptions): Promise<Embedder> {
  const manifest = await runnableManifest(id);
  const [modelBytes, segmenter] = await Promise.all([
    id === BUILT_IN.id ? builtInBytes() : readModelFile(id),
    // Scans on the GPU are told by WASM where the leather is.
    runtime.backend === 'webgpu' ? undefined : builtInSegmenter(),
  ]);
  if (!manifest || !modelBytes)
    throw new EngineError('engine-model-missing', 'The model is not on this device');
  return loadEmbedder({ manifest, modelBytes, segmenter, ...runtime });
}

/** Also warms the model up. Some browsers have computed rubbish with SIMD, and said nothing. */
export async function checkKnownAnswer(embedder: Embedder): Promise<void> {
  const answer = await embedder.knownAnswer();
  if (embedder.modelId !== BUILT_IN.id || cosine(answer, KNOWN_ANSWER) >= LEAST_AGREEMENT) return;
  throw new EngineError('engine-wrong-answer', 'This browser computes the model wrongly');
}

async function load(id: string): Promise<Embedder> {
  try {
    const embedder = await openModel(id, wasmRuntime());
    await checkKnownAnswer(embedder);
    return embedder;
  } catch (error) {
    loaded.delete(id);
    throw error;
  }
}

/** On WASM, and kept warm. */
export function embedderFor(id: string): Promise<Embedder> {
  if (!loaded.has(id)) loaded.set(id, load(id));
  return loaded.get(id)!;
}

export async function unloadAllBut(ids: string[]): Promise<void> {
  for (const [id, embedder] of loaded) {
    if (ids.includes(id)) continue;
    loaded.delete(id);
    if (lastToAnswer?.modelId === id) lastToAnswer = undefined;
    await (await embedder).dispose();
  }
}

/** Read afresh for every call, since another tab may have switched. */
export async function activeModelId(state?: AnsweringState): Promise<string> {
  const id = state?.activeId ?? (await readActiveModel());
  if (id && (loaded.has(id) || (await runnableManifest(id)))) return id;
  await setActiveModel(BUILT_IN.id, ruleFor(BUILT_IN.manifest));
  return BUILT_IN.id;
}

export async function answeringEmbedder(state?: AnsweringState): Promise<Embedder> {
  const embedder = await embedderFor(await activeModelId(state));
  const { modelId: id, manifest } = embedder;
  if (lastToAnswer !== embedder) {
    lastToAnswer = embedder;
    const builtIn = id === BUILT_IN.id || (await builtInModels.read()).includes(id);
    report({
      model: { id, name: manifest.name, dimensions: manifest.output.dimensions, builtIn },
      leastSide: leastSideFor(manifest),
      backend: 'wasm',
    });
  }
  return embedder;
}

export interface Answering {
  embedder: Embedder;
  state: AnsweringState;
}

/**
 * A change to the library reaches a running camera within this time, sooner than the next piece can be laid down.
 * Asking the database for every frame took about a twentieth of the frame's time in a profile.
 */
const FRAME_STATE_MILLISECONDS = 400;

let lastRead: { answering: Answering; at: number } | undefined;

export async function readAnswering(): Promise<Answering> {
  const at = performance.now();
  const state = await readAnsweringState();
  lastRead = { answering: { embedder: await answeringEmbedder(state), state }, at };
  return lastRead.answering;
}

/**
 * For a camera's frames. Begins `work` with the model that answered last, while the database says whether it
 * still does, unless it has just said so.
 */
export async function withAnswering<Result>(
  work: (embedder: Embedder) => Promise<Result>,
): Promise<Answering & { result: Result }> {
  const expected = lastToAnswer;
  const recent = lastRead && performance.now() - lastRead.at < FRAME_STATE_MILLISECONDS && lastRead.answering;
  if (recent && recent.embedder === expected) return { ...recent, result: await work(expected) };
  const [{ embedder, state }, result] = await Promise.all([readAnswering(), expected && work(expected)]);
  return { embedder, state, result: embedder === expected ? result! : await work(embedder) };
}
