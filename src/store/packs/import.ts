import { concatBytes } from '@noble/hashes/utils.js';
import type { OnProgress } from '../../common/progress';
import { applyPack, isRestoring, suitedTo, type ImportMode } from '../../pack/plan';
import { readPack, type Pack } from '../../pack/read';
import type { ListName } from '../../pack/schema';
import { requireAdmin } from '../accounts/access';
import { ACTIVITY_TABLES, addScans, putCorrections, replaceScans } from '../records/activity';
import { enterPieces, reversalOf } from '../records/pieces';
import { noteClock } from '../clock';
import { db } from '../database';
import { chosenModel, readActiveModel, saveModel } from '../library/models';
import { readLibrary } from '../library/editing';
import { importUnderWay, increment, libraryRevision, vectorRevision } from '../state';
import { transact } from '../transaction';
import { listClosings, mergeClosings } from './closed-orders';
import { enterImport } from './editions';
import type { Edition } from './following';
import { newsIn, type Incoming } from './incoming';
import { applyLibraryPatch, changesLibrary, isEmpty, libraryPatch, reverseOf } from './patch';
import { Staging } from './staging';
import { sweep } from './sweep';
import { IMPORT_TABLES, keepReversal, type Reversal } from './undo';

export interface ImportRequest {
  /** A file that `previewImport` has found sound, since its pictures are stored as they are read. */
  file: Blob;
  /** Its name or address. */
  source: string;
  mode: ImportMode;
  /** Set when the file is an edition of the followed library. */
  edition?: Edition;
}

type LibrarySteps = 'library' | 'edition' | 'closedOrders';
type DeviceSteps = 'preferences' | 'model';

const WITH_LIBRARY: ListName[] = ['embeddings', 'pictures', 'decisions', 'closedOrders'];
const RECORDS: ListName[] = ['scans', 'corrections', 'orders', 'pieces'];

async function takeActivity(
  incoming: Incoming,
): Promise<Required<Omit<Reversal, LibrarySteps | DeviceSteps>>> {
  const news = await newsIn(incoming);
  // First, because an open order's rows come in whatever their date.
  const orders = await reverseOf(db.orders, news.orders);
  await db.orders.bulkPut(news.orders);
  const replacedScans = await replaceScans(news.revised);
  const added = await addScans(news.scans.map((record) => ({ record })));
  // After the rows, which tell a new piece from one that was counted before.
  await enterPieces(news.pieces.map(({ piece }) => piece));
  const changed = [...news.corrections, ...news.settled];
  const corrections = await reverseOf(db.corrections, changed);
  await putCorrections(changed.map((record) => ({ record })));
  const scanIds = added > 0 ? news.scans.map(({ id }) => id) : [];
  return { scanIds, replacedScans, corrections, orders, pieces: reversalOf(news.pieces) };
}

/** A merge leaves this device's own settings and its choice of model, unless it has no library yet. */
async function takeDevice(incoming: Incoming, restoring: boolean): Promise<Pick<Reversal, DeviceSteps>> {
  const known = await db.preferences.bulkGet(incoming.preferences.map(({ key }) => key));
  const rows = incoming.preferences
    .map((row) => ({ ...row, backedUp: true }))
    .filter(({ value }, index) => {
      const ours = known[index];
      return !ours || (restoring && ours.backedUp && JSON.stringify(ours.value) !== JSON.stringify(value));
    });
  const preferences = await reverseOf(db.preferences, rows);
  await db.preferences.bulkPut(rows);
  if (!incoming.model) return { preferences, model: null };
  await saveModel(incoming.model, concatBytes(...incoming.modelParts));
  const chosen = await chosenModel.read();
  if (!restoring || chosen === incoming.model.id) return { preferences, model: null };
  await chosenModel.write(incoming.model.id);
  return { preferences, model: { chosen } };
}

/** Gives the earlier list if the pack changed it. */
async function takeClosings({ closedOrders }: Incoming): Promise<Reversal['closedOrders']> {
  const before = await listClosings();
  return (await mergeClosings(closedOrders)) ? before : undefined;
}

