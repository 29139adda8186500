// What a factory keeps in its own lists: colours, further fields, planned orders and people.
import { sha256 } from '@noble/hashes/sha2.js';
import { utf8ToBytes } from '@noble/hashes/utils.js';
import { toHex } from '../../common/bytes';
import { canonicalJson } from '../checksum';
import { edit, type Edited, type FieldOf } from '../edits';
import type { Item } from '../schema';

/** Colours and fields are kept inside their pattern's record, so they go wherever it goes. */
export type ColourRecord = NonNullable<Item<'patterns'>['colours']>[number];
export type FieldRecord = NonNullable<Item<'patterns'>['fields']>[number];
export type Swatch = NonNullable<ColourRecord['swatch']>;

/** One line of an order that the office has planned: one pattern in one colour. */
export type LineRecord = Item<'plannedLines'>;
export type LineCell = LineRecord['cells'][number];
export type PersonRecord = Item<'people'>;

/** The lists of the library that belong to no pattern. */
export interface Planning {
  plannedLines: LineRecord[];
  people: PersonRecord[];
}

/**
 * An id that follows from what the record stands for, so that two devices which import one sheet make the
 * same records. `isTaken` passes over the ids of records that have since been renamed.
 */
export function derivedId(parts: string[], isTaken: (id: string) => boolean = () => false): string {
  for (let attempt = 0; ; attempt++) {
    const id = toHex(sha256(utf8ToBytes(JSON.stringify([...parts, attempt]))).subarray(0, 12));
    if (!isTaken(id)) return id;
  }
}

/** Like `edit`, for records whose fields hold objects: an equal object is no change. */
export function editDeep<Record extends Edited<string>>(
  record: Record,
  changes: Partial<Pick<Record, FieldOf<Record>>>,
): Record {
  const differing = Object.entries(changes).filter(
    ([field, value]) => canonicalJson(value) !== canonicalJson(record[field as FieldOf<Record>]),
  );
  return edit(record, Object.fromEntries(differing) as typeof changes);
}
