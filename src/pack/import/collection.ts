import { checkPhotoSize } from '../../vision/decoding/photo-header';
import { importError } from './errors';
import { isSystemName } from './names';

/** Five times the photos of a library of 2,000 patterns. */
export const MAX_FILES = 100_000;

/** A folder or a ZIP. No file is read before it is asked for. */
export interface Collection {
  name: string;
  /** By path. Errors call a file by `name`, or else by the last part of its path. */
  files: Map<string, (name?: string) => Promise<File>>;
  /** Present when a ZIP does not say how its names are written, so that the user can overrule the guess. */
  names?: { encoding: string; readAs: (encoding: string) => Collection };
}

export function checkFileCount(count: number, file: string): void {
  if (count > MAX_FILES) throw importError('import-too-many-files', { file, limit: MAX_FILES });
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

async function readWhole(file: File): Promise<File> {
  checkPhotoSize(file.size, file.name);
  try {
    return new File([await file.arrayBuffer()], file.name);
  } catch (cause) {
    throw importError('import-file-gone', { file: file.name }, cause);
  }
}

/** From the files of a folder picker. */
export function openFolder(files: File[]): Collection {
  const pathOf = (file: File): string => (file.webkitRelativePath || file.name).normalize('NFC');
  const [name = ''] = files.slice(0, 1).flatMap((file) => pathOf(file).split('/'));
  // A file server's snapshots hold every photo many times over.
  checkFileCount(files.filter((file) => !pathOf(file).split('/').slice(1).some(isSystemName)).length, name);
  // A bin that was chosen is wanted: photos can be had back from there.
  const start = isSystemName(name) ? name.length + 1 : 0;
  return { name, files: new Map(files.map((file) => [pathOf(file).slice(start), () => readWhole(file)])) };
}
