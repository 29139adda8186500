import { UNNAMED_MODEL } from '../../pack/leathermatch';
import { adoptEmbeddings, dropEmbeddings, readVectorRevision } from '../../store/embeddings';
import { deleteModel, setActiveModel } from '../../store/models';
import { definePreference } from '../../store/preferences';
import { acceptedModel, builtInModels, isLeatherMatch, readWantedModel, ruleFor } from '../model-choice';
import type { Gap } from '../types';
import { activeModelId, answeringEmbedder, embedderFor, runnableManifest, unloadAllBut } from './models';
import { coverageOf, type Coverage } from './re-embedding';

export interface UpkeepPlan extends Pick<Coverage, 'modelId' | 'pending' | 'total'> {
  gap: Gap | null;
  heldUpdate: Gap | null;
}

/** The last plan that left nothing to do. It spares each start a walk through the whole library. */
const settled = definePreference<{ key: string; plan: UpkeepPlan } | null>('settled-upkeep', null);

/** A pattern_database.json names no model. It belongs to the one that fits it, whichever arrives first. */
async function adoptUnnamedVectors(modelId: string): Promise<void> {
  const manifest = await runnableManifest(modelId);
  if (manifest && isLeatherMatch(manifest))
    await adoptEmbeddings(UNNAMED_MODEL, modelId, manifest.output.dimensions);
}

async function switchModel(from: string, to: string): Promise<void> {
  // Loading it first means that a model which cannot run here never takes over.
  const { manifest } = await embedderFor(to);
  await setActiveModel(to, ruleFor(manifest));
  await dropEmbeddings(from);
  const builtIn = await builtInModels.read();
  if (!builtIn.slice(0, -1).includes(from)) return;
  await deleteModel(from);
  await builtInModels.write(builtIn.filter((id) => id !== from));
}

function planFor({ gap, ...work }: Coverage, heldUpdate: Gap | null = null): UpkeepPlan {
  return { ...work, gap: gap.references > 0 ? gap : null, heldUpdate };
}

async function makePlan(active: string, wanted: string): Promise<UpkeepPlan> {
  await adoptUnnamedVectors(wanted);
  if (wanted === active) return planFor(await coverageOf(active));
  const [now, next] = await Promise.all([coverageOf(active), coverageOf(wanted)]);
  if (next.pending.length > 0) return planFor({ ...next, gap: now.gap });
  // An app update must not silence a tablet that holds a light pack, which has no photos to re-embed.
  const losesReferences = next.gap.references > now.gap.references;
  if (losesReferences && (await acceptedModel.read()) !== wanted) return planFor(now, next.gap);
  await switchModel(active, wanted);
  return planFor(next);
}

/** What is left to re-embed. Once nothing is, the wanted model takes over from the answering one. */
export async function planUpkeep(): Promise<UpkeepPlan> {
  const [active, choice] = await Promise.all([activeModelId(), readWantedModel()]);
  const wanted = choice && (await runnableManifest(choice)) ? choice : active;
  const key = [await readVectorRevision(), active, wanted, await acceptedModel.read()].join(' ');
  const known = await settled.read();
  const plan = known?.key === key ? known.plan : await makePlan(active, wanted);
  await unloadAllBut([(await answeringEmbedder()).modelId, wanted]);
  if (known?.key !== key && plan.pending.length === 0) await settled.write({ key, plan });
  return plan;
}
