import { open, readdir, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { unreadable } from '../api/node-files';
import {
  isNamedAsPhoto,
  isSystemName,
  planPhotoTree,
  type PlannedPattern,
  type SkipReason,
} from '../pack/photo-tree';
import { TEXT_LIMITS } from '../pack/limits';
import { sniffPhoto } from '../vision/photo-header';
import { failureOf } from './output';

/** Something to tell about one file. An error means that it was not read. */
export interface Finding {
  level: 'error' | 'warning';
  code: string;
  message: string;
}

export type OnFinding = (finding: Finding) => void;

const SKIPS: Record<Exclude<SkipReason, 'system-file'>, string> = {
  'not-a-photo': 'it is not a photo',
  'no-folder': "it is not in a pattern's folder",
  'too-deep': "it is in a folder below the pattern's",
  'bad-code': `its folder's name is blank or has more than ${TEXT_LIMITS.code} characters`,
  'extra-thumbnail': 'its pattern has another thumbnail, or no photos',
};

export async function isFolder(path: string): Promise<boolean> {
  return (await stat(path).catch(() => undefined))?.isDirectory() ?? false;
}

/** Follows links, except those that lead back to a folder on the way here. */
async function listFiles(
  root: string,
  onFinding: OnFinding,
  inside = '',
  above: string[] = [],
): Promise<string[]> {
  const folder = join(root, inside);
  const files: string[] = [];
  try {
    const real = await realpath(folder);
    if (above.includes(real)) return [];
    for (const entry of await readdir(folder, { withFileTypes: true })) {
      if (isSystemName(entry.name)) continue;
      const path = join(inside, entry.name);
      const opens = entry.isDirectory() || (!entry.isFile() && (await isFolder(join(root, path))));
      for (const file of opens ? await listFiles(root, onFinding, path, [...above, real]) : [path])
        files.push(file);
    }
  } catch (cause) {
    if (inside === '') throw unreadable(root, cause);
    onFinding({ level: 'error', ...failureOf(unreadable(folder, cause)) });
  }
  return files;
}

export async function startOf(path: string): Promise<Uint8Array> {
  try {
    if (!(await stat(path)).isFile()) return new Uint8Array();
    const file = await open(path);
    const { buffer, bytesRead } = await file.read(new Uint8Array(64), 0, 64).finally(() => file.close());
    return buffer.subarray(0, bytesRead);
  } catch {
    // Whoever reads the file next reports why it cannot be read.
    return new Uint8Array();
  }
}

/** The patterns of a `<CODE>/<photo>` tree, with paths that can be opened. */
export async function planFolder(root: string, onFinding: OnFinding): Promise<PlannedPattern[]> {
  const paths = await listFiles(root, onFinding);
  const photos = new Set<string>();
  for (const path of paths)
    if (isNamedAsPhoto(path) || sniffPhoto(await startOf(join(root, path)))) photos.add(path);
  const { patterns, skipped } = planPhotoTree(paths, (path) => photos.has(path));
  for (const { path, reason } of skipped) {
    if (reason === 'system-file') continue;
    const level = reason === 'bad-code' ? 'error' : 'warning';
    onFinding({ level, code: reason, message: `${join(root, path)} is left out: ${SKIPS[reason]}` });
  }
  return patterns.map(({ code, photos: own, thumbnail }) => ({
    code,
    photos: own.map((path) => join(root, path)),
    thumbnail: thumbnail && join(root, thumbnail),
  }));
}
