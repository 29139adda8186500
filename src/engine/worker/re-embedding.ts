import { decodePhoto } from '../../browser/decode-photo';
import type { Embedding } from '../../common/embedding';
import { GrainmatchError } from '../../common/error';
import { getEmbedding, listUnembedded, putEmbeddings } from '../../store/library/embeddings';
import { listPatterns } from '../../store/library/patterns';
import { referenceImage } from '../../store/library/references';
import { EARLIER_MODELS } from '../../vision/embedding/built-in-models';
import { readWantedModel } from '../model-choice';
import type { Gap } from '../types';
import { activeModelId, embedderFor } from './models';

export interface Coverage {
  modelId: string;
  /** The references that wait to be embedded from their photos. */
  pending: string[];
  gap: Gap;
  /** All the references of the library. */
  total: number;
}

/** Model and reference, for stored photos that gave no vectors. */
const hopeless = new Set<string>();

export async function coverageOf(modelId: string): Promise<Coverage> {
  const [lacking, patterns] = await Promise.all([listUnembedded(modelId), listPatterns()]);
  const pending: string[] = [];
  const lost = new Map<string, number>();
  for (const { id, patternId, hasPhoto } of lacking) {
    if (hasPhoto && !hopeless.has(`${modelId} ${id}`)) pending.push(id);
    else lost.set(patternId, (lost.get(patternId) ?? 0) + 1);
  }
  const silent = patterns.filter(({ id, referenceCount }) => lost.get(id) === referenceCount);
  return {
    modelId,
    pending,
    gap: { references: lacking.length - pending.length, patternIds: silent.map(({ id }) => id) },
    total: patterns.reduce((sum, { referenceCount }) => sum + referenceCount, 0),
  };
}

/** Undefined when the fault lies with this one photo. */
async function embedStored(referenceId: string, modelId: string): Promise<Embedding | undefined> {
  const [embedder, photo] = await Promise.all([embedderFor(modelId), referenceImage(referenceId, 'photo')]);
  const raster = photo && (await decodePhoto(photo, referenceId).catch(() => undefined));
  return (
    raster &&
    embedder.embed(raster, 'reference').catch((error: unknown) => {
      if (error instanceof GrainmatchError && error.code === 'model-bad-vectors') return undefined;
      throw error;
    })
  );
}

/** False when the model is no longer needed, so that the rest of its work can be dropped. */
export async function reEmbed(referenceId: string, modelId: string): Promise<boolean> {
  const needed = [await readWantedModel(), await activeModelId(), ...EARLIER_MODELS.map(({ id }) => id)];
  if (!needed.includes(modelId)) return false;
  // Another tab may be working through the same list.
  if (await getEmbedding(referenceId, modelId)) return true;
  const embedding = await embedStored(referenceId, modelId);
  if (embedding) await putEmbeddings([{ id: referenceId, embedding }]);
  else hopeless.add(`${modelId} ${referenceId}`);
  return true;
}
