import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { decodePhoto } from '../../src/api/node-photos';
import { sha256Hex } from '../../src/common/bytes';
import { FEWEST_PYRAMID_ROWS, type Embedding } from '../../src/common/embedding';
import type { RetakeReason } from '../../src/common/retake';
import { countCrops, gather } from '../../src/matching/evidence';
import { methodOf } from '../../src/matching/methods';
import type { Embedder } from '../../src/vision/embedding/embedder';
import type { Raster } from '../../src/vision/pixels/raster';
import { readerOf } from '../../src/vision/embedding/reader';
import { FULL_MASK } from '../../src/vision/segmentation/windows';

/** One picture, looked at for as long as a video of it would be. */
export interface Scan {
  retakeReason: RetakeReason | null;
  /** The evidence after each round of crops. */
  rounds: Embedding[];
  /** After how many crops it is weighed as a photo. The last is all that a photo gets. */
  photoCropCounts: number[];
}

export interface PhotoCache {
  reference(path: string): Promise<Embedding>;
  scan(path: string): Promise<Scan>;
}

export async function scanOf(embedder: Embedder, raster: Raster): Promise<Scan> {
  const { mask, retakeReason } = await embedder.inspect(raster);
  const rounds: Embedding[] = [];
  while (
    countCrops(rounds.slice(-1)) <
    methodOf({ modelId: embedder.modelId, scales: FEWEST_PYRAMID_ROWS }).stopping.most
  ) {
    const options = { mask, earlierCropCounts: rounds.at(-1)?.cropCounts, isEnough: () => true };
    rounds.push(gather([...rounds.slice(-1), await embedder.embed(raster, 'query', options)]));
  }
  const { wanted, together } = readerOf(embedder.manifest).crops(raster, FULL_MASK, 'query');
  const all = wanted.reduce((sum, count) => sum + count);
  const photoCropCounts = [];
  for (let taken = together(0); taken < all; taken += together(taken)) photoCropCounts.push(taken);
  return { retakeReason, rounds, photoCropCounts: [...photoCropCounts, all] };
}

/** Keeps each photo's crops in `folder`, by its content, so that a run can be stopped and resumed. */
export function openPhotoCache(embedder: Embedder, folder: string): PhotoCache {
  mkdirSync(folder, { recursive: true });
  function cached<Result>(
    kind: string,
    make: (raster: Raster) => Promise<Result>,
  ): (path: string) => Promise<Result> {
    const held = new Map<string, Result>();
    return async (path) => {
      if (held.has(path)) return held.get(path)!;
      const bytes = new Uint8Array(readFileSync(path));
      const file = join(folder, `${embedder.modelId}-${await sha256Hex(bytes)}.${kind}`);
      if (!existsSync(file)) {
        writeFileSync(`${file}.part`, serialize(await make(await decodePhoto(bytes, path))));
        renameSync(`${file}.part`, file);
      }
      held.set(path, deserialize(readFileSync(file)) as Result);
      return held.get(path)!;
    };
  }
  return {
    reference: cached('reference', (raster) => embedder.embed(raster, 'reference')),
    scan: cached('crops', (raster) => scanOf(embedder, raster)),
  };
}
