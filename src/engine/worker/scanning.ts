import { encodeJpeg } from '../../browser/encode-jpeg';
import type { Jpeg } from '../../common/bytes';
import type { Embedding } from '../../common/embedding';
import { gather } from '../../matching/evidence';
import { findSimilar as nearestPatterns } from '../../matching/match';
import { sameSurface } from '../../matching/same-surface';
import { photoJudge, weigh, type Weighing } from '../../matching/stopping';
import type { Candidate } from '../../matching/types';
import { getEmbedding } from '../../store/library/embeddings';
import { picturesOf, thumbnailOf } from '../../vision/pixels/pictures';
import type { Raster } from '../../vision/pixels/raster';
import { EngineError } from '../threads/errors';
import type { Depth, FrameResult, PhotoSource, Pictures, ScanResult, SimilarTo, Ticket } from '../types';
import { embedScan } from './gpu';
import { currentIndex } from './library';
import { answeringEmbedder, readAnswering, withAnswering } from './models';
import { pictureSourceOf, readAgain, readToScan } from './reading';

/** A frame begins no round of crops later than this, so that a slow device too sees a piece leave. */
const LAST_ROUND_MS = 300;
/** A usual camera's square is kept as it is: reducing it a little would take longer than encoding it. */
const FRAME_PICTURE_SIDE = 960;

/** The model can change between two shots, and vectors of two models are never compared. */
function comparableWith(modelId: string, earlier: Embedding[]): Embedding[] {
  return earlier.filter((shot) => shot.modelId === modelId);
}

function cropCountsIn(shots: Embedding[]): number[] {
  return shots.length > 0 ? gather(shots).cropCounts : [];
}

/** A JPEG file gets no pictures yet. */
export async function scan(
  source: PhotoSource,
  earlier: Embedding[],
  ticket?: Ticket,
): Promise<Omit<ScanResult, keyof Pictures> & Partial<Pictures>> {
  const started = performance.now();
  const [raster, { embedder, state }] = await Promise.all([readToScan(source, ticket), readAnswering()]);
  const { index, settings } = await currentIndex(embedder.modelId, state);
  const shots = comparableWith(embedder.modelId, earlier);
  // Only a JPEG is quick enough to decode again, should its pictures be asked for much later.
  const isJpeg = source instanceof Blob && source.type === 'image/jpeg';
  const kept = isJpeg ? {} : await picturesOf(raster, encodeJpeg);
  const { mask, retakeReason } = await embedder.inspect(raster, pictureSourceOf(source));
  const judge = photoJudge(index, shots, settings, retakeReason);
  const embedding = await embedScan(embedder, raster, 'query', {
    mask,
    earlierCropCounts: cropCountsIn(shots),
    isEnough: judge.isSure,
  });
  const outcome = judge.outcomeOf(embedding);
  return { ...kept, outcome, embedding, mask, milliseconds: performance.now() - started };
}

export async function scanFrame(
  raster: Raster,
  earlier: Embedding[],
  depth: Depth = 'one',
): Promise<FrameResult> {
  const started = performance.now();
  const { embedder, state, result } = await withAnswering((answering) => answering.inspect(raster, 'camera'));
  const { mask, retakeReason } = result;
  if (retakeReason) return { usable: false, retakeReason, mask };
  const { index, settings } = await currentIndex(embedder.modelId, state);
  const shots = comparableWith(embedder.modelId, earlier);
  let continues: boolean | undefined;
  function weighWith(shot: Embedding): Weighing {
    continues ??= sameSurface(shots, [shot]);
    return weigh(index, [...(continues ? shots : []), shot], settings);
  }
  const isEnough = (shot: Embedding): boolean =>
    performance.now() - started > LAST_ROUND_MS || weighWith(shot).settled;
  const embedding = await embedScan(embedder, raster, 'frame', {
    mask,
    earlierCropCounts: cropCountsIn(shots),
    isEnough: depth === 'photo' ? isEnough : undefined,
  });
  const { outcome: fused, ...progress } = weighWith(embedding);
  return {
    usable: true,
    fused,
    ...progress,
    samePiece: continues || earlier.length === 0,
    embedding,
    mask,
    milliseconds: performance.now() - started,
  };
}

export function picturesOfFrame(frame: Raster): Promise<Pictures> {
  return picturesOf(frame, encodeJpeg, FRAME_PICTURE_SIDE);
}

export async function pictures(source: PhotoSource, ticket: Ticket): Promise<Pictures> {
  return picturesOf(await readAgain(source, ticket), encodeJpeg);
}

export async function thumbnail(source: PhotoSource, ticket: Ticket): Promise<Jpeg> {
  return thumbnailOf(await readAgain(source, ticket), encodeJpeg);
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
