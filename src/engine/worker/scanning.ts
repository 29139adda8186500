import { readFrame } from '../../browser/decode-photo';
import { encodeJpeg } from '../../browser/encode-jpeg';
import { quickSquare } from '../../browser/quick-square';
import type { Embedding } from '../../common/embedding';
import { isClearMatch } from '../../matching/clear-match';
import { findSimilar as nearestPatterns, match, samePiece } from '../../matching/match';
import type { Candidate } from '../../matching/types';
import { getEmbedding } from '../../store/embeddings';
import type { ModelManifest } from '../../vision/manifest';
import { picturesOf } from '../../vision/pictures';
import { judgeQuality } from '../../vision/quality';
import type { Raster } from '../../vision/raster';
import { EngineError } from '../errors';
import type { FrameResult, PhotoSource, Pictures, ScanResult, SimilarTo } from '../types';
import { embedScan } from './gpu';
import { currentIndex } from './library';
import { answeringEmbedder } from './models';
import { readSource } from './reading';

const LEAST_SIDE_TO_JUDGE = 384;

function quickPictures(raster: Raster): Promise<Pictures> {
  return picturesOf(raster, encodeJpeg, quickSquare);
}

/** The model can change between two shots, and vectors of two models are never compared. */
function comparableWith({ modelId }: Embedding, earlier: Embedding[]): Embedding[] {
  return earlier.filter((shot) => shot.modelId === modelId);
}

export async function scan(source: PhotoSource, earlier: Embedding[]): Promise<ScanResult> {
  const started = performance.now();
  const embedder = await answeringEmbedder();
  const [{ index, settings }, { raster }] = await Promise.all([
    currentIndex(embedder.modelId),
    readSource(source),
  ]);
  // A second shot is taken because the first was in doubt, so it gets every view.
  const isEnough = (view: Embedding): boolean => earlier.length === 0 && isClearMatch(index, view, settings);
  const [kept, embedding] = await Promise.all([
    quickPictures(raster),
    embedScan(embedder, raster, 'query', { isEnough }),
  ]);
  const shots = [...comparableWith(embedding, earlier), embedding];
  const outcome = match(index, shots, settings, judgeQuality(raster).retakeReason);
  return { ...kept, outcome, embedding, milliseconds: performance.now() - started };
}

/** No picture is kept of a live frame. Halved down to this, it keeps its vector to a cosine of 0.999. */
function leastFrameSide({ input, views }: ModelManifest): number {
  const forTheModel = 1.7 * Math.max(input.width, input.height) * views.query[0]![0]!.zoom;
  return Math.max(forTheModel, LEAST_SIDE_TO_JUDGE);
}

export async function scanFrame(frame: ImageBitmap, earlier: Embedding[]): Promise<FrameResult> {
  const started = performance.now();
  const embedder = await answeringEmbedder();
  const raster = readFrame(frame, leastFrameSide(embedder.manifest));
  const { retakeReason } = judgeQuality(raster);
  if (retakeReason) return { usable: false, retakeReason };
  const [{ index, settings }, embedding] = await Promise.all([
    currentIndex(embedder.modelId),
    embedScan(embedder, raster, 'frame', { quarterTurns: earlier.length }),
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
  return quickPictures((await readSource(source)).raster);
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
