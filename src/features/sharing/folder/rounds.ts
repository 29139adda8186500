import { createSignal, onCleanup } from 'solid-js';
import { GrainmatchError } from '../../../common/error';
import { packs } from '../../../engine/packs/bridge';
import {
  askForFolder,
  canKeepFolder,
  inFolder,
  jsonFiles,
  readFile,
  stampOf,
} from '../../../engine/packs/folder-files';
import { findAlteredParts, saveRecordsFile } from '../../../engine/packs/records-files';
import { deviceName } from '../../../store/device';
import { recordParts } from '../../../store/packs/activity-period';
import {
  forgetHandled,
  handledFiles,
  keepFolder,
  noteHandled,
  readFolder,
  type Folder,
} from '../../../store/packs/folder';
import { followedPack, heldEdition, LIBRARY_FILE } from '../../../store/packs/following';
import { noteRecordsSaved } from '../../../store/records/corrections';
import { listen, untilDisposed } from '../../../ui/lifetime';
import { namePart } from '../../common/save-file';
import { checkFollowedPack, checking, wasOutOfReach } from '../services';
import { checkPublished, forgetMismatch, mendPublished } from './publishing';
import { inTurn } from './turns';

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

function hasCode(error: unknown, code: string): boolean {
  return error instanceof GrainmatchError && error.code === code;
}

/** A copy can end with the size and date that it had halfway, so even an unchanged file gets another try. */
function isDue(stamp: string, refusal?: Refusal): boolean {
  return (
    stamp !== refusal?.stamp ||
    hasCode(refusal.error, 'pack-unreadable') ||
    performance.now() - refusal.at > LONGEST_PAUSE_MS
  );
}

async function takeRecordsIn(folder: FileSystemDirectoryHandle): Promise<void> {
  const handled = await handledFiles();
  const refused = new Map<string, Refusal>();
  const gone = new Set([...handled.keys()].filter((path) => path !== LIBRARY_FILE));
  for await (const [path, file] of jsonFiles(folder)) {
    gone.delete(path);
    const [stamp, earlier] = [stampOf(file), refusals().get(path)];
    if (path === LIBRARY_FILE || handled.get(path) === stamp) continue;
    if (!isDue(stamp, earlier)) {
      refused.set(path, earlier!);
      continue;
    }
    try {
      await packs.takeRecords(file).catch((error: unknown) => {
        if (!hasCode(error, 'pack-foreign') || RECORDS_PATH.test(path)) throw error;
      });
      await noteHandled(path, stamp);
    } catch (error) {
      refused.set(path, { stamp, error, at: performance.now() });
    }
  }
  setRefusals(refused);
  if (gone.size > 0) await forgetHandled([...gone]);
}

async function saveRecords(folder: FileSystemDirectoryHandle): Promise<void> {
  const begunAt = Date.now();
  const [parts, handled] = await Promise.all([recordParts(), handledFiles()]);
  // Also with nothing to save, so that a folder that has gone is noticed.
  const records = await folder.getDirectoryHandle('records', { create: true });
  const altered = await findAlteredParts(records);
  const changed = [...parts].filter(([part, stamp]) => handled.get(part) !== stamp || altered.has(part));
  for (const [part, stamp] of changed) {
    const device = namePart(await deviceName.read());
    await saveRecordsFile(records, { device, part, content: await packs.exportPart(part) });
    await noteHandled(part, stamp);
  }
  if (changed.length > 0) await noteRecordsSaved(begunAt);
}

async function followLibrary(folder: FileSystemDirectoryHandle): Promise<void> {
  const following = await followedPack.read();
  const file = following?.inFolder && (await readFile(folder, following.address));
  // Also when the held edition's file has come back, since what stood in its place has left a warning.
  triedEdition ??= (await heldEdition())?.etag ?? undefined;
  if (!file || checking() || stampOf(file) === triedEdition) return;
  await checkFollowedPack({ insist: false });
  triedEdition = file.size > 0 && wasOutOfReach() ? '' : stampOf(file);
}

/** Never rejects: `folderProblem` says what went wrong. */
async function visitFolder(): Promise<void> {
  try {
    await inTurn(async () => {
      // A failing database has its own banner.
      const folder = await readFolder().catch(() => null);
      if (!folder) return;
      const { handle, role } = folder;
      if (role === 'tablet')
        return inFolder(handle, () => saveRecords(handle).finally(() => followLibrary(handle)));
      await inFolder(handle, () => takeRecordsIn(handle).finally(() => checkPublished(handle)));
      await mendPublished(handle);
    });
    setFolderProblem(undefined);
  } catch (error) {
    setFolderProblem(() => error);
  }
}

export async function useFolder(folder: Folder | null): Promise<void> {
  await inTurn(() => keepFolder(folder));
  setRefusals(new Map());
  forgetMismatch();
  triedEdition = undefined;
  void visitFolder();
}

/** Needs a tap. False when the permission was not given. */
export async function reconnect(): Promise<boolean> {
  const folder = await readFolder();
  if (folder && !(await askForFolder(folder.handle))) return false;
  await visitFolder();
  return true;
}

/**
 * Android forgets the permission at every start, and gives it back only within a tap. So the question is put
 * at a tap that the worker makes anyway. After a no, only Reconnect asks again.
 */
function reconnectAtNextTap(): void {
  let mayAsk = true;
  const ask = async (): Promise<void> => {
    if (!mayAsk || !hasCode(folderProblem(), 'folder-permission')) return;
    mayAsk = false;
    // It fails when the tap was used up, such as by a file picker. The next one will do.
    mayAsk = await reconnect().catch(() => true);
  };
  // On the window, so that a button has handled its tap first.
  listen(window, ['click'], () => void ask());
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
  reconnectAtNextTap();
  onCleanup(() => clearTimeout(timer));
  void round();
}
