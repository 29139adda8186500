import { compareText } from '../../common/compare-text';
import type { PersonRecord } from '../../pack/catalogue/records';
import { checkLength, cleanCode, codeKey, compareCodes } from '../../pack/code';
import { edit, randomId } from '../../pack/edits';
import { db } from '../database';
import { StoreError } from '../errors';
import { changeLibrary, noteEdit, type Undo } from '../library/editing';

/** A name that can sign rows. It is no account, and grants nothing. */
export interface Person {
  id: string;
  name: string;
  /** What a reader makes of their badge; empty without one. */
  badge: string;
}

async function liveRecords(): Promise<PersonRecord[]> {
  return (await db.people.toArray())
    .filter(({ deleted }) => !deleted)
    .sort((a, b) => compareText(a.id, b.id));
}

/** Two devices can each add the same name. Those records are one person. */
function namesakes(records: PersonRecord[], name: string | undefined): PersonRecord[] {
  return name === undefined ? [] : records.filter((record) => codeKey(record.name) === codeKey(name));
}

function personOf(records: PersonRecord[]): Person {
  const { id, name } = records[0]!;
  return { id, name, badge: records.find(({ badge }) => badge)?.badge ?? '' };
}

/** In the order of their names. */
export async function listPeople(): Promise<Person[]> {
  const byName = new Map<string, PersonRecord[]>();
  for (const record of await liveRecords()) {
    const key = codeKey(record.name);
    byName.set(key, [...(byName.get(key) ?? []), record]);
  }
  return Array.from(byName.values(), personOf).sort((a, b) => compareCodes(a.name, b.name));
}

export async function findPersonByBadge(text: string): Promise<Person | undefined> {
  const [records, key] = [await liveRecords(), codeKey(text)];
  const holder = records.find(({ badge }) => badge && codeKey(badge) === key);
  return holder && personOf(namesakes(records, holder.name));
}

/** Without an `id` it adds a person. Returns the person's id. */
export async function savePerson(details: { id?: string; name: string; badge?: string }): Promise<string> {
  const name = checkLength('name', cleanCode(details.name));
  const badge = checkLength('code', cleanCode(details.badge ?? ''));
  if (!name) throw new StoreError('person-unnamed', 'A person needs a name');
  return changeLibrary(async () => {
    const records = await liveRecords();
    const own = namesakes(records, records.find(({ id }) => id === details.id)?.name);
    const others = records.filter((record) => !own.includes(record));
    if (namesakes(others, name).length > 0) {
      throw new StoreError('person-taken', `${name} is already on the list`, { name });
    }
    const holder = others.find((other) => badge && codeKey(other.badge) === codeKey(badge));
    if (holder) throw new StoreError('badge-taken', `${holder.name} has this badge`, { name: holder.name });
    const saved = own.map((record) => edit(record, { name, badge }));
    if (saved.length === 0) saved.push({ id: randomId(), name, badge, deleted: false, edits: {} });
    await db.people.bulkPut(saved);
    await noteEdit();
    return saved[0]!.id;
  });
}

export async function deletePerson(id: string): Promise<Undo> {
  const records = await liveRecords();
  const ids = namesakes(records, records.find((record) => record.id === id)?.name).map((record) => record.id);
  const mark = (deleted: boolean): Promise<void> =>
    changeLibrary(async () => {
      const stored = await db.people.bulkGet(ids);
      await db.people.bulkPut(stored.flatMap((record) => (record ? edit(record, { deleted }) : [])));
      await noteEdit();
    });
  await mark(true);
  return () => mark(false);
}
