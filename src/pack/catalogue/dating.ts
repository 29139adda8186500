// A pack that is built afresh from sheets knows none of the edits before it. Without stamps, a device that
// has the last pack could not tell that 400 pieces is newer than 500.
import type { Edited, FieldOf } from '../edits';
import type { Library } from '../library';
import type { FieldRecord } from './records';
import { LINE_FIELDS } from '../vocabulary';

/** Stamps what the sheets gave with the second in which they were saved, so that later sheets win a merge. */
export function stampAsSavedAt(library: Library, savedAt: number): Library {
  const count = Math.max(Math.floor(savedAt / 1000), 1);
  const stamp = `${count}-00000000`;

  function stamped<Item extends Edited<string>>(item: Item, fields: FieldOf<Item>[]): Item {
    return { ...item, edits: Object.fromEntries(fields.map((field) => [field, [stamp]])) };
  }

  function withFields<Owner extends { fields?: FieldRecord[] }>(owner: Owner): Owner {
    return owner.fields
      ? { ...owner, fields: owner.fields.map((field) => stamped(field, ['value'])) }
      : owner;
  }

  const patterns = library.patterns.map((record) => {
    const given = (['name', 'notes'] as const).filter((field) => record[field]);
    const colours = record.colours?.map((colour) => withFields(stamped(colour, colour.name ? ['name'] : [])));
    return { ...withFields(stamped(record, given)), ...(colours && { colours }) };
  });
  // An open line's status has no stamp, so that a line which the office has closed stays closed.
  const plannedLines = library.plannedLines.map((line) =>
    stamped(
      line,
      LINE_FIELDS.filter((field) => field !== 'status' || line.status !== 'open'),
    ),
  );
  return { ...library, patterns, plannedLines };
}
