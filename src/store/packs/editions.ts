// The rule: a device that follows holds its edition, plus what was done on the device itself. Whatever
// breaks that, such as an undo, also ends the claim, in the same transaction.
import { describeChanges } from '../../pack/changes';
import type { Library } from '../../pack/library';
import { mergeLibraries } from '../../pack/merge';
import { applyPack, type ImportMode } from '../../pack/plan';
import type { Pack } from '../../pack/read';
import { withoutWithdrawn } from '../../pack/withdrawal';
import { readLibrary } from '../library/editing';
import { defineState } from '../state';
import { heldEdition, isSameSource, storedEdition, type Edition, type Following } from './following';
import { changesLibrary, libraryPatch } from './patch';

interface EditionRecords extends Pick<Following, 'address' | 'inFolder'> {
  library: Library;
}

/** What an undo puts back. */
export interface EditionState {
  held: Edition | null;
  /** Left out when the import did not change them. */
  records?: EditionRecords | null;
}

/** The records of the last edition that was taken, to compare the next one with. */
const editionRecords = defineState<EditionRecords | null>('followed-records', null);

async function lastLibrary(source: Following): Promise<Library | undefined> {
  const records = await editionRecords.read();
  return records && isSameSource(records, source) ? records.library : undefined;
}

/**
 * Notes what an import does to the held edition, and gives the library that the pack is to be applied to.
 * `edition` is set when the pack is one. Runs inside the import's transaction.
 */
export async function enterImport(
  ours: Library,
  pack: Pack,
  { mode, edition }: { mode: ImportMode; edition?: Edition },
): Promise<{ base: Library; before: EditionState }> {
  const held = await storedEdition.read();
  if (!edition) {
    if (held && mode === 'replace' && pack.scope !== 'activity')
      await storedEdition.write({ ...held, isSetAside: pack.checksum !== held.checksum });
    return { base: ours, before: { held } };
  }
  const [last, next] = [await lastLibrary(edition), applyPack(ours, pack, 'replace')];
  const before = { held, records: await editionRecords.read() };
  await editionRecords.write({ address: edition.address, inFolder: edition.inFolder, library: next });
  await storedEdition.write(edition);
  return { base: last ? withoutWithdrawn(ours, last, next) : ours, before };
}

async function lacksRecordsOf(held: Edition): Promise<boolean> {
  const [last, ours] = [await lastLibrary(held), await readLibrary()];
  return !last || changesLibrary(libraryPatch(ours, mergeLibraries(ours, last)));
}

/** After an undo, the library holds only the edition that it held before that import. */
export async function leaveImport(before: EditionState | undefined): Promise<void> {
  if (before?.records !== undefined) await editionRecords.write(before.records);
  const held = await storedEdition.read();
  if (!held) return;
  // An import of a sheet notes nothing, so there the library itself must show it.
  const isSetAside = before
    ? before.held?.checksum !== held.checksum || Boolean(before.held.isSetAside)
    : Boolean(held.isSetAside) || (await lacksRecordsOf(held));
  await storedEdition.write({ ...held, isSetAside });
}

/** How many patterns, order lines, people and settings differ here from the held edition. */
export async function countOwnChanges(): Promise<number> {
  const held = await heldEdition();
  const last = held && (await lastLibrary(held));
  if (!last) return 0;
  const { added, changed, removed, ...rest } = describeChanges(last, await readLibrary());
  const patterns = added.length + changed.length + removed.length;
  return patterns + rest.linesChanged + rest.peopleChanged + Number(rest.settingsChanged);
}
