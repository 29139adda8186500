import type { Library } from '../../pack/library';
import { applyTables } from '../../sheets/apply';
import { sheetError } from '../../sheets/errors';
import { signatureOf, type RememberedLayout, type SheetTable } from '../../sheets/layout';
import type { SheetReport } from '../../sheets/report';
import { requireAdmin } from '../accounts/access';
import { db } from '../database';
import { noteUnsavedWork } from '../library/backups';
import { LIBRARY_TABLES, readLibrary } from '../library/editing';
import { applyLibraryPatch, changesLibrary, libraryPatch } from '../packs/patch';
import { keepReversal } from '../packs/undo';
import { libraryRevision } from '../state';
import { transact } from '../transaction';
import { rememberedLayouts } from './sheet-layouts';

export interface SheetRequest {
  /** The file's name. */
  source: string;
  tables: SheetTable[];
  closeOthers: boolean;
}

export interface SheetPlan {
  /** The library's revision when the plan was made. */
  revision: number;
  before: Library;
  after: Library;
  report: SheetReport;
}

/** A factory has a few kinds of sheet, and each changes now and then. */
const MOST_REMEMBERED = 20;

async function plan({ tables, closeOthers }: SheetRequest): Promise<SheetPlan> {
  const [before, revision] = await db.transaction('r', LIBRARY_TABLES, () =>
    Promise.all([readLibrary(), libraryRevision.read()]),
  );
  const { library: after, report } = applyTables(before, tables, { closeOthers });
  return { revision, before, after, report };
}

/** Says what importing would do. Writes nothing. */
export async function previewSheet(request: SheetRequest): Promise<SheetPlan> {
  await requireAdmin();
  return plan(request);
}

async function remember(tables: SheetTable[]): Promise<void> {
  const latest = tables.map(({ layout: { headRows: _headRows, ...layout } }): RememberedLayout => layout);
  const signatures = new Set(latest.map(({ headings }) => signatureOf(headings)));
  const earlier = (await rememberedLayouts.read()).filter(
    ({ headings }) => !signatures.has(signatureOf(headings)),
  );
  await rememberedLayouts.write([...latest, ...earlier].slice(0, MOST_REMEMBERED));
}

/**
 * All of it is written or none. Like a pack's import, it can be undone until the library is next edited.
 * `previewed` is this request's plan, which serves unless the library has changed since.
 */
export async function importSheet(request: SheetRequest, previewed?: SheetPlan): Promise<SheetReport> {
  await requireAdmin();
  const report = await transact(LIBRARY_TABLES, async () => {
    const isCurrent = previewed?.revision === (await libraryRevision.read());
    const { before, after, report } = isCurrent ? previewed : await plan(request);
    if (report.questions.some(({ isAnswered }) => !isAnswered)) throw sheetError('sheet-unanswered');
    const patch = libraryPatch(before, after);
    if (!changesLibrary(patch)) return report;
    await applyLibraryPatch(patch);
    await noteUnsavedWork();
    const nothing = { put: [], remove: [] };
    await keepReversal(request.source, {
      library: libraryPatch(after, before),
      scanIds: [],
      corrections: nothing,
      preferences: nothing,
      model: null,
    });
    return report;
  });
  await remember(request.tables);
  return report;
}
