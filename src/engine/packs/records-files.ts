// No two devices may ever write one file. A cloned tablet shares its twin's name, its tag and all that it has
// stored, so only something that is drawn at each start of the app can keep their files apart.
import { randomId } from '../../pack/edits';
import { deviceTag } from '../../store/device';
import { noteSavedFile, savedFiles } from '../../store/packs/folder';
import { readFile, removeFile, stampOf, writeWhole } from './folder-files';

const THIS_START = randomId(4);

/** About a week's. The office has long read the older ones, and each costs a look at every visit. */
const WATCHED_FILES = 7;

/** The new file holds all that they do. One that has changed since is now a twin's, and stays. */
async function removeEarlierFiles(
  records: FileSystemDirectoryHandle,
  part: string,
  latest: string,
): Promise<void> {
  for (const { name, stamp } of (await savedFiles()).filter(
    (file) => file.part === part && file.name !== latest,
  )) {
    const file = await readFile(records, name);
    if (!file || stamp === null || stamp === stampOf(file)) await removeFile(records, name);
    await noteSavedFile(name, null);
  }
}

/** The recent parts whose file is no longer as it was written, as when a sync has put an older one back. */
export async function findAlteredParts(records: FileSystemDirectoryHandle): Promise<Set<string>> {
  const altered = new Set<string>();
  for (const { name, part, stamp } of (await savedFiles()).slice(-WATCHED_FILES)) {
    const file = await readFile(records, name);
    // Only the size counts, since syncs change dates. A file that is gone was cleared away on purpose.
    if (file && !stamp?.startsWith(`${file.size}-`)) altered.add(part);
  }
  return altered;
}

/** Saves one of `recordParts`. `device` is its name, as fit for a file. */
export async function saveRecordsFile(
  records: FileSystemDirectoryHandle,
  { device, part, content }: { device: string; part: string; content: Blob },
  start = THIS_START,
): Promise<void> {
  const name = `${device}-${await deviceTag()}-${part}-${start}.json`;
  // Noted first, so that the next start clears away a file that a kill left unfinished.
  await noteSavedFile(name, { part, stamp: null });
  await noteSavedFile(name, { part, stamp: await writeWhole(records, name, content) });
  await removeEarlierFiles(records, part, name);
}
