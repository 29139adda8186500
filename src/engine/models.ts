import { requireAdmin } from '../store/access';
import { dropEmbeddings, listUnembedded } from '../store/embeddings';
import {
  chooseModel,
  deleteModel,
  listModels,
  readActiveModel,
  saveModel,
  setActiveModel,
} from '../store/models';
import { modelIdOf, type ModelManifest } from '../vision/manifest';
import type { ModelChoices } from '../vision/presets';
import { acceptedModel, builtInModels, readWantedModel } from './model-choice';
import { status } from './status';
import { LONG_PATIENCE, restart, run, type RunOptions } from './supervisor';

export interface InstalledModel {
  id: string;
  manifest: ModelManifest;
  /** `earlier` came with an earlier version of the app; `own` was loaded by an admin. */
  origin: 'built-in' | 'earlier' | 'own';
  answering: boolean;
  wanted: boolean;
}

/** A model file that has passed its test. */
export interface TestedModel {
  file: File;
  manifest: ModelManifest;
  milliseconds: number;
}

const FOR_A_STRANGE_MODEL: RunOptions = { priority: 'teaching', patience: LONG_PATIENCE };

/** A store query, so it can be watched. The built-in model comes first. */
export async function installedModels(): Promise<InstalledModel[]> {
  const [stored, builtIn, active, wanted] = await Promise.all([
    listModels(),
    builtInModels.read(),
    readActiveModel(),
    readWantedModel(),
  ]);
  return stored
    .toSorted((a, b) => builtIn.indexOf(b.id) - builtIn.indexOf(a.id))
    .map(({ id, manifest }) => ({
      id,
      manifest,
      origin: id === builtIn.at(-1) ? 'built-in' : builtIn.includes(id) ? 'earlier' : 'own',
      answering: id === active,
      wanted: id === wanted,
    }));
}

/** Reads tensor names and sizes from an ONNX file. `choices` holds what the file cannot say. */
export function inspectModel(file: File, choices: ModelChoices): Promise<ModelManifest> {
  return run((worker) => worker.inspectModel(file, choices), FOR_A_STRANGE_MODEL);
}

export async function testModel(file: File, manifest: ModelManifest): Promise<TestedModel> {
  const milliseconds = await run((worker) => worker.tryModel(file, manifest), FOR_A_STRANGE_MODEL);
  return { file, manifest, milliseconds };
}

/** Keeps the model on this device without switching to it, and gives its id. */
export async function installModel({ file, manifest }: TestedModel): Promise<string> {
  await requireAdmin();
  const id = modelIdOf(manifest);
  await saveModel({ id, manifest }, new Uint8Array(await file.arrayBuffer()));
  return id;
}

/** How many references a switch to this model would re-embed, and how many it would leave out. */
export async function previewSwitch(
  manifest: ModelManifest,
): Promise<{ reEmbedded: number; leftOut: number }> {
  const lacking = await listUnembedded(modelIdOf(manifest));
  const reEmbedded = lacking.filter(({ hasPhoto }) => hasPhoto).length;
  return { reEmbedded, leftOut: lacking.length - reEmbedded };
}

/** The present model answers until the library has been re-embedded in the background. */
export async function switchToModel(id: string): Promise<void> {
  await acceptedModel.write(id);
  await chooseModel(id === (await builtInModels.read()).at(-1) ? null : id);
  if (status().state !== 'failed') return;
  // A model that cannot start has no answers to go on giving.
  await setActiveModel(id);
  await restart();
}

export async function removeModel(id: string): Promise<void> {
  await requireAdmin();
  await dropEmbeddings(id);
  await deleteModel(id);
}
