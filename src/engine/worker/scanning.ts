import { encodeJpeg } from '../../browser/encode-jpeg';
import type { Embedding } from '../../common/embedding';
import { isClearMatch } from '../../matching/clear-match';
import { findSimilar as nearestPatterns, match, samePiece } from '../../matching/match';
import type { Candidate } from '../../matching/types';
import { getEmbedding } from '../../store/embeddings';
import { picturesOf, thumbnailOf } from '../../vision/pictures';
import { judgeQuality } from '../../vision/quality';
import type { Raster } from '../../vision/raster';
import { leastSideFor } from '../../vision/views';
import { EngineError } from '../errors';
import type { FrameResult, PhotoSource, Pictures, ScanResult, SimilarTo } from '../types';
import { embedScan } from './gpu';
import { currentIndex, readLibraryState } from './library';
import { answeringEmbedder } from './models';
import { readSource, readToScan } from './reading';

async function picturesOfScan(
  source: PhotoSource,
  raster: Raster,
): Promise<Pick<ScanResult, keyof Pictures>> {
  if (!(source instanceof Blob)) return picturesOf(raster, encodeJpeg);
  return { photo: source, thumbnail: await thumbnailOf(raster, encodeJpeg) };
}

/** The model can change between two shots, and vectors of two models are never compared. */
function comparableWith({ modelId }: Embedding, earlier: Embedding[]): Embedding[] {
  return earlier.filter((shot) => shot.modelId === modelId);
}

export async function scan(source: PhotoSource, earlier: Embedding[]): Promise<ScanResult> {
  const started = performance.now();
  const answering = answeringEmbedder();
  const [embedder, { index, settings }, { raster, retakeReason }] = await Promise.all([
    answering,
    answering.then(({ modelId }) => currentIndex(modelId)),
    readToScan(
      source,
      answering.then(({ manifest }) => leastSideFor(manifest)),
    ),
  ]);
  // A second shot is taken because the first was in doubt, so it gets every view.
  const isEnough =
    earlier.length > 0 ? undefined : (view: Embedding): boolean => isClearMatch(index, view, settings);
  // One after the other: the network's threads wait on each other, so work beside them holds all up.
  const kept = await picturesOfScan(source, raster);
  const embedding = await embedScan(embedder, raster, 'query', { isEnough });
  const shots = [...comparableWith(embedding, earlier), embedding];
  const outcome = match(index, shots, settings, retakeReason);
  return { ...kept, outcome, embedding, milliseconds: performance.now() - started };
}

export async function scanFrame(raster: Raster, earlier: Embedding[]): Promise<FrameResult> {
  const started = performance.now();
  // Asked for first, so that the database answers while the frame is judged.
  const asked = Promise.all([answeringEmbedder(), readLibraryState()]);
  const { retakeReason } = judgeQuality(raster);
  const [embedder, state] = await asked;
  if (retakeReason) return { usable: false, retakeReason };
  const { index, settings } = await currentIndex(embedder.modelId, state);
  const embedding = await embedScan(embedder, raster, 'frame', { quarterTurns: earlier.length });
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
