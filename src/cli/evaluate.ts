import { loadChosenModel } from '../api/load-embedder';
import { locate } from '../api/node-files';
import { nodePlatform } from '../api/node-platform';
import { readReferences, referencesOf, withCutoffs, type References } from '../api/references';
import type { Embedding } from '../common/embedding';
import { evaluate as evaluateReferences } from '../matching/evaluation';
import { DEFAULT_SETTINGS } from '../matching/types';
import { DerivedRecords } from '../pack/derived-records';
import { resolvePatterns } from '../pack/resolve';
import type { Embedder } from '../vision/embedding/embedder';
import { reportOf, reportInWords } from './evaluation-report';
import { modelOptionsOf, type CutoffFlags, type FolderFlags, type ModelFlags } from './flags';
import { isFolderOrZip } from './folder';
import { photosOfFolder, printFinding } from './folder-photos';
import { print, progressOf, toJson } from './output';

interface EvaluateFlags extends ModelFlags, CutoffFlags, FolderFlags {
  json?: boolean;
}

/** Through the records of a pack, whose ids set the order of the folds: a folder and its pack score alike. */
async function embedFolder(folder: string, embedder: Embedder, flags: EvaluateFlags): Promise<References> {
  const derived = new DerivedRecords();
  const embeddings = new Map<string, Embedding>();
  const photos = photosOfFolder(folder, flags, embedder, printFinding);
  for await (const { code, isThumbnail, hash, raster, mask } of photos) {
    if (isThumbnail) continue;
    derived.addReference(code, hash);
    embeddings.set(hash, await embedder.embed(raster, 'reference', { mask }));
  }
  const settings = withCutoffs(DEFAULT_SETTINGS, flags);
  return referencesOf(resolvePatterns(derived.records), embeddings, settings, embedder);
}

export async function evaluate(path: string, flags: EvaluateFlags): Promise<void> {
  const { threshold, margin } = flags;
  const model = await loadChosenModel(nodePlatform, modelOptionsOf(flags));
  const onProgress = progressOf("Embedding the photos of another model's pack");
  const { patterns, references, settings, embedder } = (await isFolderOrZip(path))
    ? await embedFolder(path, model.embedder, flags)
    : await readReferences(nodePlatform, model, await locate(path), { threshold, margin, onProgress });
  const evaluation = evaluateReferences(references, settings, progressOf('Leaving photos and patterns out'));
  const report = reportOf(evaluation, (id) => patterns.get(id)!.code);
  print(flags.json ? toJson({ modelId: embedder.modelId, ...report }) : reportInWords(report));
}
