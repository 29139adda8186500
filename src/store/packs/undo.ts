import type { Correction, ScanRecord } from '../../pack/activity';
import type { OrderRecord } from '../../pack/orders';
import { requireAdmin } from '../accounts/access';
import { ACTIVITY_TABLES, deleteScans, putCorrections, replaceScans } from '../records/activity';
import { forgetPieces, reversePieces, type PieceReversal } from '../records/pieces';
import { db, type PreferenceRow } from '../database';
import { StoreError } from '../errors';
import { chosenModel } from '../library/models';
import { LIBRARY_TABLES } from '../library/editing';
import { defineState, libraryRevision } from '../state';
import { transact } from '../transaction';
import { restoreClosings, type Closing } from './closed-orders';
import { leaveImport, type EditionState } from './editions';
import { readFolderAgain } from './folder';
import { applyLibraryPatch, applyPatch, type LibraryPatch, type Patch } from './patch';

export const IMPORT_TABLES = [
  ...new Set([...LIBRARY_TABLES, ...ACTIVITY_TABLES, db.preferences, db.models, db.modelFiles]),
];

export interface LastImport {
  /** The file's name or address. */
  source: string;
  at: number;
  /** The library's revision just after it. */
  revision: number;
}

/** The way back from the last import. */
export interface Reversal {
  library: LibraryPatch;
  edition?: EditionState;
  closedOrders?: Closing[];
  scanIds: string[];
  replacedScans?: ScanRecord[];
  corrections: Patch<Correction>;
  orders?: Patch<OrderRecord>;
  pieces?: PieceReversal;
  preferences: Patch<PreferenceRow>;
  /** Set when the import chose a model. */
  model: { chosen: string | null } | null;
}

// Two rows, so that screens do not read the large one.
const lastImport = defineState<LastImport | null>('last-import', null);
const reversal = defineState<Reversal | null>('import-reversal', null);

export async function keepReversal(source: string, steps: Reversal): Promise<void> {
  await lastImport.write({ source, at: Date.now(), revision: await libraryRevision.read() });
  await reversal.write(steps);
}

/** The last import, until the library is next edited: undoing it then would lose that edit. */
export async function undoableImport(): Promise<LastImport | null> {
  const [last, revision] = await Promise.all([lastImport.read(), libraryRevision.read()]);
  return last?.revision === revision ? last : null;
}

export async function readReversal(): Promise<Reversal | null> {
  return (await undoableImport()) && (await reversal.read());
}

async function undoActivity({ scanIds, replacedScans = [], corrections, pieces }: Reversal): Promise<void> {
  const added = (await db.corrections.bulkGet(corrections.remove)).filter((record) => record !== undefined);
  // Rejecting a correction takes it out of the dashboard's counts.
  const withdrawn = added.map((record): Correction => ({ ...record, status: 'rejected' }));
  await putCorrections([...corrections.put, ...withdrawn].map((record) => ({ record })));
  await db.corrections.bulkDelete(corrections.remove);
  await db.correctionPhotos.bulkDelete(corrections.remove);
  const rows = (await db.scans.bulkGet(scanIds)).filter((row) => row !== undefined);
  // An import by an earlier version brought pieces only as rows.
  await (pieces ? reversePieces(pieces) : forgetPieces([...rows, ...replacedScans]));
  await replaceScans(replacedScans);
  await deleteScans(rows);
}

/** Puts the earlier records back as they were, as if the pack had never come. */
export async function undoImport(): Promise<void> {
  await requireAdmin();
  await transact(IMPORT_TABLES, async () => {
    const steps = await readReversal();
    if (!steps) throw new StoreError('undo-expired', 'This can no longer be undone');
    await applyLibraryPatch(steps.library);
    await leaveImport(steps.edition);
    if (steps.closedOrders) await restoreClosings(steps.closedOrders);
    await undoActivity(steps);
    if (steps.scanIds.length > 0 || steps.pieces?.added.length) await readFolderAgain();
    if (steps.orders) await applyPatch(db.orders, steps.orders);
    await applyPatch(db.preferences, steps.preferences);
    if (steps.model) await chosenModel.write(steps.model.chosen);
    await lastImport.write(null);
    await reversal.write(null);
  });
}
