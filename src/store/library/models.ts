import type { MatchingSettings, Rule } from '../../matching/types';
import { edit } from '../../pack/edits';
import { settingsOf } from '../../pack/library';
import type { ModelManifest } from '../../vision/embedding/manifest';
import { requireAdmin } from '../accounts/access';
import { db } from '../database';
import {
  defineState,
  increment,
  libraryRevision,
  readTogether,
  settingsRecord,
  vectorRevision,
} from '../state';
import { transact } from '../transaction';

export interface StoredModel {
  id: string;
  manifest: ModelManifest;
}

/** The admin's choice among the stored models; null is the built-in one. */
export const chosenModel = defineState<string | null>('chosen-model', null);

/** The model that answers scans. It trails the choice until the library is re-embedded. */
const activeModel = defineState<string | null>('active-model', null);

export const readChosenModel = chosenModel.read;
export const readActiveModel = activeModel.read;

export interface AnsweringState {
  activeId: string | null;
  /** Of the vectors. */
  revision: number;
  settings: MatchingSettings;
}

/** Read for every scan, as a notice from another tab could arrive after it. */
export async function readAnsweringState(): Promise<AnsweringState> {
  const [activeId, revision, settings] = await readTogether(activeModel, vectorRevision, settingsRecord);
  return { activeId, revision, settings: settingsOf(settings) };
}

export async function listModels(): Promise<StoredModel[]> {
  return (await db.models.toArray()).map(({ key, value }) => ({ id: key, manifest: value as ModelManifest }));
}

export async function readModelFile(id: string): Promise<Uint8Array<ArrayBuffer> | undefined> {
  return (await db.modelFiles.get(id))?.value as Uint8Array<ArrayBuffer> | undefined;
}

/** Unguarded: the engine also keeps the built-in model, to answer with after an update replaces it. */
export async function saveModel({ id, manifest }: StoredModel, file: Uint8Array<ArrayBuffer>): Promise<void> {
  await transact([db.models, db.modelFiles], async () => {
    await db.models.put({ key: id, value: manifest });
    await db.modelFiles.put({ key: id, value: file });
  });
}

export async function deleteModel(id: string): Promise<void> {
  await transact([db.models, db.modelFiles], async () => {
    await db.models.delete(id);
    await db.modelFiles.delete(id);
  });
}

export async function chooseModel(id: string | null): Promise<void> {
  await requireAdmin();
  await transact([db.state], () => chosenModel.write(id));
}

/** `rule` is the one that suits the model. Cutoffs set for another rule mean nothing under it. */
export async function setActiveModel(id: string, rule?: Rule): Promise<void> {
  await transact([db.state], async () => {
    if ((await activeModel.read()) === id) return;
    await activeModel.write(id);
    const settings = await settingsRecord.read();
    if (rule && rule !== settings.rule) {
      await settingsRecord.write(edit(settings, { rule, threshold: null, margin: null }));
      await increment(libraryRevision);
    }
    await increment(vectorRevision);
  });
}
