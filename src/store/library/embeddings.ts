import type { Collection } from 'dexie';
import type { Embedding } from '../../common/embedding';
import type { ReferenceEmbedding } from '../../matching/types';
import { pairEmbeddings, type ResolvedPattern } from '../../pack/resolve';
import { db, type EmbeddingRow } from '../database';
import { readActiveModel } from './models';
import { findPattern } from './editing';
import { defineState, increment, vectorRevision } from '../state';
import { transact } from '../transaction';

export function embeddingsOf(modelId: string): Collection<EmbeddingRow, [string, string]> {
  return db.embeddings.where('[modelId+hash]').between([modelId, ''], [modelId, '\uffff']);
}

function withoutHash({ modelId, dimensions, vectors, colour }: EmbeddingRow): Embedding {
  return { modelId, dimensions, vectors, colour };
}

/** Changes whenever the active model's embeddings do, and never repeats. */
export const readVectorRevision = vectorRevision.read;

function pairUp(patterns: ResolvedPattern[], rows: (EmbeddingRow | undefined)[]): ReferenceEmbedding[] {
  const found = rows.filter((row) => row !== undefined);
  return pairEmbeddings(patterns, new Map(found.map((row) => [row.hash, withoutHash(row)])));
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

/** Re-embedding for the next model must not make the answering one rebuild its index. */
async function noteChange(modelIds: string[]): Promise<void> {
  const active = await readActiveModel();
  if (active === null || modelIds.includes(active)) await increment(vectorRevision);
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
    await noteChange(rows.map(({ modelId }) => modelId));
  });
}

/** Frees a retired model's vectors, but for those that have no photo to be made from again. */
export async function dropEmbeddings(modelId: string): Promise<void> {
  await transact([db.photos, db.embeddings, db.state], async () => {
    const photos = new Set(await db.photos.toCollection().primaryKeys());
    const keys = await embeddingsOf(modelId).primaryKeys();
    await db.embeddings.bulkDelete(keys.filter(([, hash]) => photos.has(hash)));
    await noteChange([modelId]);
  });
}

/** Gives the vectors of a pattern_database.json to the model that made them. Returns how many. */
export function adoptEmbeddings(fromModelId: string, toModelId: string, dimensions: number): Promise<number> {
  return transact([db.embeddings, db.state], async () => {
    const rows = (await embeddingsOf(fromModelId).toArray()).filter((row) => row.dimensions === dimensions);
    if (rows.length === 0) return 0;
    await db.embeddings.bulkDelete(rows.map(({ hash }) => [fromModelId, hash]));
    await db.embeddings.bulkPut(rows.map((row) => ({ ...row, modelId: toModelId })));
    await noteChange([toModelId]);
    return rows.length;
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
