import { sha256Hex, type Jpeg } from '../../common/bytes';
import type { Colour } from '../../common/embedding';
import {
  addColour,
  editColour,
  recordsOf,
  resolveCatalogue,
  resolveCatalogues,
  type PatternCatalogue,
  type PatternColour,
} from '../../pack/catalogue/colours';
import { setFields, type Field } from '../../pack/catalogue/fields';
import type { Swatch } from '../../pack/catalogue/records';
import { checkCode, checkLength, codeKey } from '../../pack/code';
import type { PatternRecord } from '../../pack/library';
import type { ResolvedPattern } from '../../pack/resolve';
import { db } from '../database';
import { StoreError } from '../errors';
import { noteDeletion } from '../library/deletion';
import { changeLibrary, editRecords, findPattern, requirePattern, type Undo } from '../library/editing';
import { getEmbedding } from '../library/embeddings';
import { readActiveModel } from '../library/models';
import { requireReference } from '../library/references';

/** By pattern id. */
export async function cataloguesOf(patterns: ResolvedPattern[]): Promise<Map<string, PatternCatalogue>> {
  const records = await db.patternRecords.bulkGet(patterns.flatMap(({ members }) => members));
  return resolveCatalogues(
    patterns,
    records.filter((record) => record !== undefined),
  );
}

/** A pattern's fields and colours. Both are empty for a pattern that is gone. */
export async function readCatalogue(patternId: string): Promise<PatternCatalogue> {
  const pattern = await findPattern(patternId);
  return pattern ? (await cataloguesOf([pattern])).get(pattern.id)! : { fields: [], colours: [] };
}

/** A light pack brings only the thumbnail, which then stands in for the photo. */
export async function swatchImage(
  { hash }: Pick<Swatch, 'hash'>,
  size: 'photo' | 'thumbnail',
): Promise<Jpeg | undefined> {
  const photo = size === 'photo' ? await db.photos.get(hash) : undefined;
  return (photo ?? (await db.thumbnails.get(hash)))?.bytes;
}

type Change = (records: PatternRecord[], now: PatternCatalogue, pattern: ResolvedPattern) => PatternRecord[];

function changeCatalogue(patternId: string, change: Change): Promise<void> {
  return changeLibrary(async () => {
    const pattern = await requirePattern(patternId);
    await editRecords([pattern], ({ patterns }) => {
      const records = recordsOf(pattern, new Map(patterns.map((record) => [record.id, record])));
      return { patterns: change(records, resolveCatalogue(records, pattern.references), pattern) };
    });
  });
}

function requireColour({ colours }: PatternCatalogue, id: string): PatternColour {
  const colour = colours.find(({ members }) => members.includes(id));
  if (!colour) throw new StoreError('colour-missing', 'The pattern no longer has this colour');
  return colour;
}

function requireFreeCode({ colours }: PatternCatalogue, code: string, own?: PatternColour): void {
  const holder = colours.find((other) => other !== own && codeKey(other.code) === codeKey(code));
  if (!holder) return;
  throw new StoreError('colour-taken', `There is already a colour ${holder.code}`, { code: holder.code });
}

/** The changes that turn one list of fields into another. */
function fieldChanges(before: Field[], after: Field[]): Field[] {
  const wanted = after
    .map(({ name, value }) => ({
      name: checkLength('name', name.trim()),
      value: checkLength('notes', value.trim()),
    }))
    .filter(({ name }) => name);
  const kept = new Set(wanted.map(({ name }) => codeKey(name)));
  const dropped = before.filter(({ name }) => !kept.has(codeKey(name)));
  return [...dropped.map(({ name }) => ({ name, value: '' })), ...wanted];
}

/** `fields` is the whole list: a field that is not in it is deleted. */
export function saveFields(patternId: string, fields: Field[]): Promise<void> {
  return changeCatalogue(patternId, (records, now) => setFields(records, fieldChanges(now.fields, fields)));
}

/** Without an `id` it adds a colour. Returns the colour's id. */
export async function saveColour(
  patternId: string,
  details: { id?: string; code: string; name: string; fields?: Field[] },
): Promise<string> {
  const [code, name] = [checkCode(details.code), checkLength('name', details.name.trim())];
  let id = '';
  await changeCatalogue(patternId, (records, now) => {
    const colour = details.id === undefined ? undefined : requireColour(now, details.id);
    requireFreeCode(now, code, colour);
    const fields = details.fields && fieldChanges(colour?.fields ?? [], details.fields);
    const saved = colour
      ? { records: editColour(records, colour, { code, name, fields }), id: colour.id }
      : addColour(records, { code, name, fields });
    id = saved.id;
    return saved.records;
  });
  return id;
}

export async function deleteColour(patternId: string, colourId: string): Promise<Undo> {
  const colour = requireColour(await readCatalogue(patternId), colourId);
  await changeCatalogue(patternId, (records) => editColour(records, colour, { deleted: true }));
  return () =>
    changeCatalogue(patternId, (records, now) => {
      requireFreeCode(now, colour.code);
      return editColour(records, colour, { deleted: false });
    });
}

/** A photo that is already stored under its hash, as a reference is, or the pictures of a new one. */
type SwatchSource = { dye: Colour | null } & ({ hash: string } | { photo: Jpeg; thumbnail: Jpeg });

/** Null takes the swatch away. A swatch that is one of the pattern's references goes when that photo does. */
export async function setSwatch(
  patternId: string,
  colourId: string,
  source: SwatchSource | null,
): Promise<void> {
  const hash = source && ('hash' in source ? source.hash : await sha256Hex(source.photo));
  await changeLibrary(async () => {
    if (hash && 'photo' in source) {
      await db.photos.put({ id: hash, bytes: source.photo });
      await db.thumbnails.put({ id: hash, bytes: source.thumbnail });
    }
    if (requireColour(await readCatalogue(patternId), colourId).swatch) await noteDeletion();
    await changeCatalogue(patternId, (records, now, { references }) => {
      const isReference = references.some((reference) => reference.hash === hash);
      const swatch: Swatch | null = hash ? { hash, dye: source.dye && [...source.dye], isReference } : null;
      return editColour(records, requireColour(now, colourId), { swatch });
    });
  });
}

/** Makes one of a pattern's own photos the swatch of one of its colours. */
export async function setSwatchToReference(colourId: string, referenceId: string): Promise<void> {
  const { patternId, hash } = await requireReference(referenceId);
  const embedding = await getEmbedding(referenceId, (await readActiveModel()) ?? '');
  await setSwatch(patternId, colourId, { hash, dye: embedding?.colour ?? null });
}
