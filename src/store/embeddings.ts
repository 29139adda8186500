import type { Collection } from 'dexie';
import type { Embedding } from '../common/embedding';
import type { ReferenceEmbedding } from '../matching/types';
import type { ResolvedPattern } from '../pack/resolve';
import { db, type EmbeddingRow } from './database';
import { findPattern } from './records';
import { defineState, increment, vectorRevision } from './state';
import { transact } from './transaction';

export function embeddingsOf(modelId: string): Collection<EmbeddingRow, [string, string]> {
  return db.embeddings.where('[modelId+hash]').between([modelId, ''], [modelId, '\uffff']);
}

export function withoutHash({ modelId, dimensions, vectors, colour }: EmbeddingRow): Embedding {
  return { modelId, dimensions, vectors, colour };
}

/** Changes whenever `readEmbeddings` could give something else, and never repeats. */
export async function readVectorRevision(): Promise<number> {
  return await vectorRevision.read();
}

function pairUp(patterns: ResolvedPattern[], rows: (EmbeddingRow | undefined)[]): ReferenceEmbedding[] {
  const byHash = new Map(rows.map((row) => [row?.hash, row]));
  return patterns.flatMap(({ id: patternId, references }) =>
    references.flatMap(({ id, hash }) => {
      const row = byHash.get(hash);
      return row ? [{ id, patternId, embedding: withoutHash(row) }] : [];
    }),
  );
}

/** The references that have this model's vectors, in the same order on every device. */
export async function readEmbeddings(
  modelId: string,
): Promise<{ revision: number; references: ReferenceEmbedding[] }> {
  const [revision, patterns, rows] = await db.transaction('r', [db.state, db.patterns, db.embeddings], () =>
    Promise.all([vectorRevision.read(), db.patterns.toArray(), embeddingsOf(modelId).toArray()]),
  );
  return { revision, references: pairUp(patterns, rows) };
}

export async function readPatternEmbeddings(
  patternId: string,
  modelId: string,
): Promise<ReferenceEmbedding[]> {
  const pattern = await findPattern(patternId);
  if (!pattern) return [];
  return pairUp(
    [pattern],
    await db.embeddings.bulkGet(pattern.references.map(({ hash }) => [modelId, hash])),
  );
}

export async function getEmbedding(referenceId: string, modelId: string): Promise<Embedding | undefined> {
  const record = await db.referenceRecords.get(referenceId);
  const row = record && (await db.embeddings.get([modelId, record.hash]));
  return row && withoutHash(row);
}

export interface UnembeddedReference {
  id: string;
  patternId: string;
  /** Without its photo a reference cannot be embedded. */
  hasPhoto: boolean;
}

/** The references that lack this model's vectors. Reads keys only. */
export async function listUnembedded(modelId: string): Promise<UnembeddedReference[]> {
  const [patterns, keys, photoKeys] = await Promise.all([
    db.patterns.toArray(),
    embeddingsOf(modelId).primaryKeys(),
    db.photos.toCollection().primaryKeys(),
  ]);
  const embedded = new Set(keys.map(([, hash]) => hash));
  const photos = new Set(photoKeys);
  return patterns.flatMap(({ id: patternId, references }) =>
    references
      .filter(({ hash }) => !embedded.has(hash))
      .map(({ id, hash }) => ({ id, patternId, hasPhoto: photos.has(hash) })),
  );
}

/** Stores re-embedded vectors beside those of other models. */
export async function putEmbeddings(items: { id: string; embedding: Embedding }[]): Promise<void> {
  await transact([db.referenceRecords, db.embeddings, db.state], async () => {
    const records = await db.referenceRecords.bulkGet(items.map(({ id }) => id));
    const rows = items.flatMap(({ embedding }, index) => {
      const record = records[index];
      return record ? [{ ...embedding, hash: record.hash }] : [];
    });
    await db.embeddings.bulkPut(rows);
    await increment(vectorRevision);
  });
}

/** Frees a retired model's vectors, but for those that have no photo to be made from again. */
export async function dropEmbeddings(modelId: string): Promise<void> {
  await transact([db.photos, db.embeddings, db.state], async () => {
    const photos = new Set(await db.photos.toCollection().primaryKeys());
    const keys = await embeddingsOf(modelId).primaryKeys();
    await db.embeddings.bulkDelete(keys.filter(([, hash]) => photos.has(hash)));
    await increment(vectorRevision);
  });
}

const snapshot = defineState<{ key: string; index: unknown } | null>('index-snapshot', null);

/** `key` names all that the index was built from: model, rule, index version and vector revision. */
export async function readIndexSnapshot<Index>(key: string): Promise<Index | undefined> {
  const stored = await snapshot.read();
  return stored?.key === key ? (stored.index as Index) : undefined;
}

export async function writeIndexSnapshot(key: string, index: unknown): Promise<void> {
  await transact([db.state], () => snapshot.write({ key, index }));
}
