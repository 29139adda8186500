import { requireAdmin } from '../accounts/access';
import { db } from '../database';
import { defineState } from '../state';
import { transact } from '../transaction';
import { followedPack, LIBRARY_FILE } from './following';

/** The office takes records in and publishes. A tablet saves its records and follows. */
export type FolderRole = 'office' | 'tablet';

export interface Folder {
  handle: FileSystemDirectoryHandle;
  role: FolderRole;
}

/** A file of records that this tablet wrote. */
export interface SavedFile {
  name: string;
  /** One of `recordParts`. */
  part: string;
  /** Null until it is written to its end. */
  stamp: string | null;
}

const folder = defineState<Folder | null>('office-folder', null);

/** By file, what it was like when this device last took it in or saved it. No clock decides what is new. */
const handled = defineState<Map<string, string> | null>('office-folder-files', null);
const saved = defineState<SavedFile[]>('office-folder-saved', []);

export const readFolder = folder.read;
export const savedFiles = saved.read;

/** The latest choice holds: a tablet follows the folder's library, even if it followed a host before. */
export async function keepFolder(chosen: Folder | null): Promise<void> {
  await requireAdmin();
  const following = await followedPack.read();
  await transact([db.state], () => Promise.all([folder.write(chosen), handled.write(null), saved.write([])]));
  if (chosen?.role === 'tablet')
    await followedPack.write({ address: LIBRARY_FILE, mirror: following?.mirror ?? false, inFolder: true });
  else if (following?.inFolder) await followedPack.write(null);
}

export async function handledFiles(): Promise<Map<string, string>> {
  return (await handled.read()) ?? new Map();
}

export async function noteHandled(name: string, stamp: string): Promise<void> {
  await transact([db.state], async () => handled.write((await handledFiles()).set(name, stamp)));
}

export async function forgetHandled(names: string[]): Promise<void> {
  await transact([db.state], async () => {
    const files = await handledFiles();
    for (const name of names) files.delete(name);
    await handled.write(files);
  });
}

/** For records that an undo has taken out: the folder may have brought the same ones, and those must stay. */
export async function readFolderAgain(): Promise<void> {
  if ((await folder.read())?.role !== 'office') return;
  await forgetHandled([...(await handledFiles()).keys()].filter((name) => name !== LIBRARY_FILE));
}

/** `file` replaces the note of that name. Null only removes it. */
export async function noteSavedFile(name: string, file: Omit<SavedFile, 'name'> | null): Promise<void> {
  await transact([db.state], async () => {
    const others = (await saved.read()).filter((other) => other.name !== name);
    await saved.write(file ? [...others, { name, ...file }] : others);
  });
}
