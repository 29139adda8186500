import { createSignal } from 'solid-js';
import { GrainmatchError } from '../../../common/error';
import { packs } from '../../../engine/packs/bridge';
import { askForFolder, inFolder, readFile, stampOf, writeWhole } from '../../../engine/packs/folder-files';
import { checksumOfWritten } from '../../../pack/write';
import { noteBackup } from '../../../store/library/backups';
import { LIBRARY_FILE } from '../../../store/packs/following';
import {
  isPublished,
  libraryStamp,
  nextEditionNumber,
  notePublication,
  publishLight,
  readPublication,
  type Mismatch,
} from '../../../store/packs/publication';
import { showToast } from '../../../ui/toast';
import { mayAdminister } from '../../common/session';
import { text } from './messages';
import { inTurn } from './turns';

/** A sync that keeps putting an old file back must not have a large library written at every visit. */
const MEND_AT_MOST_EVERY_MS = 60 * 60_000;

const [mismatch, setMismatch] = createSignal<Mismatch | null>(null);
export { mismatch };

/** Whether an older file was found and replaced, until that has been read. */
export const [wasMended, setWasMended] = createSignal(false);

/** The file and the publication that `mismatch` is about. */
let examined: string | undefined;
let mendedAt = -Infinity;

async function writeEdition(folder: FileSystemDirectoryHandle): Promise<void> {
  const [stamp, edition] = [await libraryStamp(), await nextEditionNumber()];
  const { file, backupOf } = await packs.export({
    kind: (await publishLight.read()) ? 'light' : 'full',
    edition,
  });
  const fileStamp = await inFolder(folder, () => writeWhole(folder, LIBRARY_FILE, file));
  const checksum = await checksumOfWritten(file);
  await notePublication({ edition, checksum, at: Date.now(), libraryStamp: stamp, fileStamp });
  if (backupOf !== null) await noteBackup(backupOf);
  forgetMismatch();
}

/** Needs a tap. It goes on if the screen is left. */
export async function publish(folder: FileSystemDirectoryHandle): Promise<void> {
  await askForFolder(folder);
  await inTurn(() => writeEdition(folder));
  setWasMended(false);
  showToast(text().published(folder.name));
}

export function forgetMismatch(): void {
  examined = undefined;
  setMismatch(null);
}

/** Holds the folder's library against what was published. The file is read only when it has changed. */
export async function checkPublished(folder: FileSystemDirectoryHandle): Promise<void> {
  const [file, published] = [await readFile(folder, LIBRARY_FILE), await readPublication()];
  const fileStamp = file ? stampOf(file) : '';
  if (fileStamp === published?.fileStamp) return forgetMismatch();
  const subject = `${fileStamp} ${published?.checksum}`;
  if (subject === examined) return;
  try {
    setMismatch(await packs.findMismatch(file));
  } catch (error) {
    // A file that is busy is read at the next visit.
    if (error instanceof GrainmatchError && error.code === 'pack-unreadable') return;
    throw error;
  }
  // A copy can end with the size and date that it had halfway.
  examined = mismatch() === 'damaged' ? undefined : subject;
  if (published && !mismatch()) await notePublication({ ...published, fileStamp });
}

/** Publishes over an older file without a tap, if that sends the tablets nothing that the admin has not sent. */
export async function mendPublished(folder: FileSystemDirectoryHandle): Promise<void> {
  const isDue = mismatch() === 'older' && performance.now() - mendedAt > MEND_AT_MOST_EVERY_MS;
  if (!isDue || !mayAdminister() || !(await isPublished())) return;
  mendedAt = performance.now();
  await writeEdition(folder);
  setWasMended(true);
}
