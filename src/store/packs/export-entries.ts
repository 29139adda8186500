import type { Table } from 'dexie';
import type { OnProgress } from '../../common/progress';
import { toBase64 } from '../../pack/base64';
import { resolveCatalogues } from '../../pack/catalogue/colours';
import { encodeJpeg } from '../../pack/jpeg';
import type { PatternRecord } from '../../pack/library';
import { thumbnailChoices, type ResolvedPattern } from '../../pack/resolve';
import type { Entry, Item, ListName } from '../../pack/schema';
import { encodeEmbedding } from '../../pack/vectors';
import { db, type ImageRow } from '../database';
import { listModels, readActiveModel, readChosenModel, readModelFile } from '../library/models';
import { recordOf } from '../records/scan-rows';
import type { Period } from './activity-period';

/** Entries whose keys are known, so that they can be counted before their bulk is read. */
export interface Batch {
  size: number;
  load(): Promise<Entry[]>;
}

const BATCH = 50;
const MODEL_PART_BYTES = 3_000_000;

function batches<List extends ListName, Key>(
  list: List,
  keys: Key[],
  load: (some: Key[]) => Promise<Item<List>[]>,
  size = BATCH,
): Batch[] {
  return Array.from({ length: Math.ceil(keys.length / size) }, (_, index) => {
    const some = keys.slice(index * size, (index + 1) * size);
    return {
      size: some.length,
      load: async () => (await load(some)).map((item) => ({ list, item }) as Entry),
    };
  });
}

export function listed<List extends ListName>(list: List, items: Item<List>[]): Batch[] {
  return batches(list, items, async (some) => some);
}

export async function* entriesOf(all: Batch[], onProgress?: OnProgress): AsyncGenerator<Entry> {
  const total = all.reduce((sum, { size }) => sum + size, 0);
  let done = 0;
  for (const { size, load } of all) {
    yield* await load();
    onProgress?.({ done: (done += size), total });
  }
}

async function encodedImages(table: Table<ImageRow, string>, ids: string[]): Promise<(string | null)[]> {
  return (await table.bulkGet(ids)).map((row) => encodeJpeg(row?.bytes));
}

/** The answering model's vectors, and any others that no photo could bring back. */
export async function embeddingBatches(patterns: ResolvedPattern[]): Promise<Batch[]> {
  const [hashes, modelId] = [new Set(patterns.flatMap(thumbnailChoices)), await readActiveModel()];
  const photos = new Set(await db.photos.toCollection().primaryKeys());
  const keys = (await db.embeddings.toCollection().primaryKeys()).filter(
    ([model, hash]) => hashes.has(hash) && (model === modelId || !photos.has(hash)),
  );
  return batches('embeddings', keys, async (some) =>
    (await db.embeddings.bulkGet(some)).flatMap((row) => (row ? encodeEmbedding(row.hash, row) : [])),
  );
}

/** A light pack has one thumbnail a pattern, and one for each colour's swatch. */
export async function pictureBatches(
  patterns: ResolvedPattern[],
  records: PatternRecord[],
  light: boolean,
): Promise<Batch[]> {
  const stored = new Set(await db.thumbnails.toCollection().primaryKeys());
  const hashes = patterns.flatMap((pattern) =>
    thumbnailChoices(pattern)
      .filter((hash) => stored.has(hash))
      .slice(0, light ? 1 : undefined),
  );
  const swatches = [...resolveCatalogues(patterns, records).values()]
    .flatMap(({ colours }) => colours.flatMap(({ swatch }) => swatch?.hash ?? []))
    .filter((hash) => stored.has(hash));
  return batches('pictures', [...new Set([...hashes, ...swatches])], async (some) => {
    const thumbnails = await encodedImages(db.thumbnails, some);
    const photos = await encodedImages(db.photos, light ? [] : some);
    return some.map((hash, at) => ({ hash, thumbnail: thumbnails[at] ?? null, photo: photos[at] ?? null }));
  });
}

export async function activityBatches({ scans, corrections, orders, pieces }: Period): Promise<Batch[]> {
  return [
    ...batches('scans', await scans.primaryKeys(), async (ids) => {
      const thumbnails = await encodedImages(db.scanThumbnails, ids);
      const photos = await encodedImages(db.scanPhotos, ids);
      return (await db.scans.bulkGet(ids)).flatMap((row, at) =>
        row ? { ...recordOf(row), thumbnail: thumbnails[at] ?? null, photo: photos[at] ?? null } : [],
      );
    }),
    ...batches('corrections', await corrections.toArray(), async (some) => {
      const ids = some.map(({ id }) => id);
      const photos = await encodedImages(db.correctionPhotos, ids);
      return some.map((record, at) => ({ ...record, photo: photos[at] ?? null }));
    }),
    ...listed('orders', await orders.toArray()),
    ...batches('pieces', await pieces.primaryKeys(), async (hours) =>
      (await db.pieceHours.bulkGet(hours)).flatMap((row) =>
        row ? { hour: row.hour, kinds: row.kinds, pieces: row.pieces } : [],
      ),
    ),
  ];
}

/** What admins have set, and their own model if one is chosen. The built-in one comes with the app. */
export async function deviceBatches(): Promise<Batch[]> {
  const preferences = listed(
    'preferences',
    await db.preferences.filter(({ backedUp }) => backedUp).toArray(),
  );
  const chosen = await readChosenModel();
  const model = (await listModels()).find(({ id }) => id === chosen);
  const file = model && (await readModelFile(model.id));
  if (!model || !file) return preferences;
  const parts = Array.from({ length: Math.ceil(file.length / MODEL_PART_BYTES) }, (_, index) =>
    file.subarray(index * MODEL_PART_BYTES, (index + 1) * MODEL_PART_BYTES),
  );
  const encode = async (some: Uint8Array[]): Promise<Item<'modelParts'>[]> =>
    some.map((part) => ({ modelId: model.id, bytes: toBase64(part) }));
  return [...preferences, ...listed('models', [model]), ...batches('modelParts', parts, encode, 1)];
}
