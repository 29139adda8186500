import { db } from '../database';
import { defineState, libraryRevision } from '../state';
import { transact } from '../transaction';

interface Backup {
  /** Milliseconds since 1970. */
  at: number;
}

/** Edits made on this device that no full pack holds yet. */
interface UnsavedWork {
  since: number;
  edits: number;
}

const latest = defineState<Backup | null>('last-backup', null);
const unsaved = defineState<UnsavedWork | null>('unsaved-work', null);

export const lastBackup = latest.read;
export const unsavedWork = unsaved.read;

export async function noteUnsavedWork(): Promise<void> {
  const { since, edits } = (await unsaved.read()) ?? { since: Date.now(), edits: 0 };
  await unsaved.write({ since, edits: edits + 1 });
}

/** `revision` is the one that the file holds; edits made while it was written stay unsaved. */
export async function noteBackup(revision: number): Promise<void> {
  await transact([db.state], async () => {
    await latest.write({ at: Date.now() });
    if ((await libraryRevision.read()) === revision) await unsaved.write(null);
  });
}
