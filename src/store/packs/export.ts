import { gatherBlob } from '../../common/gather-blob';
import type { OnProgress } from '../../common/progress';
import { recordEntries } from '../../pack/build';
import { compareCodes } from '../../pack/code';
import { UNNAMED_MODEL, writePatternDatabase } from '../../pack/leathermatch';
import type { Records } from '../../pack/library';
import { resolvePatterns, type ResolvedPattern } from '../../pack/resolve';
import type { Entry, Header } from '../../pack/schema';
import { writePack, type HeaderFields } from '../../pack/write';
import { requireAdmin, requireOperator } from '../accounts/access';
import { db } from '../database';
import { deviceName } from '../device';
import { readPatternEmbeddings } from '../library/embeddings';
import { listModels, readActiveModel } from '../library/models';
import { LIBRARY_TABLES, readLibrary } from '../library/editing';
import { listDecisions } from '../records/decisions';
import { libraryRevision } from '../state';
import { periodOfDay, periodSince, type Period } from './activity-period';
import { listClosings } from './closed-orders';
import {
  activityBatches,
  deviceBatches,
  embeddingBatches,
  entriesOf,
  listed,
  pictureBatches,
} from './export-entries';

/** Without `patternIds`, the whole library. `since` is in milliseconds since 1970. */
export type ExportRequest =
  | { kind: 'full' | 'light' | 'leathermatch'; patternIds?: string[]; edition?: Header['edition'] }
  | { kind: 'backup' }
  | { kind: 'activity'; since: number };

export interface ExportedFile {
  file: Blob;
  /** The library's revision, when the file holds all of it with its photos. */
  backupOf: number | null;
}

async function describeModel(): Promise<Header['model']> {
  const active = await readActiveModel();
  const model = (await listModels()).find(({ id }) => id === active);
  return model
    ? { id: model.id, name: model.manifest.name, dimensions: model.manifest.output.dimensions }
    : null;
}

/** The chosen patterns' own records only, so that the pack can change nothing else. */
function select(records: Records, patternIds?: string[]): Records {
  if (!patternIds) return records;
  const wanted = new Set(patternIds);
  const chosen = resolvePatterns(records).filter(({ members }) => members.some((id) => wanted.has(id)));
  const members = new Set(chosen.flatMap((pattern) => pattern.members));
  return {
    patterns: records.patterns.filter(({ id }) => members.has(id)),
    references: records.references.filter(({ patternId }) => members.has(patternId)),
  };
}

async function write(
  fields: Pick<HeaderFields, 'scope' | 'model' | 'settings' | 'edition'>,
  entries: AsyncIterable<Entry>,
): Promise<Blob> {
  return gatherBlob(
    writePack({ ...fields, createdAt: Date.now(), device: await deviceName.read() }, entries),
  );
}

async function* vectorsOf(
  patterns: ResolvedPattern[],
  onProgress?: OnProgress,
): Parameters<typeof writePatternDatabase>[0] {
  const modelId = (await readActiveModel()) ?? UNNAMED_MODEL;
  for (const [index, { id, code }] of patterns.sort((a, b) => compareCodes(a.code, b.code)).entries()) {
    yield { code, embeddings: (await readPatternEmbeddings(id, modelId)).map(({ embedding }) => embedding) };
    onProgress?.({ done: index + 1, total: patterns.length });
  }
}

async function writeRecords(period: Period, onProgress?: OnProgress): Promise<Blob> {
  const entries = entriesOf(await activityBatches(period), onProgress);
  return write({ scope: 'activity', model: null, settings: null }, entries);
}

/** One of `recordParts`. Needs nobody signed in: it goes only to the folder that an admin chose. */
export function exportPart(part: string): Promise<Blob> {
  return writeRecords(periodOfDay(part));
}

export async function exportPack(request: ExportRequest, onProgress?: OnProgress): Promise<ExportedFile> {
  if (request.kind === 'activity') {
    await requireOperator();
    return { file: await writeRecords(periodSince(request.since), onProgress), backupOf: null };
  }
  await requireAdmin();
  const { kind } = request;
  const patternIds = request.kind === 'backup' ? undefined : request.patternIds;
  const [library, revision] = await db.transaction('r', LIBRARY_TABLES, () =>
    Promise.all([readLibrary(), libraryRevision.read()]),
  );
  const records = select(library, patternIds);
  const patterns = resolvePatterns(records);
  if (kind === 'leathermatch') {
    return { file: await gatherBlob(writePatternDatabase(vectorsOf(patterns, onProgress))), backupOf: null };
  }
  const batches = [
    ...(await embeddingBatches(patterns)),
    ...(await pictureBatches(patterns, records.patterns, kind === 'light')),
  ];
  if (kind === 'backup') batches.push(...(await activityBatches(periodSince(0))), ...(await deviceBatches()));
  else if (!patternIds) batches.push(...listed('decisions', await listDecisions()));
  if (!patternIds) batches.push(...listed('closedOrders', await listClosings()));
  async function* entries(): AsyncGenerator<Entry> {
    yield* recordEntries(records);
    yield* entriesOf(batches, onProgress);
  }
  const scope = kind === 'backup' ? kind : patternIds ? 'patterns' : 'library';
  const edition = request.kind === 'backup' ? undefined : request.edition;
  const header = { scope, model: await describeModel(), settings: library.settings } as const;
  const file = await write({ ...header, ...(edition && { edition }) }, entries());
  return { file, backupOf: kind === 'light' || patternIds ? null : revision };
}
