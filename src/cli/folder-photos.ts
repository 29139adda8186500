import { locate } from '../api/node-files';
import { decodePhoto } from '../api/node-photos';
import { photoBytesOf } from '../api/platform';
import { sha256Hex } from '../common/bytes';
import { GrainmatchError } from '../common/error';
import { judgeQuality } from '../vision/quality';
import type { Raster } from '../vision/raster';
import { RETAKE_ADVICE } from './advice';
import { planFolder, type OnFinding } from './folder';
import { inOrder } from './in-order';
import { failureOf, markFailed, note, progressOf } from './output';

export interface FolderPhoto {
  code: string;
  isThumbnail: boolean;
  hash: string;
  raster: Raster;
}

export const printFinding: OnFinding = ({ level, message }) => {
  note(`${level}: ${message}`);
  if (level === 'error') markFailed();
};

export async function readPhoto(path: string): Promise<Pick<FolderPhoto, 'hash' | 'raster'>> {
  const bytes = await photoBytesOf(await locate(path));
  const [hash, raster] = await Promise.all([sha256Hex(bytes), decodePhoto(bytes, path)]);
  return { hash, raster };
}

export function warnOfQuality(raster: Raster, path: string, onFinding: OnFinding): void {
  const { retakeReason: code } = judgeQuality(raster);
  if (code) onFinding({ level: 'warning', code, message: `${path} ${RETAKE_ADVICE[code]}` });
}

/**
 * Each pattern's distinct, readable photos, and then its thumbnail. A poor photo is kept, with a
 * warning: it may be the only one that there is. Throws when there is no photo at all.
 */
export async function* photosOfFolder(folder: string, onFinding: OnFinding): AsyncGenerator<FolderPhoto> {
  const files = (await planFolder(folder, onFinding)).flatMap(({ code, photos, thumbnail }) =>
    [...photos, ...(thumbnail ? [thumbnail] : [])].map((path) => ({
      code,
      path,
      isThumbnail: path === thumbnail,
    })),
  );
  const progress = progressOf('Reading photos');
  const seen = new Map<string, { code: string; path: string }>();
  let [done, lastCode] = [0, ''];
  for await (const next of inOrder(files, ({ path }) => readPhoto(path))) {
    const { code, path, isThumbnail } = next.item;
    progress({ done: done++, total: files.length });
    if ('error' in next) onFinding({ level: 'error', ...failureOf(next.error) });
    else if (!isThumbnail) {
      const twin = seen.get(next.result.hash);
      if (twin)
        onFinding({ level: 'warning', code: 'duplicate', message: `${path} is a copy of ${twin.path}` });
      if (twin?.code === code) continue;
      seen.set(next.result.hash, { code, path });
      warnOfQuality(next.result.raster, path, onFinding);
      lastCode = code;
      yield { code, isThumbnail, ...next.result };
    } else if (code === lastCode) yield { code, isThumbnail, ...next.result };
  }
  progress({ done, total: files.length });
  if (seen.size === 0) {
    throw new GrainmatchError(
      'folder-without-photos',
      `${folder} has no readable photos in folders named after their patterns, such as ${folder.replace(/[/\\]+$/, '')}/XY-001/1.jpg`,
    );
  }
}
