// Measures a camera that moves over hides until it shows a match: `npm run bench -- sweeps SET...`.
// Each SET is as for `npm run calibrate`.
import { readFileSync } from 'node:fs';
import { openPhotoCache } from '../../scripts/calibrate/photo-cache';
import { readSet, type PhotoSet } from '../../scripts/calibrate/sets';
import { loadChosenModel } from '../../src/api/load-embedder';
import { decodePhoto } from '../../src/api/node-photos';
import { nodePlatform } from '../../src/api/node-platform';
import type { Embedding } from '../../src/common/embedding';
import { gather } from '../../src/matching/evidence';
import { buildIndex, type LibraryIndex } from '../../src/matching/library-index';
import { sameSurface } from '../../src/matching/same-surface';
import { weigh } from '../../src/matching/stopping';
import { DEFAULT_SETTINGS } from '../../src/matching/types';
import type { Embedder } from '../../src/vision/embedding/embedder';
import type { Raster } from '../../src/vision/pixels/raster';
import { cutOut } from '../../src/vision/pixels/square';
import { median } from '../figures';

const [PHOTOS, FRAMES_A_PHOTO] = [3, 16];
/** Of a photo's short side. */
const IN_FRAME = 0.8;

/** Null for a frame that is turned away. */
type Camera = (path: string, frame: number, earlierCropCounts: number[]) => Promise<Embedding | null>;

/** Circles over each photo. Trials share their photos, so no frame is read twice. */
function cameraOf(embedder: Embedder): Camera {
  const [photos, shots] = [new Map<string, Raster>(), new Map<string, Embedding | null>()];
  return async (path, frame, earlierCropCounts) => {
    const key = [path, frame, earlierCropCounts].join(' ');
    if (shots.has(key)) return shots.get(key)!;
    if (!photos.has(path)) photos.set(path, await decodePhoto(new Uint8Array(readFileSync(path)), path));
    const [photo, angle] = [photos.get(path)!, (2 * Math.PI * frame) / FRAMES_A_PHOTO];
    const side = Math.round(IN_FRAME * Math.min(photo.width, photo.height));
    const left = Math.round(((photo.width - side) * (1 + Math.cos(angle))) / 2);
    const top = Math.round(((photo.height - side) * (1 + Math.sin(angle))) / 2);
    const raster = cutOut(photo, { left, top, width: side, height: side });
    const { mask, retakeReason } = await embedder.inspect(raster, 'camera');
    shots.set(key, retakeReason ? null : await embedder.embed(raster, 'frame', { mask, earlierCropCounts }));
    return shots.get(key)!;
  };
}

async function firstMatch(
  camera: Camera,
  index: LibraryIndex,
  paths: string[],
): Promise<{ named?: string; frames: number }> {
  let [evidence, frames] = [[] as Embedding[], 0];
  for (const path of paths) {
    for (let frame = 0; frame < FRAMES_A_PHOTO; frame++) {
      frames++;
      const shot = await camera(path, frame, evidence.length > 0 ? gather(evidence).cropCounts : []);
      if (!shot) continue;
      evidence = sameSurface(evidence, [shot]) ? [...evidence, shot] : [shot];
      const { settled, outcome } = weigh(index, evidence, DEFAULT_SETTINGS);
      if (settled && outcome.verdict === 'match') return { named: outcome.candidates[0]!.patternId, frames };
    }
  }
  return { frames };
}

/** Each plain photo that a trial asks begins one sweep, which goes on over the next ones of its pattern. */
export async function measure(embedder: Embedder, { trials }: PhotoSet): Promise<Record<string, number>> {
  const [camera, { reference }] = [cameraOf(embedder), openPhotoCache(embedder, '.cache/glimpses')];
  const count = { known: 0, strangers: 0, wrong: 0, stranger: 0 };
  const framesToRight = [];
  for (const { taught, asked } of trials) {
    const references = [];
    for (const { code, path } of taught)
      references.push({ id: path, patternId: code, embedding: await reference(path) });
    const index = buildIndex(references, DEFAULT_SETTINGS.rule);
    const plain = asked.filter(({ kind }) => kind === 'plain');
    for (const first of plain) {
      const own = plain.filter(({ code }) => code === first.code);
      const paths = Array.from(
        { length: PHOTOS },
        (_, at) => own[(own.indexOf(first) + at) % own.length]!.path,
      );
      const { named, frames } = await firstMatch(camera, index, paths);
      const isKnown = index.patternIds.includes(first.code);
      count[isKnown ? 'known' : 'strangers']++;
      if (named === first.code) framesToRight.push(frames);
      else if (named !== undefined) count[isKnown ? 'wrong' : 'stranger']++;
    }
  }
  const { known, strangers } = count;
  const share = (some: number, all: number): number => Math.round((1000 * some) / all) / 10;
  return {
    known,
    right: share(framesToRight.length, known),
    wrong: share(count.wrong, known),
    strangers,
    stranger: share(count.stranger, strangers),
    frames: median(framesToRight),
  };
}

export async function main([, , , ...paths]: string[]): Promise<void> {
  if (paths.length === 0) throw new Error('Name a set: npm run bench -- sweeps SET...');
  const { embedder } = await loadChosenModel(nodePlatform, {});
  const rows = [];
  for (const set of await Promise.all(paths.map(readSet)))
    rows.push([set.name, await measure(embedder, set)]);
  console.table(Object.fromEntries(rows));
}
