import type { Jpeg } from '../../common/bytes';
import { edit, randomId } from '../../pack/edits';
import {
  isLive,
  newReferenceRecord,
  type PatternRecord,
  type PreparedReference,
  type ReferenceRecord,
} from '../../pack/library';
import { thumbnailChoices, type ResolvedPattern } from '../../pack/resolve';
import { db } from '../database';
import { StoreError } from '../errors';
import {
  changeLibrary,
  editRecords,
  findPattern,
  readRecords,
  requirePattern,
  type Change,
  type Undo,
} from './editing';
import { increment, vectorRevision } from '../state';
import { undoOf } from './undo';

export interface ReferenceSummary {
  id: string;
  patternId: string;
  hash: string;
  /** False when it came as vectors only, in a light pack. */
  hasPhoto: boolean;
  isThumbnail: boolean;
}

function isStored(hash: string): Promise<boolean> {
  return db.photos.where('id').equals(hash).count(Boolean);
}

export async function requireReference(id: string): Promise<ReferenceRecord> {
  const record = await db.referenceRecords.get(id);
  if (record && isLive(record)) return record;
  throw new StoreError('reference-missing', 'This photo is no longer in the library');
}

/** In the order in which they were added. */
export async function listReferences(patternId: string): Promise<ReferenceSummary[]> {
  const pattern = await findPattern(patternId);
  if (!pattern) return [];
  const stored = await Promise.all(pattern.references.map(({ hash }) => isStored(hash)));
  const [thumbnail] = thumbnailChoices(pattern);
  return pattern.references.map(({ id, hash }, index) => ({
    id,
    patternId: pattern.id,
    hash,
    hasPhoto: stored[index] ?? false,
    isThumbnail: hash === thumbnail,
  }));
}

/** False for a reference that came without its photo, so that importing the photo completes it. */
export async function hasPhoto(patternId: string, hash: string): Promise<boolean> {
  const pattern = await findPattern(patternId);
  return Boolean(pattern?.references.some((known) => known.hash === hash)) && (await isStored(hash));
}

/** Undefined for a reference that came in a light pack. */
export async function referenceImage(id: string, size: 'photo' | 'thumbnail'): Promise<Jpeg | undefined> {
  const record = await db.referenceRecords.get(id);
  return record && (await (size === 'photo' ? db.photos : db.thumbnails).get(record.hash))?.bytes;
}

/** A demo pattern that gains a photo is the factory's, so that removing the demo cannot take that photo. */
function adopt(record: PatternRecord): PatternRecord {
  return record.demo ? { ...record, demo: false } : record;
}

/** Returns the ids of the new references. A photo that the pattern already has is not added again. */
export async function addReferences(patternId: string, prepared: PreparedReference[]): Promise<string[]> {
  return changeLibrary(async () => {
    const pattern = await requirePattern(patternId);
    const byHash = new Map(prepared.map((photo) => [photo.hash, photo]));
    for (const { hash } of pattern.references) byHash.delete(hash);
    const added = Array.from(byHash.values(), ({ hash, origin, accepted }) => ({
      id: randomId(),
      hash,
      patternId: pattern.id,
      ...(origin && { origin }),
      ...(accepted && { acceptedFor: pattern.id }),
    }));
    await Promise.all([
      db.photos.bulkPut(prepared.map(({ hash, photo }) => ({ id: hash, bytes: photo }))),
      db.thumbnails.bulkPut(prepared.map(({ hash, thumbnail }) => ({ id: hash, bytes: thumbnail }))),
      db.embeddings.bulkPut(prepared.map(({ hash, embedding }) => ({ ...embedding, hash }))),
    ]);
    const gainsPhotos = added.length > 0 && pattern.references.length > 0;
    await editRecords([pattern], ({ patterns, references }) => {
      const next = references.reduce((highest, { position }) => Math.max(highest, position + 1), 0);
      const records = added.map((fields, index) => newReferenceRecord({ ...fields, position: next + index }));
      return {
        patterns: gainsPhotos ? patterns.map(adopt) : patterns,
        references: [...references, ...records],
      };
    });
    await increment(vectorRevision);
    return added.map(({ id }) => id);
  });
}

/** Applies `change` to these records, and takes their photos off the patterns that they leave as thumbnails. */
async function takeOut(
  leaving: ReferenceRecord[],
  change: (record: ReferenceRecord) => ReferenceRecord,
  receivers: ResolvedPattern[] = [],
): Promise<Change> {
  const found = await Promise.all(leaving.map(({ patternId }) => requirePattern(patternId)));
  const owners = [...new Map(found.map((pattern) => [pattern.id, pattern])).values()];
  const ids = new Set(leaving.map(({ id }) => id));
  const release = (record: PatternRecord): PatternRecord => {
    const lost = leaving.filter((_, index) => found[index]!.members.includes(record.id));
    if (lost.length === 0) return adopt(record);
    const losesThumbnail = lost.some(({ hash }) => hash === record.thumbnail);
    return edit(record, { deleted: false, thumbnail: losesThumbnail ? null : undefined });
  };
  return editRecords([...owners, ...receivers], ({ patterns, references }) => ({
    patterns: patterns.map(release),
    references: references.map((record) => (ids.has(record.id) ? change(record) : record)),
  }));
}

/** Every record of this photo in its pattern; a merge can leave several. */
async function recordsOfPhoto(id: string): Promise<ReferenceRecord[]> {
  const { patternId, hash } = await requireReference(id);
  const { references } = await readRecords((await requirePattern(patternId)).members);
  return references.filter((record) => record.hash === hash && isLive(record));
}

function deleted(record: ReferenceRecord): ReferenceRecord {
  return edit(record, { deletedFrom: record.patternId });
}

export async function moveReference(id: string, toPatternId: string): Promise<Undo> {
  return changeLibrary(async () => {
    const [records, target] = [await recordsOfPhoto(id), await requirePattern(toPatternId)];
    const leaving = records.filter(({ patternId }) => !target.members.includes(patternId));
    if (leaving.length === 0) return async () => {};
    return undoOf(
      await takeOut(leaving, (record) => edit(record, { patternId: target.id, deletedFrom: null }), [target]),
    );
  });
}

/** Deletes all of them, or none. */
export async function deleteReferences(ids: string[]): Promise<Undo> {
  return changeLibrary(async () => {
    const records = await Promise.all(ids.map(recordsOfPhoto));
    return undoOf(await takeOut(records.flat(), deleted));
  });
}

export function deleteReference(id: string): Promise<Undo> {
  return deleteReferences([id]);
}

/**
 * Undoes `addReferences`. A photo that has since been deleted, or moved to another pattern, has already left
 * this one, and stays where it is.
 */
export async function takeBackReferences(
  patternId: string,
  ids: string[],
): Promise<{ count: number; undo: Undo }> {
  return changeLibrary(async () => {
    const { references } = await readRecords((await findPattern(patternId))?.members ?? []);
    const leaving = references.filter((record) => ids.includes(record.id) && isLive(record));
    return { count: leaving.length, undo: await undoOf(await takeOut(leaving, deleted)) };
  });
}
