import { join } from 'node:path';
import { photoBytesOf, type InputFile } from '../api/platform';
import { contentHash, placePhotos } from '../pack/import/known-photos';
import type { PhotoTree } from '../pack/import/photo-tree';
import type { OnFinding } from './folder';
import { inOrder } from './in-order';

export interface PlannedFile {
  code: string;
  path: string;
  isThumbnail: boolean;
  /** The code of the listed colour whose swatch it is. */
  colour?: string;
}

type Open = (path: string) => Promise<InputFile>;

/** By path. A file that cannot be read has none, and is named when its turn comes. */
async function hashesOf({ patterns }: PhotoTree, open: Open): Promise<Map<string, string>> {
  const hashes = new Map<string, string>();
  const paths = patterns.flatMap(({ photos }) => photos);
  const hashOf = async (path: string): Promise<string | undefined> =>
    contentHash(await photoBytesOf(await open(path)));
  for await (const next of inOrder(paths, hashOf))
    if ('result' in next && next.result) hashes.set(next.item, next.result);
  return hashes;
}

/** The files to read, a pattern at a time. Copies are left out, with a warning. */
export async function distinctFiles(
  folder: string,
  tree: PhotoTree,
  open: Open,
  onFinding: OnFinding,
): Promise<PlannedFile[]> {
  const { patterns, colours } = tree;
  const placed = placePhotos(patterns, await hashesOf(tree, open));
  const warn = (code: string, message: string): void => onFinding({ level: 'warning', code, message });
  const byCode = new Map<string, Map<string, PlannedFile>>();
  for (const { code, into, photos } of placed) {
    if (!byCode.has(into)) byCode.set(into, new Map());
    const originals = photos.filter(({ holder }) => !holder);
    for (const { path } of originals)
      byCode.get(into)!.set(path, { code: into, path, isThumbnail: false, colour: colours.get(path) });
    if (into !== code && originals.length > 0)
      warn(
        'same-pattern',
        `the photos of ${code} are taught as ${into}: most of them are copies of its photos`,
      );
  }
  for (const { code, into, photos, thumbnail } of placed) {
    const files = byCode.get(into)!;
    for (const { path, holder } of photos) {
      if (!holder?.path) continue;
      warn('duplicate', `${join(folder, path)} is a copy of ${join(folder, holder.path)}, and is left out`);
      const original = files.get(holder.path);
      if (original) original.colour ??= colours.get(path);
    }
    if (thumbnail && code === into) files.set(thumbnail, { code, path: thumbnail, isThumbnail: true });
  }
  return [...byCode.values()].flatMap((files) => [...files.values()]);
}
