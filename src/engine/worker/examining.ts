import type { Examination } from '../../common/dye';
import type { Embedding } from '../../common/embedding';
import type { Mask } from '../../common/mask';
import { likenessToApproved } from '../../matching/approved-piece';
import type { Raster } from '../../vision/pixels/raster';
import { examine } from '../examine';
import type { PhotoSource, Ticket } from '../types';
import { currentIndex } from './library';
import { readAnswering } from './models';
import { readAgain } from './reading';

export async function examineFrame(raster: Raster, mask: Mask | null, wide?: Raster): Promise<Examination> {
  const { embedder, state } = await readAnswering();
  const { index } = await currentIndex(embedder.modelId, state);
  return examine({ embedder, index }, raster, mask, wide);
}

export async function examinePhoto(
  source: PhotoSource,
  ticket: Ticket,
  mask: Mask | null,
): Promise<Examination> {
  return examineFrame(await readAgain(source, ticket), mask);
}

export async function compareWithApproved(approved: Embedding, shots: Embedding[]): Promise<number | null> {
  const { embedder, state } = await readAnswering();
  if (approved.modelId !== embedder.modelId) return null;
  return likenessToApproved((await currentIndex(embedder.modelId, state)).index, approved, shots);
}
