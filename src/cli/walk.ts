// Paths are bytes here: on Linux a name need not be UTF-8, and as text it could not be opened again.
import { isUtf8 } from 'node:buffer';
import { open, readdir, realpath, stat } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { unreadable } from '../api/node-files';
import { decodeName } from '../pack/import/encodings';
import { guessEncoding } from '../pack/import/guess-encoding';
import { isNamedAsPhoto, isSystemName } from '../pack/import/names';
import { sniffPhoto } from '../vision/decoding/photo-header';

export type Place = string | Buffer;

export interface FoundFile {
  /** Below the folder that was walked. */
  path: string;
  place: Buffer;
}

interface WalkOptions {
  /** For a folder below the first that cannot be read. */
  onError: (error: unknown) => void;
  /** Of names that are not UTF-8. Default: guessed. */
  encoding?: string;
  /** Whether to look at what has this name, so many folders down. */
  wants?: (name: string, depth: number) => boolean;
}

export async function isFolder(place: Place): Promise<boolean> {
  return (await stat(place).catch(() => undefined))?.isDirectory() ?? false;
}

export async function startOf(place: Place): Promise<Uint8Array> {
  try {
    if (!(await stat(place)).isFile()) return new Uint8Array();
    const file = await open(place);
    const { buffer, bytesRead } = await file.read(new Uint8Array(64), 0, 64).finally(() => file.close());
    return buffer.subarray(0, bytesRead);
  } catch {
    // Whoever reads the file next reports why it cannot be read.
    return new Uint8Array();
  }
}

export async function mayBePhoto({ path, place }: FoundFile): Promise<boolean> {
  return isNamedAsPhoto(path) || sniffPhoto(await startOf(place)) !== undefined;
}

/**
 * Every file below `root` but the system's. Follows links, except those that lead back to a folder on the way.
 * `encoding` comes back if a name needed one.
 */
export async function walk(
  root: string,
  options: WalkOptions,
): Promise<{ files: FoundFile[]; encoding?: string }> {
  const found: { names: Buffer[]; place: Buffer }[] = [];

  async function enter(folder: Buffer, names: Buffer[], above: string[]): Promise<void> {
    const real = await realpath(folder, 'latin1');
    if (above.includes(real)) return;
    for (const name of await readdir(folder, 'buffer')) {
      if (isSystemName(String(name)) || options.wants?.(String(name), names.length) === false) continue;
      const [place, inner] = [Buffer.concat([folder, Buffer.from(sep), name]), [...names, name]];
      if (!(await isFolder(place))) found.push({ names: inner, place });
      else
        await enter(place, inner, [...above, real]).catch((cause: unknown) =>
          options.onError(unreadable(join(root, ...inner.map(String)), cause)),
        );
    }
  }

  await enter(Buffer.from(root), [], []).catch((cause: unknown) => Promise.reject(unreadable(root, cause)));
  const odd = found.flatMap(({ names }) => names.filter((name) => !isUtf8(name)));
  const encoding = options.encoding ?? guessEncoding(odd);
  const files = found.map(({ names, place }) => ({
    path: join(...names.map((name) => (isUtf8(name) ? String(name) : decodeName(name, encoding)))),
    place,
  }));
  return { files, encoding: odd.length > 0 ? encoding : undefined };
}
