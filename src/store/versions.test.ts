import { resetDevice, shown, take } from './testing/devices';
import { readFileSync } from 'node:fs';
import { Dexie } from 'dexie';
import { afterEach, expect, test, vi } from 'vitest';
import { PACK_VERSION } from '../pack/schema';
import { embeddingOf, MODEL } from '../pack/testing/samples';
import { currentUser } from './accounts/access';
import { listCorrections } from './records/corrections';
import { db } from './database';
import { readEmbeddings } from './library/embeddings';
import { retentionDays } from './records/log-limits';
import { readChosenModel } from './library/models';
import { findPatternByCode } from './library/patterns';
import { readSettings } from './library/settings';
import { signIn } from './accounts/sign-in';
import { parse, serialise } from './testing/database-file';
import { upgradeBegun } from './upgrades';

const upTo = (version) => Array.from({ length: version }, (_, index) => index + 1);
const databaseFixture = (version) =>
  parse(readFileSync(`src/store/fixtures/database-${version}.json`, 'utf8'));

afterEach(() => vi.useRealTimers());

/** Every fixture holds this same small factory. */
async function expectTheFactory() {
  expect(await shown()).toEqual({ '007': ['c'], 'Ş-İ01': ['a', 'b'] });
  expect(await findPatternByCode('ş-i01')).toMatchObject({ name: 'Nappa', notes: 'Soft' });
  const { references } = await readEmbeddings(MODEL.id);
  expect(references.map(({ embedding }) => embedding)).toContainEqual(embeddingOf('a'));
  expect((await readSettings()).threshold).toBe(0.8);
  expect(await listCorrections('pending', 9)).toMatchObject([{ device: 'Office', note: '=1+1' }]);
  expect([await db.scans.count(), await retentionDays.read(), await readChosenModel()]).toEqual([
    1,
    365,
    MODEL.id,
  ]);
}

test.each(upTo(PACK_VERSION))('a pack of version %i is imported', async (version) => {
  const text = readFileSync(`src/pack/fixtures/pack-${version}.json`, 'utf8');
  // Its scan would otherwise pass the log's retention one day.
  vi.setSystemTime(JSON.parse(text).createdAt);
  await resetDevice();
  await take(new Blob([text]));
  expect(JSON.parse(text).version).toBe(version);
  await expectTheFactory();
});

test.each(upTo(db.verno))('a database of version %i opens', async (version) => {
  const { stores, rows } = databaseFixture(version);
  await db.delete({ disableAutoOpen: false });
  const old = new Dexie(db.name);
  old.version(version).stores(stores);
  await Promise.all(old.tables.map((table) => table.bulkAdd(rows[table.name])));
  old.close();

  await expectTheFactory();
  if (version < db.verno) await upgradeBegun;
  await signIn('Ayşe', 'walnut-ferry-lantern');
  expect(await currentUser()).toMatchObject({ role: 'admin' });
});

test('the tables have not changed without a new version', async () => {
  expect(parse(await serialise(db)).stores).toEqual(databaseFixture(db.verno).stores);
});
