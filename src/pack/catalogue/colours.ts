import { compareText } from '../../common/compare-text';
import { codeKey, compareCodes } from '../code';
import type { PatternRecord } from '../library';
import type { ResolvedPattern } from '../resolve';
import { resolveFields, setFields, type Field } from './fields';
import { derivedId, editDeep, type ColourRecord, type Swatch } from './records';

/** One of the colours in which a pattern is sold. */
export interface PatternColour {
  /** Stays the same when the colour is renamed. */
  id: string;
  /** The ids of all its records: merged patterns can each bring one with this code. */
  members: string[];
  code: string;
  name: string;
  swatch: Swatch | null;
  /** Those that differ from colour to colour. */
  fields: Field[];
}

export interface PatternCatalogue {
  fields: Field[];
  /** In the order of their codes. */
  colours: PatternColour[];
}

export interface ColourChanges extends Partial<Pick<ColourRecord, 'code' | 'name' | 'swatch' | 'deleted'>> {
  fields?: Field[];
}

type Owner = Pick<ResolvedPattern, 'id' | 'members' | 'references'>;

/** A pattern's records with its own first, which is the order that the functions below expect. */
export function recordsOf(pattern: Owner, byId: ReadonlyMap<string, PatternRecord>): PatternRecord[] {
  const others = pattern.members.filter((id) => id !== pattern.id);
  return [pattern.id, ...others].flatMap((id) => byId.get(id) ?? []);
}

export function resolveCatalogue(
  records: PatternRecord[],
  references: Owner['references'],
): PatternCatalogue {
  const byKey = new Map<string, ColourRecord[]>();
  for (const { colours = [] } of records) {
    for (const record of colours.filter(({ deleted }) => !deleted).sort((a, b) => compareText(a.id, b.id))) {
      const key = codeKey(record.code);
      byKey.set(key, [...(byKey.get(key) ?? []), record]);
    }
  }
  // A photo that was deleted or moved as a wrong one must not stay as a swatch.
  const stands = (swatch: Swatch | null): boolean =>
    swatch !== null && (!swatch.isReference || references.some(({ hash }) => hash === swatch.hash));
  const colours = Array.from(byKey.values(), (namesakes) => ({
    id: namesakes[0]!.id,
    members: namesakes.map(({ id }) => id),
    code: namesakes[0]!.code,
    name: namesakes.find(({ name }) => name)?.name ?? '',
    swatch: namesakes.map(({ swatch }) => swatch).find(stands) ?? null,
    fields: resolveFields(namesakes),
  }));
  return { fields: resolveFields(records), colours: colours.sort((a, b) => compareCodes(a.code, b.code)) };
}

/** By pattern id. */
export function resolveCatalogues(
  patterns: Owner[],
  records: PatternRecord[],
): Map<string, PatternCatalogue> {
  const byId = new Map(records.map((record) => [record.id, record]));
  return new Map(
    patterns.map((pattern) => [pattern.id, resolveCatalogue(recordsOf(pattern, byId), pattern.references)]),
  );
}

/** `02 Sand`, or the code alone. */
export function colourLabel({ code, name }: { code: string; name: string }): string {
  return name && name !== code ? `${code} ${name}` : code;
}

/** Spreadsheets drop the zeros in front of a code that is all digits. */
export function withoutLeadingZeros(key: string): string {
  return key.replace(/^0+(?=\d+$)/, '');
}

/** The one colour that a text names: by its code, its name, both, or its code without leading zeros. */
export function findColour<Colour extends { code: string; name: string }>(
  colours: Colour[],
  text: string,
): Colour | undefined {
  const key = codeKey(text);
  const bare = (words: string): string => codeKey(words).replace(/[^\p{L}\p{N}]/gu, '');
  const tests: ((colour: Colour) => boolean)[] = [
    ({ code }) => codeKey(code) === key,
    ({ name }) => name !== '' && codeKey(name) === key,
    ({ code, name }) => name !== '' && [bare(code + name), bare(name + code)].includes(bare(text)),
    ({ code }) => withoutLeadingZeros(codeKey(code)) === withoutLeadingZeros(key),
  ];
  for (const test of tests) {
    const found = colours.filter(test);
    if (found.length > 0) return found.length === 1 ? found[0] : undefined;
  }
  return undefined;
}

/** Changes every record of one colour. Records that stay as they were stay the same objects. */
export function editColour(
  records: PatternRecord[],
  { members }: Pick<PatternColour, 'members'>,
  { fields = [], ...changes }: ColourChanges,
): PatternRecord[] {
  return records.map((record) => {
    const colours = record.colours?.map((colour) =>
      members.includes(colour.id) ? setFields([editDeep(colour, changes)], fields)[0]! : colour,
    );
    return colours?.some((colour, at) => colour !== record.colours![at]) ? { ...record, colours } : record;
  });
}

/** Adds a colour whose code the pattern does not have, and gives its id. One that was deleted comes back. */
export function addColour(
  records: PatternRecord[],
  { code, name = '', fields = [] }: { code: string; name?: string; fields?: Field[] },
): { records: PatternRecord[]; id: string } {
  const [own, ...others] = records as [PatternRecord, ...PatternRecord[]];
  const { colours = [] } = own;
  const key = codeKey(code);
  const deleted = colours.find((colour) => colour.deleted && codeKey(colour.code) === key);
  if (deleted) {
    const changes = { code, name, fields, swatch: null, deleted: false };
    return { records: editColour(records, { members: [deleted.id] }, changes), id: deleted.id };
  }
  const id = derivedId([own.id, key], (wanted) => colours.some((colour) => colour.id === wanted));
  const blank: ColourRecord = { id, code, name, swatch: null, deleted: false, edits: {} };
  const added = [...colours, ...setFields([blank], fields)].sort((a, b) => compareText(a.id, b.id));
  return { records: [{ ...own, colours: added }, ...others], id };
}

/** The pictures that these records name as swatches. */
export function swatchHashes(records: PatternRecord[]): string[] {
  return records.flatMap(({ colours = [] }) => colours.flatMap(({ swatch }) => swatch?.hash ?? []));
}
