import { UNNAMED_MODEL } from '../pack/leathermatch';
import { requireAdmin } from '../store/accounts/access';
import {
  dropEmbeddings,
  listUnembedded,
  readEmbeddings,
  type UnembeddedReference,
} from '../store/library/embeddings';
import {
  chooseModel,
  deleteModel,
  listModels,
  readActiveModel,
  saveModel,
  setActiveModel,
} from '../store/library/models';
import { modelIdOf, type ModelManifest } from '../vision/embedding/manifest';
import type { ModelChoices } from '../vision/embedding/presets';
import { acceptedModel, builtInModels, isLeatherMatch, readWantedModel, ruleFor } from './model-choice';
import { status } from './status';
import { LONG_PATIENCE, restart, run, type RunOptions } from './supervisor';
import type { ModelFacts, ModelTrial } from './worker/own-model';

export interface InstalledModel {
  id: string;
  manifest: ModelManifest;
  /** `earlier` came with an earlier version of the app; `own` was loaded by an admin. */
  origin: 'built-in' | 'earlier' | 'own';
  answering: boolean;
  wanted: boolean;
}

export interface SwitchPreview {
  reEmbedded: number;
  /** References with neither this model's vectors nor a photo. */
  leftOut: number;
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

export function inspectModel(file: File): Promise<ModelFacts> {
  return run((worker) => worker.inspectModel(file), FOR_A_STRANGE_MODEL);
}

export function testModel(file: File, choices: ModelChoices): Promise<ModelTrial> {
  return run((worker) => worker.tryModel(file, choices), FOR_A_STRANGE_MODEL);
}

/** Keeps a model that has passed `testModel` on this device, without switching to it. */
export async function installModel(file: File, manifest: ModelManifest): Promise<void> {
  await requireAdmin();
  await saveModel({ id: modelIdOf(manifest), manifest }, new Uint8Array(await file.arrayBuffer()));
}

/** The references for which this model would find no vectors, its own or LeatherMatch-AI's. */
async function lackingFor(manifest: ModelManifest): Promise<UnembeddedReference[]> {
  const lacking = await listUnembedded(modelIdOf(manifest));
  if (!isLeatherMatch(manifest)) return lacking;
  const unnamed = (await readEmbeddings(UNNAMED_MODEL)).references;
  const fitting = unnamed.filter(({ embedding }) => embedding.dimensions === manifest.output.dimensions);
  const adopted = new Set(fitting.map(({ id }) => id));
  return lacking.filter(({ id }) => !adopted.has(id));
}

export async function previewSwitch(manifest: ModelManifest): Promise<SwitchPreview> {
  const lacking = await lackingFor(manifest);
  const reEmbedded = lacking.filter(({ hasPhoto }) => hasPhoto).length;
  return { reEmbedded, leftOut: lacking.length - reEmbedded };
}

/** The present model answers until the library has been re-embedded in the background. */
export async function switchToModel(manifest: ModelManifest): Promise<void> {
  const id = modelIdOf(manifest);
  await acceptedModel.write(id);
  await chooseModel(id === (await builtInModels.read()).at(-1) ? null : id);
  if (status().state !== 'failed') return;
  // A model that cannot start has no answers to go on giving.
  await setActiveModel(id, ruleFor(manifest));
  await restart();
}

export async function removeModel(id: string): Promise<void> {
  await requireAdmin();
  await dropEmbeddings(id);
  await deleteModel(id);
}
