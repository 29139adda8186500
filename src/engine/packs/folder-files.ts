import { StoreError, type StoreErrorCode } from '../../store/errors';

/** Chromium's part of the File System Access API, which TypeScript's library lacks. */
interface Permissions {
  queryPermission(options: typeof WRITING): Promise<PermissionState>;
  requestPermission(options: typeof WRITING): Promise<PermissionState>;
}
interface Movable {
  move(name: string): Promise<void>;
}
type Picker = (options: typeof WRITING) => Promise<FileSystemDirectoryHandle>;

const WRITING = { mode: 'readwrite' };

/** File syncs and servers keep old and deleted files in folders named so. */
const HIDDEN = /^[.~$#@]/;

export function canKeepFolder(): boolean {
  return 'showDirectoryPicker' in globalThis;
}

export function pickFolder(): Promise<FileSystemDirectoryHandle> {
  return (globalThis as unknown as { showDirectoryPicker: Picker }).showDirectoryPicker(WRITING);
}

/** Needs a tap. True when it was granted. */
export async function askForFolder(folder: FileSystemDirectoryHandle): Promise<boolean> {
  return (await (folder as unknown as Permissions).requestPermission(WRITING)) === 'granted';
}

/** What Windows answers while a file sync or a virus scanner holds a file. It passes. */
const BUSY = ['InvalidStateError', 'NoModificationAllowedError', 'NotReadableError'];
/** The pauses between tries, set by hand. After the last, the next visit tries again. */
const BUSY_PAUSES_MS = [250, 1_000, 3_000];

const CAUSES: Record<string, StoreErrorCode> = {
  QuotaExceededError: 'folder-full',
  NotAllowedError: 'folder-permission',
  ...Object.fromEntries(BUSY.map((name) => [name, 'folder-busy'])),
};

async function whenFree<Result>(work: () => Promise<Result>): Promise<Result> {
  for (const pause of BUSY_PAUSES_MS) {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof DOMException && BUSY.includes(error.name))) throw error;
      await new Promise((resolve) => setTimeout(resolve, pause));
    }
  }
  return work();
}

/** Runs work on the folder, and names the cause when the folder fails it. The work is repeated while a file is busy. */
export async function inFolder<Result>(
  folder: FileSystemDirectoryHandle,
  work: () => Promise<Result>,
): Promise<Result> {
  const details = { folder: folder.name };
  if ((await (folder as unknown as Permissions).queryPermission(WRITING)) !== 'granted')
    throw new StoreError('folder-permission', `No permission to use ${folder.name}`, details);
  try {
    return await whenFree(work);
  } catch (cause) {
    if (!(cause instanceof DOMException)) throw cause;
    const code = CAUSES[cause.name] ?? 'folder-unreachable';
    throw new StoreError(code, `${folder.name} cannot be used`, details, { cause });
  }
}

/** Only ever compared for equality, since other computers' clocks set it. */
export function stampOf({ size, lastModified }: File): string {
  return `${size}-${lastModified}`;
}

/** Null if there is none. */
export function readFile(folder: FileSystemDirectoryHandle, name: string): Promise<File | null> {
  return folder
    .getFileHandle(name)
    .then((handle) => handle.getFile())
    .catch((error: Error) => (error.name === 'NotFoundError' ? null : Promise.reject(error)));
}

/** The JSON files in a folder and two levels below it, with their paths. */
export async function* jsonFiles(
  folder: FileSystemDirectoryHandle,
  above: string[] = [],
): AsyncGenerator<[path: string, file: File]> {
  for await (const [name, entry] of folder.entries()) {
    if (HIDDEN.test(name)) continue;
    const path = [...above, name];
    try {
      if (entry.kind === 'directory' && path.length <= 2) yield* jsonFiles(entry, path);
      if (entry.kind === 'file' && /\.json$/i.test(name)) yield [path.join('/'), await entry.getFile()];
    } catch {
      // A sync has taken it away since it was listed, or it is the system's own. It holds up no other.
    }
  }
}

function unfinishedName(name: string): string {
  return `${name}.tmp`;
}

async function writeInPlace(
  folder: FileSystemDirectoryHandle,
  name: string,
  content: Blob,
): Promise<FileSystemFileHandle> {
  const handle = await folder.getFileHandle(name, { create: true });
  try {
    await content.stream().pipeTo(await handle.createWritable());
    return handle;
  } catch (error) {
    // The first error is the one to report.
    await handle
      .getFile()
      .then(({ size }) => (size === 0 ? folder.removeEntry(name) : undefined))
      .catch(() => undefined);
    throw error;
  }
}

/** A new file is empty from its creation to its end, so it gets its name last. False where files cannot be renamed. */
async function writeAndRename(
  folder: FileSystemDirectoryHandle,
  name: string,
  content: Blob,
): Promise<boolean> {
  const handle = await writeInPlace(folder, unfinishedName(name), content);
  try {
    await (handle as unknown as Movable).move(name);
    return true;
  } catch {
    await folder.removeEntry(unfinishedName(name));
    return false;
  }
}

/** Removes a file of ours, and what a kill may have left of its first writing. */
export async function removeFile(folder: FileSystemDirectoryHandle, name: string): Promise<void> {
  for (const each of [name, unfinishedName(name)])
    if (await readFile(folder, each)) await folder.removeEntry(each);
}

/**
 * Gives the new file's stamp. The browser writes beside an existing file and swaps on closing, so that a
 * reader finds no part of it. Android copies instead, and there a reader relies on the pack's checksum.
 */
export async function writeWhole(
  folder: FileSystemDirectoryHandle,
  name: string,
  content: Blob,
): Promise<string> {
  const isDone = !(await readFile(folder, name)) && (await writeAndRename(folder, name, content));
  const handle = isDone ? await folder.getFileHandle(name) : await writeInPlace(folder, name, content);
  return stampOf(await handle.getFile());
}
