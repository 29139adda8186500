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

async function usedHashes(): Promise<Set<string | null>> {
  const [{ patterns, references }, reversal] = await Promise.all([readLibrary(), readReversal()]);
  const mayBeUndone = !(await isGraceOver());
  if (!mayBeUndone) await Promise.all([increment(sweeps), lastDeletion.write(null)]);
  const kept = [...references, ...(reversal?.library.references.put ?? [])];
  return new Set([
    ...kept.filter((record) => mayBeUndone || isLive(record)).map(({ hash }) => hash),
    ...[...patterns, ...(reversal?.library.patterns.put ?? [])].map(({ thumbnail }) => thumbnail),
    ...swatchHashes([...patterns, ...(reversal?.library.patterns.put ?? [])]),
  ]);
}

/**
 * Frees the pictures and vectors that nothing uses: those of deleted references, and of an import that
 * was undone or stopped. It must not run beside an import, whose pictures arrive before their records.
 */
export async function sweep(): Promise<void> {
  await transact(IMPORT_TABLES, async () => {
    const hashes = await usedHashes();
    await keepOnly(db.photos, (hash) => hashes.has(hash));
    await keepOnly(db.thumbnails, (hash) => hashes.has(hash));
    await keepOnly(db.embeddings, ([, hash]) => hashes.has(hash));
    const scans = new Set(await db.scans.toCollection().primaryKeys());
    await keepOnly(db.scanThumbnails, (id) => scans.has(id));
    await keepOnly(db.scanPhotos, (id) => scans.has(id));
    const corrections = new Set(await db.corrections.toCollection().primaryKeys());
    await keepOnly(db.correctionPhotos, (id) => corrections.has(id));
  });
}
