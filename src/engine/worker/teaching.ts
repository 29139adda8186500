import { encodeJpeg } from '../../browser/encode-jpeg';
import { sha256Hex } from '../../common/bytes';
import type { Embedding } from '../../common/embedding';
import { reviewPhotos, type Review } from '../../matching/odd-photos';
import { readPatternEmbeddings } from '../../store/library/embeddings';
import { readSettings } from '../../store/library/settings';
import { picturesOf } from '../../vision/pixels/pictures';
import { isShadeCard } from '../../vision/segmentation/shade-card';
import type { PhotoSource, TaughtPhoto } from '../types';
import { recentIndex } from './library';
import { answeringEmbedder } from './models';
import { pictureSourceOf, readToTeach } from './reading';

/** Always on WASM: some GPUs corrupt a run now and then, and a reference is kept for years. */
export async function prepareReference(source: PhotoSource): Promise<TaughtPhoto> {
  const [embedder, { raster, hash: ofFile }] = await Promise.all([answeringEmbedder(), readToTeach(source)]);
  const { mask, retakeReason } = await embedder.inspect(raster, pictureSourceOf(source));
  const [kept, embedding] = await Promise.all([
    picturesOf(raster, encodeJpeg),
    embedder.embed(raster, 'reference', { mask }),
  ]);
  const hash = ofFile ?? (await sha256Hex(kept.photo));
  return { ...kept, hash, embedding, mask, retakeReason, isShadeCard: isShadeCard(raster) };
}

/** Judges photos that are about to be added to a pattern. */
export async function review(patternId: string, photos: Embedding[], origin?: string): Promise<Review> {
  const { modelId } = photos[0]!;
  const [index, settings] = await Promise.all([recentIndex(modelId), readSettings()]);
  return reviewPhotos(index, patternId, photos, settings, (id) => readPatternEmbeddings(id, modelId), origin);
}
