import { encodeJpeg } from '../../browser/encode-jpeg';
import type { Embedding } from '../../common/embedding';
import { findSimilar as nearestPatterns, match, samePiece } from '../../matching/match';
import type { Candidate } from '../../matching/types';
import { getEmbedding } from '../../store/embeddings';
import { picturesOf } from '../../vision/pictures';
import { judgeQuality } from '../../vision/quality';
import { EngineError } from '../errors';
import type { FrameResult, PhotoSource, Pictures, ScanResult, SimilarTo } from '../types';
import { embedScan } from './gpu';
import { currentIndex } from './library';
import { answeringEmbedder } from './models';
import { readSource } from './reading';

/** The model can change between two shots, and vectors of two models are never compared. */
function comparableWith({ modelId }: Embedding, earlier: Embedding[]): Embedding[] {
  return earlier.filter((shot) => shot.modelId === modelId);
}

export async function scan(source: PhotoSource, earlier: Embedding[]): Promise<ScanResult> {
  const started = performance.now();
  const [embedder, { raster }] = await Promise.all([answeringEmbedder(), readSource(source)]);
  const [{ index, settings }, kept, embedding] = await Promise.all([
    currentIndex(embedder.modelId),
    picturesOf(raster, encodeJpeg),
    embedScan(embedder, raster, 'query'),
  ]);
  const shots = [...comparableWith(embedding, earlier), embedding];
  const outcome = match(index, shots, settings, judgeQuality(raster).retakeReason);
  return { ...kept, outcome, embedding, milliseconds: performance.now() - started };
}

export async function scanFrame(frame: PhotoSource, earlier: Embedding[]): Promise<FrameResult> {
  const started = performance.now();
  const [embedder, { raster }] = await Promise.all([answeringEmbedder(), readSource(frame)]);
  const { retakeReason } = judgeQuality(raster);
  if (retakeReason) return { usable: false, retakeReason };
  const [{ index, settings }, embedding] = await Promise.all([
    currentIndex(embedder.modelId),
    embedScan(embedder, raster, 'frame'),
  ]);
  const outcome = match(index, [embedding], settings);
  const shots = comparableWith(embedding, earlier);
  const continues = shots.length > 0 && samePiece(index, shots, embedding);
  return {
    usable: true,
    outcome,
    fused: continues ? match(index, [...shots, embedding], settings) : outcome,
    samePiece: continues || earlier.length === 0,
    embedding,
    milliseconds: performance.now() - started,
  };
}

export async function pictures(source: PhotoSource): Promise<Pictures> {
  return picturesOf((await readSource(source)).raster, encodeJpeg);
}

function requireModel(embedding: Embedding | undefined, modelId: string): Embedding {
  if (embedding?.modelId === modelId) return embedding;
  throw new EngineError('engine-other-model', 'This photo has no vectors from the model in use');
}

export async function findSimilar(to: SimilarTo, count: number): Promise<Candidate[]> {
  const { modelId } = await answeringEmbedder();
  const embedding = 'embedding' in to ? to.embedding : await getEmbedding(to.referenceId, modelId);
  return nearestPatterns((await currentIndex(modelId)).index, requireModel(embedding, modelId), count);
}
