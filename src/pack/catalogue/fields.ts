import { compareText } from '../../common/compare-text';
import { codeKey } from '../code';
import { edit } from '../edits';
import type { FieldRecord } from './records';

/** Something that the factory notes of a pattern or a colour, such as its shelf. */
export interface Field {
  name: string;
  value: string;
}

interface HasFields {
  fields?: FieldRecord[];
}

/** Where several owners have a field, the first one's value counts. An empty value is a deleted field. */
export function resolveFields(owners: HasFields[]): Field[] {
  const byKey = new Map<string, FieldRecord>();
  for (const record of owners.flatMap(({ fields = [] }) => fields)) {
    const key = codeKey(record.name);
    if (record.value && !byKey.has(key)) byKey.set(key, record);
  }
  return [...byKey.values()]
    .sort((a, b) => a.position - b.position || compareText(a.name, b.name))
    .map(({ name, value }) => ({ name, value }));
}

function withField<Owner extends HasFields>(owner: Owner, { name, value }: Field, mayAdd: boolean): Owner {
  const { fields = [] } = owner;
  const key = codeKey(name);
  const known = fields.find((record) => codeKey(record.name) === key);
  if (known?.value === value) return owner;
  if (known) {
    return { ...owner, fields: fields.map((record) => (record === known ? edit(known, { value }) : record)) };
  }
  if (!mayAdd || !value) return owner;
  const added = [...fields, { name, value, position: fields.length, edits: {} }];
  // In the order that merging gives, so that a pack of this very library changes nothing.
  return { ...owner, fields: added.sort((a, b) => compareText(codeKey(a.name), codeKey(b.name))) };
}

/** Sets these fields and leaves the others. A new field goes to the first owner. */
export function setFields<Owner extends HasFields>(owners: Owner[], fields: Field[]): Owner[] {
  return owners.map((owner, index) =>
    fields.reduce((changed, field) => withField(changed, field, index === 0), owner),
  );
}
