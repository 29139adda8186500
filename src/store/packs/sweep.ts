import type { Table } from 'dexie';
import { swatchHashes } from '../../pack/catalogue/colours';
import { isLive } from '../../pack/library';
import { db } from '../database';
import { isGraceOver, lastDeletion, sweeps } from '../library/deletion';
import { readLibrary } from '../library/editing';
import { increment } from '../state';
import { transact } from '../transaction';
import { IMPORT_TABLES, readReversal } from './undo';

async function keepOnly<Key>(table: Table<unknown, Key>, isUsed: (key: Key) => boolean): Promise<void> {
  await table.bulkDelete((await table.toCollection().primaryKeys()).filter((key) => !isUsed(key)));
}

async function usedHashes(mayBeUndone: boolean): Promise<Set<string | null>> {
  const [{ patterns, references }, reversal] = await Promise.all([readLibrary(), readReversal()]);
  const kept = [...references, ...(reversal?.library.references.put ?? [])];
  return new Set([
    ...kept.filter((record) => mayBeUndone || isLive(record)).map(({ hash }) => hash),
    ...[...patterns, ...(reversal?.library.patterns.put ?? [])].map(({ thumbnail }) => thumbnail),
    ...swatchHashes([...patterns, ...(reversal?.library.patterns.put ?? [])]),
  ]);
}

async function freeLibraryBulk({ mayBeUndone }: { mayBeUndone: boolean }): Promise<void> {
  const hashes = await usedHashes(mayBeUndone);
  await keepOnly(db.photos, (hash) => hashes.has(hash));
  await keepOnly(db.thumbnails, (hash) => hashes.has(hash));
  await keepOnly(db.embeddings, ([, hash]) => hashes.has(hash));
}

async function freeRecordPictures(): Promise<void> {
  const scans = new Set(await db.scans.toCollection().primaryKeys());
  await keepOnly(db.scanThumbnails, (id) => scans.has(id));
  await keepOnly(db.scanPhotos, (id) => scans.has(id));
  const corrections = new Set(await db.corrections.toCollection().primaryKeys());
  await keepOnly(db.correctionPhotos, (id) => corrections.has(id));
}

/**
 * Frees the pictures and vectors that nothing uses: those of deleted references, and of an import that
 * was undone or stopped. It must not run beside an import, whose pictures arrive before their records.
 */
export async function sweep(): Promise<void> {
  // This one only deletes, because a full disk refuses any transaction that writes.
  await transact(IMPORT_TABLES, async () => {
    await freeLibraryBulk({ mayBeUndone: true });
    await freeRecordPictures();
  });
  await transact(IMPORT_TABLES, async () => {
    if (!(await isGraceOver())) return;
    await Promise.all([increment(sweeps), lastDeletion.write(null)]);
    await freeLibraryBulk({ mayBeUndone: false });
  });
}
