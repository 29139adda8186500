import type { Examination } from '../../common/dye';
import type { Leather } from '../../common/leather';
import type { Raster } from '../../vision/raster';
import { examine } from '../examine';
import type { PhotoSource, Ticket } from '../types';
import { currentIndex } from './library';
import { readAnswering } from './models';
import { readAgain } from './reading';

export async function examineFrame(
  raster: Raster,
  leather: Leather | null,
  wide?: Raster,
): Promise<Examination> {
  const { embedder, state } = await readAnswering();
  const { index } = await currentIndex(embedder.modelId, state);
  return examine({ embedder, index }, raster, leather, wide);
}

export async function examinePhoto(
  source: PhotoSource,
  ticket: Ticket,
  leather: Leather | null,
): Promise<Examination> {
  return examineFrame(await readAgain(source, ticket), leather);
}
