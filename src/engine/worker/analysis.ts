import { expose } from 'comlink';
import { inWholePercents, type OnProgress } from '../../common/progress';
import { evaluate } from '../../matching/evaluation';
import { checkHealth } from '../../matching/health';
import { planLessons } from '../../matching/lessons';
import type { ReferenceEmbedding } from '../../matching/types';
import { readEmbeddings } from '../../store/library/embeddings';
import { readActiveModel } from '../../store/library/models';
import { readSettings } from '../../store/library/settings';
import { carryErrorsIntact } from '../threads/errors';
import { holdLifeline } from '../threads/lifeline';

async function readReferences(): Promise<ReferenceEmbedding[]> {
  const modelId = await readActiveModel();
  return modelId ? (await readEmbeddings(modelId)).references : [];
}

const api = {
  holdLifeline,
  evaluate: async (onProgress: OnProgress) =>
    evaluate(await readReferences(), await readSettings(), onProgress),
  checkHealth: async (onProgress: OnProgress) =>
    checkHealth(await readReferences(), await readSettings(), inWholePercents(onProgress)),
  planLessons: async (confirmed: ReferenceEmbedding[]) =>
    planLessons(await readReferences(), confirmed, await readSettings()),
};

export type AnalysisApi = typeof api;

carryErrorsIntact();
expose(api);