async function commit(
  pack: Pack,
  { records, addedBulk }: Staging,
  { mode, source, edition }: ImportRequest,
): Promise<void> {
  const before = await readLibrary();
  const restoring = isRestoring(before, mode);
  const modelId = (restoring && records.model?.id) || (await readActiveModel());
  const suited = suitedTo(modelId, before, pack);
  const entered = await enterImport(before, suited, { mode, edition });
  const after = applyPack(mode === 'replace' ? before : entered.base, suited, mode);
  await applyLibraryPatch(libraryPatch(before, after));
  if (addedBulk) await increment(vectorRevision);
  if (records.scans.length > 0) await noteClock(pack.createdAt ?? undefined);
  const steps = {
    library: libraryPatch(after, before),
    edition: entered.before,
    closedOrders: await takeClosings(records),
    ...(await takeDevice(records, restoring)),
    ...(await takeActivity(records)),
  };
  const changed =
    changesLibrary(steps.library) ||
    steps.scanIds.length + steps.replacedScans.length > 0 ||
    steps.pieces.added.length + steps.pieces.replaced.length > 0 ||
    ![steps.corrections, steps.orders, steps.preferences].every(isEmpty) ||
    steps.model ||
    steps.closedOrders;
  if (changed) await keepReversal(source, steps);
  await importUnderWay.write(null);
}

/** Clears up after an import that failed or was cancelled. */
export async function abandonImport(): Promise<void> {
  await sweep();
  await transact([db.state], () => db.state.delete(importUnderWay.key));
}

/** Stores the bulk of a file, and then lets `finish` write its records. After a failure none of it is left. */
async function stage(
  file: Blob,
  takes: (list: ListName) => boolean,
  finish: (pack: Pack, staged: Staging) => Promise<unknown>,
  onProgress?: OnProgress,
): Promise<void> {
  const [staged, revision] = [new Staging(), await libraryRevision.read()];
  try {
    const pack = await readPack(file, {
      onProgress,
      onEntry: (entry) => (takes(entry.list) ? staged.add(entry) : undefined),
    });
    await staged.flush();
    await finish(pack, staged);
  } catch (error) {
    // A photo that was taught meanwhile may be one of these. Then the sweep decides.
    const discard = async (): Promise<unknown> =>
      (await libraryRevision.read()) === revision && staged.discard();
    await discard().catch(() => undefined);
    throw error;
  }
}

async function runImport(
  request: ImportRequest,
  takes: (list: ListName) => boolean,
  onProgress?: OnProgress,
): Promise<void> {
  await transact([db.state], () => importUnderWay.write(request.source));
  const finish = (pack: Pack, staged: Staging): Promise<void> =>
    transact(IMPORT_TABLES, () => commit(pack, staged, request));
  try {
    await stage(request.file, takes, finish, onProgress);
  } catch (error) {
    // If this fails too, the next start clears up; the first error is the one to report.
    await abandonImport().catch(() => undefined);
    throw error;
  }
}

export async function importPack(request: ImportRequest, onProgress?: OnProgress): Promise<void> {
  await requireAdmin();
  await runImport(request, () => true, onProgress);
}

/** For a followed pack, which comes with nobody signed in: it may change the library, settle corrections and close orders. */
export function importLibrary(request: ImportRequest, onProgress?: OnProgress): Promise<void> {
  return runImport(request, (list) => WITH_LIBRARY.includes(list), onProgress);
}

/**
 * For a file in the office folder, which comes with nobody signed in. It only adds to the records, leaves
 * the admin's last import undoable, and passes over a library or backup.
 */
export async function takeRecords(file: Blob): Promise<void> {
  // Read to its end first, so that half a file leaves nothing behind.
  if ((await readPack(file)).scope !== 'activity') return;
  await stage(
    file,
    (list) => RECORDS.includes(list),
    (_pack, { records }) => transact(ACTIVITY_TABLES, () => takeActivity(records)),
  );
}
