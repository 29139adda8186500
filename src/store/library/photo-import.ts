// What an import of photos reads from the library, and how it saves its work.
import type { Jpeg } from '../../common/bytes';
import { resolveCatalogues } from '../../pack/catalogue/colours';
import { codeKey } from '../../pack/code';
import type { KnownPattern } from '../../pack/import/known-photos';
import type { ListedPattern } from '../../pack/import/listing';
import { isLive, type PreparedReference } from '../../pack/library';
import { readCatalogue, setSwatch } from '../catalogue/colours';
import { db } from '../database';
import { changeLibrary, findPattern, readRecords, requirePattern } from './editing';
import { readActiveModel } from './models';
import { createPattern, findPatternByCode, setThumbnail } from './patterns';
import { addReferences } from './references';

export interface LibraryPattern extends KnownPattern, ListedPattern {
  id: string;
}

export async function readLibraryPatterns(): Promise<LibraryPattern[]> {
  const [patterns, records] = await Promise.all([db.patterns.toArray(), db.patternRecords.toArray()]);
  const byId = new Map(records.map((record) => [record.id, record]));
  const catalogues = resolveCatalogues(patterns, records);
  return patterns.map(({ id, code, key, members, references }) => {
    const own = members.flatMap((member) => byId.get(member) ?? []);
    return {
      id,
      code,
      hashes: references.map(({ hash }) => hash),
      mergedCodes: own.map((record) => record.code).filter((other) => codeKey(other) !== key),
      wasRenamed: own.some(({ edits }) => edits.code !== undefined),
      colours: catalogues.get(id)?.colours,
    };
  });
}

/** The hashes of the photos that someone deleted from this pattern. */
export async function deletedHashes(patternId: string): Promise<Set<string>> {
  const { references } = await readRecords((await findPattern(patternId))?.members ?? []);
  return new Set(references.filter((record) => !isLive(record)).map(({ hash }) => hash));
}

export interface ImportedPhotos {
  code: string;
  /** Of the pattern that had this code when the import began. It may have been renamed or merged since. */
  patternId?: string;
  references: PreparedReference[];
  thumbnail?: Jpeg;
  /** Photos of the pattern, new or not, and the code of the colour that each shows. */
  swatches: { hash: string; colour: string }[];
}

/** A colour keeps the swatch that it has. Returns how many got one. */
async function fillSwatches(patternId: string, swatches: ImportedPhotos['swatches']): Promise<number> {
  let count = 0;
  for (const { hash, colour: code } of swatches) {
    const colour = (await readCatalogue(patternId)).colours.find((listed) => listed.code === code);
    const { references } = await requirePattern(patternId);
    if (!colour || colour.swatch || !references.some((reference) => reference.hash === hash)) continue;
    const embedding = await db.embeddings.get([(await readActiveModel()) ?? '', hash]);
    await setSwatch(patternId, colour.id, { hash, dye: embedding?.colour ?? null });
    count++;
  }
  return count;
}

export interface SavedPhotos {
  patternId: string;
  isNew: boolean;
  swatches: number;
}

/**
 * Saves a pattern together with its photos, so that a full disk leaves no empty pattern. Undefined when there is
 * neither a pattern nor a photo to start one.
 */
export async function saveImportedPhotos(imported: ImportedPhotos): Promise<SavedPhotos | undefined> {
  const { code, patternId, references, thumbnail, swatches } = imported;
  const saved = await changeLibrary(async () => {
    const existing = (await findPattern(patternId ?? '')) ?? (await findPatternByCode(code));
    if (!existing && references.length === 0) return undefined;
    const { id } = existing ?? (await createPattern({ code }));
    if (references.length > 0) await addReferences(id, references);
    return { patternId: id, isNew: !existing, swatches: await fillSwatches(id, swatches) };
  });
  if (saved && thumbnail) await setThumbnail(saved.patternId, { image: thumbnail });
  return saved;
}
