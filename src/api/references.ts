import type { Embedding } from '../common/embedding';
import type { MatchingSettings, ReferenceEmbedding } from '../matching/types';
import { fromBase64 } from '../pack/base64';
import { UNNAMED_MODEL } from '../pack/leathermatch';
import { loadPack, type LoadedPack } from '../pack/load';
import { readPack } from '../pack/read';
import { pairEmbeddings, type ResolvedPattern } from '../pack/resolve';
import type { Embedder } from '../vision/embedding/embedder';
import { bestEarlierModel } from '../vision/embedding/built-in-models';
import { apiError } from './errors';
import type { LoadedModel } from './load-embedder';
import type { InputFile, Platform } from './platform';
import type { PackOptions } from './types';

/** A library in the vectors of one model. */
export interface References {
  patterns: Map<string, { code: string; name: string }>;
  references: ReferenceEmbedding[];
  settings: MatchingSettings;
  embedder: Embedder;
}

export function referencesOf(
  patterns: ResolvedPattern[],
  byHash: Map<string, Embedding>,
  settings: MatchingSettings,
  embedder: Embedder,
): References {
  const labels = new Map(patterns.map(({ id, code, name }) => [id, { code, name }]));
  return { patterns: labels, references: pairEmbeddings(patterns, byHash), settings, embedder };
}

/** An earlier built-in model stands in for the present one where it can use more of the pack. */
export async function modelFor(
  { patterns, embeddings, photos }: LoadedPack,
  model: LoadedModel,
): Promise<LoadedModel> {
  const bare = patterns.flatMap(({ references }) => references).filter(({ hash }) => !photos.has(hash));
  const usableBy = (id: string): number => bare.filter(({ hash }) => embeddings.get(id)?.has(hash)).length;
  const earlier = !model.isOwn && bestEarlierModel(usableBy, usableBy(model.embedder.modelId));
  return earlier ? { ...model, embedder: await model.earlier(earlier) } : model;
}

/** The pack's vectors that this model can use as they are, and the photos that it must embed itself. */
export function sortVectors(
  { pack, patterns, embeddings, photos }: LoadedPack,
  file: string,
  { embedder: { modelId, manifest }, isOwn }: LoadedModel,
): { ready: Map<string, Embedding>; toEmbed: Set<string> } {
  const hashes = patterns.flatMap(({ references }) => references.map(({ hash }) => hash));
  if (hashes.length === 0) throw apiError('pack-without-references', { file });
  if (pack.format === 'leathermatch') {
    if (!isOwn) throw apiError('database-without-model', { file });
    const [found = 0, expected] = [pack.model?.dimensions, manifest.output.dimensions];
    if (found !== expected)
      throw apiError('database-of-other-model', { file, found, expected, model: manifest.file });
    const unnamed = [...(embeddings.get(UNNAMED_MODEL) ?? [])];
    return {
      ready: new Map(unnamed.map(([hash, embedding]) => [hash, { ...embedding, modelId }])),
      toEmbed: new Set(),
    };
  }
  const ready = new Map(embeddings.get(modelId));
  const toEmbed = new Set(hashes.filter((hash) => !ready.has(hash) && photos.has(hash)));
  if (toEmbed.size === 0 && !hashes.some((hash) => ready.has(hash))) {
    throw apiError('pack-of-other-model', {
      file,
      model: pack.model ? `${pack.model.name}, id ${pack.model.id}` : 'unnamed',
    });
  }
  return { ready, toEmbed };
}

export function withCutoffs(
  settings: MatchingSettings,
  { threshold, margin }: PackOptions,
): MatchingSettings {
  for (const [argument, value = 0] of Object.entries({ threshold, margin })) {
    if (typeof value === 'number' && value >= 0 && value <= 1) continue;
    throw apiError('wrong-argument', { argument, expected: 'a number from 0 to 1' });
  }
  return { ...settings, threshold: threshold ?? settings.threshold, margin: margin ?? settings.margin };
}

export async function readReferences(
  platform: Platform,
  asked: LoadedModel,
  file: InputFile,
  options: PackOptions,
): Promise<References> {
  const loaded = await loadPack(file);
  const settings = withCutoffs(loaded.settings, options);
  const model = await modelFor(loaded, asked);
  const { ready, toEmbed } = sortVectors(loaded, file.name, model);
  const total = toEmbed.size;
  if (total > 0) {
    options.onProgress?.({ done: 0, total });
    // A second pass, so that no time goes into a damaged pack and its photos are never all in memory.
    await readPack(file, {
      async onEntry({ list, item }) {
        if (list !== 'pictures' || !item.photo || !toEmbed.delete(item.hash)) return;
        const raster = await platform.decodePhoto(fromBase64(item.photo), `A photo in ${file.name}`);
        ready.set(item.hash, await model.embedder.embed(raster, 'reference'));
        options.onProgress?.({ done: total - toEmbed.size, total });
      },
    });
  }
  return referencesOf(loaded.patterns, ready, settings, model.embedder);
}
