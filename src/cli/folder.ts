import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { arrayBuffer } from 'node:stream/consumers';
import { locate } from '../api/node-files';
import type { InputFile } from '../api/platform';
import type { CodeSource } from '../pack/import/layout';
import type { ListedPattern } from '../pack/import/listing';
import { isNamedAsPhoto, isNamedAsSheet } from '../pack/import/names';
import { planPhotoTree, type PhotoTree, type SkipReason } from '../pack/import/photo-tree';
import { TEXT_LIMITS } from '../pack/limits';
import type { FolderFlags } from './flags';
import { failureOf } from './output';
import { isFolder, mayBePhoto, startOf, walk } from './walk';

/** Something to tell about one file. An error means that it was not read. */
export interface Finding {
  level: 'error' | 'warning';
  code: string;
  message: string;
}

export type OnFinding = (finding: Finding) => void;

export interface FolderOptions extends FolderFlags {
  /** The patterns and colours of the sheets that were given. */
  listed?: ListedPattern[];
}

/** A folder or a ZIP. */
interface Contents {
  files: Map<string, (name: string) => Promise<InputFile>>;
  photos: Set<string>;
  /** Of the names that do not say theirs. */
  encoding?: string;
}

const SKIPS: Record<Exclude<SkipReason, 'system-file'>, string> = {
  'not-a-photo': 'it is not a photo',
  'no-folder': "it is not in a pattern's folder",
  'too-deep': "it is in a folder below the pattern's",
  'set-aside': 'it is among rejected, old or spare photos',
  'bad-code': `its code would be blank, garbled or longer than ${TEXT_LIMITS.code} characters`,
  'extra-thumbnail': 'its pattern has another thumbnail, or no photos',
};

const SHEET = 'it is not a photo but a sheet, which `pack` reads only with --sheet';

export async function isFolderOrZip(path: string): Promise<boolean> {
  return (await isFolder(path)) || String.fromCharCode(...(await startOf(path))).startsWith('PK');
}

async function listFolder(root: string, label: string | undefined, onFinding: OnFinding): Promise<Contents> {
  const onError = (error: unknown): void => onFinding({ level: 'error', ...failureOf(error) });
  const { files, encoding } = await walk(root, { onError, encoding: label });
  const photos = new Set<string>();
  for (const file of files) if (await mayBePhoto(file)) photos.add(file.path);
  return {
    files: new Map(files.map(({ path, place }) => [path, (name) => locate(place, name)])),
    photos,
    encoding,
  };
}

async function listZip(path: string, label: string | undefined): Promise<Contents> {
  const [{ size }, { openZip }] = await Promise.all([locate(path), import('../pack/import/zip')]);
  const read = async (start: number, end: number): Promise<ArrayBuffer> =>
    start < end ? arrayBuffer(createReadStream(path, { start, end: end - 1 })) : new ArrayBuffer(0);
  const guessed = await openZip({
    name: path,
    size,
    slice: (start, end) => ({ arrayBuffer: () => read(start, end) }),
  });
  const { files, names } = (label && guessed.names?.readAs(label)) || guessed;
  return { files, photos: new Set([...files.keys()].filter(isNamedAsPhoto)), encoding: names?.encoding };
}

function sourceInWords(source: CodeSource): string {
  return source === 'names' ? 'the file names' : `the folders at level ${source}`;
}

/** How to ask for each source that was not taken. */
export function otherSources({ choices, source: taken }: PhotoTree): string {
  return choices
    .filter(({ source }) => source !== taken)
    .map(({ source, examples }) => `--codes-from ${source} gives ${examples.join(', ')}`)
    .join('; ');
}

export function layoutInWords(tree: PhotoTree): string {
  const codes = tree.patterns.slice(0, 3).map(({ code }) => code);
  const others = otherSources(tree);
  return `were taken from ${sourceInWords(tree.source)}: ${codes.join(', ')}${others && `. If that is wrong, ${others}`}`;
}

/** The patterns of a folder or a ZIP. `open` takes one of their paths. */
export async function planFolder(
  root: string,
  { codesFrom, zipEncoding, listed }: FolderOptions,
  onFinding: OnFinding,
): Promise<{ tree: PhotoTree; open: (path: string) => Promise<InputFile> }> {
  const { files, photos, encoding } = (await isFolder(root))
    ? await listFolder(root, zipEncoding, onFinding)
    : await listZip(root, zipEncoding);
  const paths = [...files.keys()];
  const tree = planPhotoTree(paths, { source: codesFrom, mayBePhoto: (path) => photos.has(path), listed });
  if (encoding && encoding !== 'utf-8' && !zipEncoding) {
    const example = paths.find((path) => /\P{ASCII}/u.test(path));
    const message = `${root} has names that are not UTF-8. They were read as ${encoding}, as in ${example}. If that is wrong, give --zip-encoding`;
    onFinding({ level: 'warning', code: 'guessed-encoding', message });
  }
  if (tree.ambiguous && tree.patterns.length > 0)
    onFinding({
      level: 'warning',
      code: 'guessed-layout',
      message: `the codes of ${root} ${layoutInWords(tree)}`,
    });
  for (const { path, reason } of tree.skipped) {
    if (reason === 'system-file') continue;
    const level = reason === 'bad-code' ? 'error' : 'warning';
    const why = reason === 'not-a-photo' && isNamedAsSheet(path) ? SHEET : SKIPS[reason];
    onFinding({ level, code: reason, message: `${join(root, path)} is left out: ${why}` });
  }
  return { tree, open: (path) => files.get(path)!(join(root, path)) };
}
