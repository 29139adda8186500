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
import type { Deleted } from '../../pack/revive';
import { db } from '../database';
import { offerUndo } from './deletion';
import { StoreError } from '../errors';
import { changeLibrary, editRecords, findPattern, requirePattern, type Undo } from './editing';
import { increment, vectorRevision } from '../state';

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
    const origins = new Map(prepared.map(({ hash, origin }) => [hash, origin]));
    for (const { hash } of pattern.references) origins.delete(hash);
    const added = Array.from(origins, ([hash, origin]) => ({
      id: randomId(),
      hash,
      patternId: pattern.id,
      ...(origin && { origin }),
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

/** Applies `change` to every record of one photo in a pattern; a merge can leave several. */
async function takeOut(
  { patternId, hash }: ReferenceRecord,
  change: (record: ReferenceRecord) => ReferenceRecord,
  receivers: ResolvedPattern[] = [],
): Promise<Deleted> {
  const pattern = await requirePattern(patternId);
  const { members } = pattern;
  const referenceIds: string[] = [];
  const release = (record: PatternRecord): PatternRecord =>
    edit(record, { deleted: false, thumbnail: record.thumbnail === hash ? null : record.thumbnail });
  await editRecords([pattern, ...receivers], ({ patterns, references }) => ({
    patterns: patterns.map((record) => (members.includes(record.id) ? release(record) : adopt(record))),
    references: references.map((record) => {
      if (record.hash !== hash || !members.includes(record.patternId) || !isLive(record)) return record;
      referenceIds.push(record.id);
      return change(record);
    }),
  }));
  return { members, referenceIds };
}

export async function moveReference(id: string, toPatternId: string): Promise<void> {
  await changeLibrary(async () => {
    const [reference, target] = [await requireReference(id), await requirePattern(toPatternId)];
    if (target.members.includes(reference.patternId)) return;
    await takeOut(reference, (record) => edit(record, { patternId: target.id, deletedFrom: null }), [target]);
  });
}

export async function deleteReference(id: string): Promise<Undo> {
  return changeLibrary(async () => {
    const reference = await requireReference(id);
    return offerUndo(await takeOut(reference, (record) => edit(record, { deletedFrom: record.patternId })));
  });
}
