import type { Embedding } from '../common/embedding';
import { DEFAULT_SETTINGS, type MatchingSettings } from '../matching/types';
import { settingsOf } from './library';
import { readPack, type Pack } from './read';
import { resolvePatterns, type ResolvedPattern } from './resolve';
import type { PackSource } from './text-source';
import { decodeEmbedding } from './vectors';

/** What matching needs of a pack. */
export interface LoadedPack {
  pack: Pack;
  settings: MatchingSettings;
  patterns: ResolvedPattern[];
  /** By model id, then by the hash of the reference. */
  embeddings: Map<string, Map<string, Embedding>>;
  /** The hashes of the references that came with their photo. */
  photos: Set<string>;
}

export async function loadPack(source: PackSource): Promise<LoadedPack> {
  const embeddings: LoadedPack['embeddings'] = new Map();
  const photos = new Set<string>();
  const pack = await readPack(source, {
    onEntry({ list, item }) {
      if (list === 'pictures' && item.photo) photos.add(item.hash);
      if (list === 'embeddings') {
        const ofModel = embeddings.get(item.modelId) ?? new Map<string, Embedding>();
        embeddings.set(item.modelId, ofModel.set(item.hash, decodeEmbedding(item)));
      }
    },
  });
  const rule = pack.format === 'leathermatch' ? 'cosine' : DEFAULT_SETTINGS.rule;
  const settings = settingsOf(pack.settings ?? { ...DEFAULT_SETTINGS, rule });
  return { pack, settings, patterns: resolvePatterns(pack), embeddings, photos };
}
