import { createSignal, onCleanup } from 'solid-js';
import { GrainmatchError } from '../../../common/error';
import { packs } from '../../../engine/packs/bridge';
import {
  canKeepFolder,
  inFolder,
  jsonFiles,
  readFile,
  stampOf,
  writeWhole,
} from '../../../engine/packs/folder-files';
import { deviceName, deviceTag } from '../../../store/device';
import { recordParts } from '../../../store/packs/activity-period';
import { handledFiles, keepFolder, noteHandled, readFolder, type Folder } from '../../../store/packs/folder';
import { followedPack, heldEdition, LIBRARY_FILE } from '../../../store/packs/following';
import { noteRecordsSaved } from '../../../store/records/corrections';
import { listen, untilDisposed } from '../../../ui/lifetime';
import { namePart } from '../../common/save-file';
import { checkFollowedPack, checking } from '../services';

const SHORTEST_PAUSE_MS = 10_000;
const LONGEST_PAUSE_MS = 5 * 60_000;
/** A station's file for the day grows to many megabytes, and saving it must leave the tablet to the camera. */
const PAUSE_PER_WORK = 20;

/** Other programs' files may share the folder. One with such a path is ours, though its start has not come. */
const RECORDS_PATH = /(^|\/)(records\/|grainmatch-log-)/;

interface Refusal {
  stamp: string;
  error: unknown;
  /** By `performance.now()`. */
  at: number;
}

const [folderProblem, setFolderProblem] = createSignal<unknown>();
/** By path, the files that could not be taken in yet. */
const [refusals, setRefusals] = createSignal(new Map<string, Refusal>());
export { folderProblem, refusals };

let triedEdition: string | undefined;

/** A copy can end with the size and date that it had halfway, so even an unchanged file gets another try. */
function isDue(stamp: string, refusal?: Refusal): boolean {
  return stamp !== refusal?.stamp || performance.now() - refusal.at > LONGEST_PAUSE_MS;
}

async function takeRecordsIn(folder: FileSystemDirectoryHandle): Promise<void> {
  const handled = await handledFiles();
  const refused = new Map<string, Refusal>();
  for await (const [path, file] of jsonFiles(folder)) {
    const [stamp, earlier] = [stampOf(file), refusals().get(path)];
    if (path === LIBRARY_FILE || handled.get(path) === stamp) continue;
    if (!isDue(stamp, earlier)) {
      refused.set(path, earlier!);
      continue;
    }
    try {
      await packs.takeRecords(file).catch((error: unknown) => {
        const isForeign = error instanceof GrainmatchError && error.code === 'pack-foreign';
        if (!isForeign || RECORDS_PATH.test(path)) throw error;
      });
      await noteHandled(path, stamp);
    } catch (error) {
      refused.set(path, { stamp, error, at: performance.now() });
    }
  }
  setRefusals(refused);
}

async function saveRecords(folder: FileSystemDirectoryHandle): Promise<void> {
  const begunAt = Date.now();
  const [parts, handled] = await Promise.all([recordParts(), handledFiles()]);
  const changed = [...parts].filter(([part, stamp]) => handled.get(part) !== stamp);
  // Also with nothing to save, so that a folder that has gone is noticed.
  const records = await folder.getDirectoryHandle('records', { create: true });
  for (const [part, stamp] of changed) {
    const name = `${namePart(await deviceName.read())}-${await deviceTag()}-${part}.json`;
    await writeWhole(records, name, await packs.exportPart(part));
    await noteHandled(part, stamp);
  }
  if (changed.length > 0) await noteRecordsSaved(begunAt);
}

async function followLibrary(folder: FileSystemDirectoryHandle): Promise<void> {
  const following = await followedPack.read();
  const file = following?.inFolder && (await readFile(folder, following.address));
  if (!file || checking() || [triedEdition, (await heldEdition())?.etag].includes(stampOf(file))) return;
  triedEdition = stampOf(file);
  await checkFollowedPack({ insist: false });
}

/** One at a time over all tabs. */
async function inTurn(work: () => Promise<void>): Promise<void> {
  await navigator.locks.request('grainmatch-folder', work);
}

/** Never rejects: `folderProblem` says what went wrong. */
export async function visitFolder(): Promise<void> {
  try {
    await inTurn(async () => {
      // A failing database has its own banner.
      const folder = await readFolder().catch(() => null);
      if (!folder) return;
      const { handle, role } = folder;
      await inFolder(handle, async () => {
        if (role === 'office') await takeRecordsIn(handle);
        else await saveRecords(handle).finally(() => followLibrary(handle));
      });
    });
    setFolderProblem(undefined);
  } catch (error) {
    setFolderProblem(() => error);
  }
}

export async function useFolder(folder: Folder | null): Promise<void> {
  await inTurn(() => keepFolder(folder));
  setRefusals(new Map());
  triedEdition = undefined;
  void visitFolder();
}

/** Visits the folder at the start, after each pause, and when the app is left or returns. */
export function keepFolderUp(): void {
  if (!canKeepFolder()) return;
  const signal = untilDisposed();
  let timer: ReturnType<typeof setTimeout>;
  const round = async (): Promise<void> => {
    const begun = performance.now();
    await visitFolder();
    const pause = SHORTEST_PAUSE_MS + PAUSE_PER_WORK * (performance.now() - begun);
    if (!signal.aborted) timer = setTimeout(round, Math.min(pause, LONGEST_PAUSE_MS));
  };
  listen(document, ['visibilitychange'], () => void visitFolder());
  onCleanup(() => clearTimeout(timer));
  void round();
}
