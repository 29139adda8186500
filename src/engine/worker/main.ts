import { expose, transfer } from 'comlink';
import type { Embedding } from '../../common/embedding';
import type { Mask } from '../../common/mask';
import type { Raster } from '../../vision/pixels/raster';
import { moveBetween, keypointsMatch } from '../../vision/tracking/geometric-verification';
import { carryErrorsIntact } from '../threads/errors';
import { holdLifeline } from '../threads/lifeline';
import type { Depth, Lent } from '../types';
import { selfTest, time } from './diagnostics';
import { compareWithApproved, examineFrame, examinePhoto } from './examining';
import { tryGpu, useGpu } from './gpu';
import { currentIndex, grainsDiffer, saveIndex, surveyPatterns } from './library';
import { activeModelId, answeringEmbedder, rememberBuiltInModel } from './models';
import { fetchFromCacheWhenOffline } from './offline-fetch';
import { inspectModel, tryModel } from './own-model';
import { reEmbed } from './re-embedding';
import { findSimilar, pictures, picturesOfFrame, scan, scanFrame, thumbnail } from './scanning';
import { configure, type Report } from './setup';
import { planUpkeep, reportKnownGaps } from './switching';
import { prepareReference, review } from './teaching';

async function start(threads: number, report: Report): Promise<void> {
  configure(threads, report);
  await rememberBuiltInModel();
  // A library that cannot be indexed fails its scans, with the cause; teaching and mending it must still work.
  const indexing = currentIndex(await activeModelId()).catch(() => undefined);
  await Promise.all([answeringEmbedder(), indexing, reportKnownGaps()]);
}

async function handingBack<Result>({ data }: Raster, answer: Promise<Result>): Promise<Lent<Result>> {
  return transfer({ result: await answer, spare: data }, [data.buffer]);
}

const api = {
  holdLifeline,
  start,
  scan,
  scanFrame: (frame: Raster, earlier: Embedding[], depth?: Depth) =>
    handingBack(frame, scanFrame(frame, earlier, depth)),
  picturesOfFrame: (frame: Raster) => handingBack(frame, picturesOfFrame(frame)),
  examineFrame: (frame: Raster, mask: Mask | null, wide?: Raster) =>
    handingBack(frame, examineFrame(frame, mask, wide)),
  examinePhoto,
  compareWithApproved,
  keypointsMatch,
  moveBetween,
  pictures,
  thumbnail,
  findSimilar,
  grainsDiffer,
  surveyPatterns,
  prepareReference,
  review,
  planUpkeep,
  reEmbed,
  saveIndex,
  inspectModel,
  tryModel,
  tryGpu,
  useGpu,
  selfTest,
  time,
};

export type WorkerApi = typeof api;

carryErrorsIntact();
fetchFromCacheWhenOffline();
expose(api);
