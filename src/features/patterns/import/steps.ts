import type { Jpeg } from '../../../common/bytes';
import type { RetakeReason } from '../../../common/retake';
import { engine } from '../../../engine/bridge';
import { codeKey } from '../../../pack/code';
import type { Collection } from '../../../pack/import/collection';
import type { PlacedPattern, PlacedPhoto } from '../../../pack/import/known-photos';
import type { SkipReason } from '../../../pack/import/photo-tree';
import type { PreparedReference } from '../../../pack/library';
import { deletedHashes, saveImportedPhotos } from '../../../store/library/photo-import';
import { addReferences, listReferences } from '../../../store/library/references';
import { isFaultOfOneFile } from '../photo-faults';

/** Each save makes the engine and every open list catch up, so photos are saved several at a time. */
const PHOTOS_A_STEP = 10;

/** A photo that is held back, and that the admin may still insist on. */
export type Doubted = { code: string; photo: PlacedPhoto } & (
  { reason: 'poor'; retakeReason: RetakeReason } | { reason: 'shade-card' | 'deleted' }
);

export type Skipped = { path: string } & (
  | { reason: SkipReason | 'known' }
  | { reason: 'other-code' | 'copy'; original: string }
  | { reason: 'unreadable'; error: unknown }
  | Doubted
);

/** Photos of one pattern that are saved together. A step that is cut short is simply taken again. */
export interface Step {
  /** As the files spell it. */
  filedAs: string;
  code: string;
  photos: PlacedPhoto[];
  thumbnail: string | null;
  /** The admin has chosen to add them anyway. */
  insisted?: boolean;
}

export interface Tally {
  newPatterns: number;
  added: number;
  swatches: number;
  /** The path of each of the import's photos that is in the library, by its reference's id. Earlier runs count too. */
  photos: [id: string, path: string][];
  skipped: Skipped[];
}

export interface StepContext {
  collection: Collection;
  /** By path: the listed colour that a photo shows. */
  colours: ReadonlyMap<string, string>;
  /** By code. Steps add the patterns that they create. */
  patternIds: Map<string, string>;
  signal: AbortSignal;
  onPhoto: () => void;
}

export function planSteps(patterns: PlacedPattern[]): Step[] {
  return patterns.flatMap(({ code, into, photos, thumbnail }) => {
    // A copy comes after its original, since it may name the colour that the original shows.
    const ordered = photos.toSorted((a, b) => Number(Boolean(a.holder)) - Number(Boolean(b.holder)));
    const count = Math.ceil(photos.length / PHOTOS_A_STEP);
    return Array.from({ length: count }, (_, index) => ({
      filedAs: code,
      code: into,
      photos: ordered.slice(index * PHOTOS_A_STEP, (index + 1) * PHOTOS_A_STEP),
      thumbnail: index === count - 1 && into === code ? thumbnail : null,
    }));
  });
}

export async function takeStep(step: Step, context: StepContext): Promise<Tally> {
  const { filedAs, code, photos, thumbnail, insisted } = step;
  const { collection, colours, patternIds, signal, onPhoto } = context;
  const patternId = patternIds.get(code);
  const deleted = await deletedHashes(patternId ?? '');
  const tally: Tally = { newPatterns: 0, added: 0, swatches: 0, photos: [], skipped: [] };
  const prepared = new Map<string, PreparedReference>();

  /** Undefined for a file that fails. Such a file never ends the import. */
  async function withFile<Result>(
    path: string,
    use: (file: File) => Promise<Result>,
  ): Promise<Result | undefined> {
    try {
      return await use(await collection.files.get(path)!());
    } catch (error) {
      if (signal.aborted || !isFaultOfOneFile(error)) throw error;
      tally.skipped.push({ path, reason: 'unreadable', error });
      return undefined;
    }
  }

  async function takeNew(photo: PlacedPhoto): Promise<void> {
    const facts = { path: photo.path, code, photo };
    if (!insisted && deleted.has(photo.hash ?? ''))
      return void tally.skipped.push({ ...facts, reason: 'deleted' });
    const taught = await withFile(photo.path, (file) => engine.prepareReference(file, { signal }));
    if (!taught) return;
    const { isShadeCard, retakeReason } = taught;
    if (isShadeCard && !insisted) tally.skipped.push({ ...facts, reason: 'shade-card' });
    else if (retakeReason && !insisted) tally.skipped.push({ ...facts, reason: 'poor', retakeReason });
    else prepared.set(photo.path, { ...taught, accepted: insisted });
  }

  /** A reference that came in a light pack gets its photo, in the pattern where it is. */
  async function takeKnown({ path, hash }: PlacedPhoto, holder: string): Promise<void> {
    const reference = (await listReferences(patternIds.get(holder)!)).find((known) => known.hash === hash);
    if (reference) tally.photos.push([reference.id, path]);
    if (reference?.hasPhoto !== false) {
      const isOwn = codeKey(holder) === codeKey(filedAs);
      return void tally.skipped.push(
        isOwn ? { path, reason: 'known' } : { path, reason: 'other-code', original: holder },
      );
    }
    const taught = await withFile(path, (file) => engine.prepareReference(file, { signal }));
    if (!taught) return;
    await addReferences(reference.patternId, [taught]);
    tally.added++;
  }

  for (const photo of photos) {
    signal.throwIfAborted();
    const { path, holder } = photo;
    if (!holder) await takeNew(photo);
    else if (holder.path) tally.skipped.push({ path, reason: 'copy', original: holder.path });
    else await takeKnown(photo, holder.code);
    onPhoto();
  }

  // The thumbnail is made first, so that a cancel cannot fall between two writes.
  let image: Jpeg | undefined;
  if (thumbnail && !patternId && prepared.size === 0)
    tally.skipped.push({ path: thumbnail, reason: 'extra-thumbnail' });
  else if (thumbnail)
    image = (await withFile(thumbnail, (file) => engine.pictures(file, { signal })))?.thumbnail;

  const swatches = photos.flatMap(({ path, hash }) =>
    hash && colours.has(path) ? { hash, colour: colours.get(path)! } : [],
  );
  const saved = await saveImportedPhotos({
    code,
    patternId,
    references: [...prepared.values()],
    thumbnail: image,
    swatches,
  });
  if (!saved) return tally;
  patternIds.set(code, saved.patternId);
  const ids = new Map((await listReferences(saved.patternId)).map(({ hash, id }) => [hash, id]));
  for (const [path, { hash }] of prepared) tally.photos.push([ids.get(hash)!, path]);
  return {
    ...tally,
    newPatterns: Number(saved.isNew),
    added: tally.added + prepared.size,
    swatches: saved.swatches,
  };
}
