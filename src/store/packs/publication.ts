import { GrainmatchError } from '../../common/error';
import { revisionOf } from '../../pack/activity';
import { randomId } from '../../pack/edits';
import { readPack } from '../../pack/read';
import type { Header } from '../../pack/schema';
import { db } from '../database';
import { deviceName } from '../device';
import { readActiveModel } from '../library/models';
import { definePreference } from '../preferences';
import { listDecisions } from '../records/decisions';
import { defineState, libraryRevision } from '../state';
import { transact } from '../transaction';
import { handledFiles } from './folder';
import { LIBRARY_FILE } from './following';

export type EditionNumber = NonNullable<Header['edition']>;

/** What this device last published. */
export interface Publication {
  edition: EditionNumber;
  checksum: string;
  at: number;
  libraryStamp: string;
  /** Of the file in the folder, when it was last found to be this edition. */
  fileStamp: string;
}

/** How the folder's library differs from what was published: `other` is one that this device did not write last. */
export type Mismatch = 'missing' | 'damaged' | 'older' | 'other';

export const publishLight = definePreference('publish-light', false, { adminOnly: true });

const lastNumber = defineState<EditionNumber | null>('edition-number', null);
const publication = defineState<Publication | null>('publication', null);

export const readPublication = publication.read;

/** It only rises. The date takes part so that it also does on a computer that was restored to an earlier state. */
export function nextEditionNumber(): Promise<EditionNumber> {
  return transact([db.state], async () => {
    const { publisher, number } = (await lastNumber.read()) ?? { publisher: randomId(), number: 0 };
    const next = { publisher, number: Math.max(number + 1, Date.now()) };
    await lastNumber.write(next);
    return next;
  });
}

export function notePublication(published: Publication): Promise<void> {
  return transact([db.state], () => publication.write(published));
}

/** Changes with anything that a published library would tell the tablets. */
export async function libraryStamp(): Promise<string> {
  const [decisions, ...rest] = await Promise.all([
    listDecisions(),
    libraryRevision.read(),
    readActiveModel(),
    publishLight.read(),
  ]);
  return [...rest, decisions.reduce((sum, decision) => sum + revisionOf(decision), 0)].join('-');
}

/** Whether the library is as it was when it was last published. */
export async function isPublished(): Promise<boolean> {
  return (await publication.read())?.libraryStamp === (await libraryStamp());
}

/** Reads the folder's library to its end. Null when it is the published one, or none is expected yet. */
export async function findMismatch(file: Blob | null): Promise<Mismatch | null> {
  const published = await publication.read();
  if (!file) return published && 'missing';
  const pack = await readPack(file).catch((error: unknown) => {
    // A file that cannot be read just now has not been shown to be damaged.
    if (!(error instanceof GrainmatchError) || error.code === 'pack-unreadable') throw error;
    return error.code === 'pack-newer' ? 'other' : 'damaged';
  });
  if (typeof pack === 'string') return pack;
  if (pack.checksum === published?.checksum) return null;
  // Released versions gave no number, and noted only that they had published.
  const isUnnumberedOwn =
    !pack.edition && pack.scope === 'library' && pack.device === (await deviceName.read());
  if (!published) return isUnnumberedOwn && (await handledFiles()).has(LIBRARY_FILE) ? null : 'other';
  const isOlder = pack.edition
    ? pack.edition.publisher === published.edition.publisher && pack.edition.number < published.edition.number
    : isUnnumberedOwn && pack.createdAt < published.at;
  return isOlder ? 'older' : 'other';
}
