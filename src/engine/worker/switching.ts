import { UNNAMED_MODEL } from '../../pack/leathermatch';
import { adoptEmbeddings, dropEmbeddings, readVectorRevision } from '../../store/library/embeddings';
import { deleteModel, setActiveModel } from '../../store/library/models';
import { definePreference } from '../../store/preferences';
import { bestEarlierModel, BUILT_IN, EARLIER_MODELS } from '../../vision/embedding/built-in-models';
import { acceptedModel, builtInModels, isLeatherMatch, readWantedModel, ruleFor } from '../model-choice';
import type { Gap } from '../types';
import {
  activeModelId,
  answeringEmbedder,
  embedderFor,
  fetchEarlierModel,
  runnableManifest,
  unloadAllBut,
} from './models';
import { coverageOf, type Coverage } from './re-embedding';
import { report } from './setup';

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

/** A light pack of an earlier built-in model is answered by that model, wherever it is imported. */
async function planForEarlierModel(now: Coverage): Promise<UpkeepPlan | undefined> {
  const coverages = new Map<string, Coverage>();
  for (const { id } of EARLIER_MODELS) coverages.set(id, await coverageOf(id));
  const usable = ({ total, gap }: Coverage): number => total - gap.references;
  const model = bestEarlierModel((id) => usable(coverages.get(id)!), usable(now));
  if (!model) return undefined;
  const earlier = coverages.get(model.id)!;
  // Said first, because the download fails offline.
  report({ gap: now.gap });
  await fetchEarlierModel(model);
  if (earlier.pending.length > 0) return planFor({ ...earlier, gap: now.gap });
  await embedderFor(model.id);
  await setActiveModel(model.id);
  return planFor(earlier, (await coverageOf(BUILT_IN.id)).gap);
}

/** Stays with the answering model, unless an earlier one can use more of the library. */
async function planToStay(now: Coverage, heldUpdate: Gap | null = null): Promise<UpkeepPlan> {
  const mayTurnBack =
    now.gap.references > 0 &&
    (await readWantedModel()) === BUILT_IN.id &&
    (await acceptedModel.read()) !== BUILT_IN.id;
  return (mayTurnBack ? await planForEarlierModel(now) : undefined) ?? planFor(now, heldUpdate);
}

async function makePlan(active: string, wanted: string): Promise<UpkeepPlan> {
  await adoptUnnamedVectors(wanted);
  if (wanted === active) return planToStay(await coverageOf(active));
  const [now, next] = await Promise.all([coverageOf(active), coverageOf(wanted)]);
  if (next.pending.length > 0) return planFor({ ...next, gap: now.gap });
  // An app update must not silence a tablet that holds a light pack, which has no photos to re-embed.
  const losesReferences = next.gap.references > now.gap.references;
  if (losesReferences && (await acceptedModel.read()) !== wanted) return planToStay(now, next.gap);
  await switchModel(active, wanted);
  return planFor(next);
}

async function readSituation(): Promise<{ active: string; wanted: string; key: string; known?: UpkeepPlan }> {
  const [active, choice, accepted, last] = await Promise.all([
    activeModelId(),
    readWantedModel(),
    acceptedModel.read(),
    settled.read(),
  ]);
  const wanted = choice && (await runnableManifest(choice)) ? choice : active;
  const key = [await readVectorRevision(), active, wanted, accepted].join(' ');
  return { active, wanted, key, known: last?.key === key ? last.plan : undefined };
}

/** For a start, since upkeep does not get its turn for as long as someone is scanning. */
export async function reportKnownGaps(): Promise<void> {
  const { known } = await readSituation();
  if (known) report({ gap: known.gap, heldUpdate: known.heldUpdate });
}

/** What is left to re-embed. Once nothing is, the wanted model takes over from the answering one. */
export async function planUpkeep(): Promise<UpkeepPlan> {
  const { active, wanted, key, known } = await readSituation();
  const plan = known ?? (await makePlan(active, wanted));
  await unloadAllBut([(await answeringEmbedder()).modelId, wanted, plan.modelId]);
  if (!known && plan.pending.length === 0) await settled.write({ key, plan });
  return plan;
}
