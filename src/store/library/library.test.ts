import { exported, idOf, resetDevice, shown, take, teach } from '../testing/devices';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { embeddingOf, hashOf, jpegOf, MODEL, preparedPhoto } from '../../pack/testing/samples';
import { lastBackup, noteBackup, unsavedWork } from './backups';
import { deleteBareVectors, listBareVectors } from './bare-vectors';
import { db } from '../database';
import { removeDemo } from './demo';
import {
  adoptEmbeddings,
  listUnembedded,
  putEmbeddings,
  readEmbeddings,
  readVectorRevision,
} from './embeddings';
import { setActiveModel } from './models';
import { exportPack } from '../packs/export';
import { sweep } from '../packs/sweep';
import {
  createPattern,
  deletePattern,
  getPattern,
  mergePatterns,
  patternThumbnail,
  setThumbnail,
  updatePattern,
} from './patterns';
import { addReferences, deleteReference, hasPhoto, moveReference } from './references';
import { readSettings, writeSettings } from './settings';
import { watch } from '../watch';

beforeEach(() => resetDevice());
afterEach(() => vi.useRealTimers());

test('a code is taken in any spelling, but its owner may respell it', async () => {
  const { id } = await createPattern({ code: 'Ş-İ01' });
  await expect(createPattern({ code: 'ş-i 01' })).rejects.toMatchObject({
    code: 'code-taken',
    details: { patternId: id },
  });
  await updatePattern(id, { code: 'ş-i01', name: ' Nappa ' });
  expect(await getPattern(id)).toMatchObject({ code: 'ş-i01', name: 'Nappa' });
});

test('a photo is added to a pattern once', async () => {
  await teach('A', 'a', 'a');
  expect(await teach('A', 'a', 'b')).toHaveLength(1);
  expect(await shown()).toEqual({ A: ['a', 'b'] });
  expect(await hasPhoto(await idOf('A'), hashOf('b'))).toBe(true);
});

test('a photo that was added anyway says so, in packs too, until it is moved', async () => {
  await teach('B', 'b');
  const { id } = await createPattern({ code: 'A' });
  const [odd] = await addReferences(id, [{ ...preparedPhoto('odd'), accepted: true }, preparedPhoto('a')]);
  const acceptedIds = async () =>
    (await readEmbeddings(MODEL.id)).references.filter(({ accepted }) => accepted).map((photo) => photo.id);
  const pack = await exported();
  await resetDevice();
  await take(pack);
  expect(await acceptedIds()).toEqual([odd]);
  await moveReference(odd, await idOf('B'));
  expect(await acceptedIds()).toEqual([]);
});

test('merging keeps photos and notes, and the old id leads on', async () => {
  const [from, into] = [
    await createPattern({ code: 'A', notes: 'one' }),
    await createPattern({ code: 'B', notes: 'two' }),
  ];
  await teach('A', 'a', 'both');
  await teach('B', 'b', 'both');
  await mergePatterns(from.id, into.id);
  expect(await shown()).toEqual({ B: ['a', 'b', 'both'] });
  expect(await getPattern(from.id)).toMatchObject({ id: into.id, notes: 'two\none' });
});

test('the thumbnail follows the choice, and leaves with its reference', async () => {
  const [, second] = await teach('A', 'a', 'b');
  await teach('B');
  const id = await idOf('A');
  await setThumbnail(id, { referenceId: second });
  expect(await patternThumbnail(id)).toEqual(jpegOf('thumbnail b'));
  await moveReference(second, await idOf('B'));
  expect(await patternThumbnail(id)).toEqual(jpegOf('thumbnail a'));
  await setThumbnail(id, { image: jpegOf('own') });
  expect(await patternThumbnail(id)).toEqual(jpegOf('own'));
});

test('undoing a deletion brings back what it took, and no more', async () => {
  const [first] = await teach('A', 'a', 'b');
  await deleteReference(first);
  const undo = await deletePattern(await idOf('A'));
  await sweep();
  await undo();
  expect(await shown()).toEqual({ A: ['b'] });
});

test('deleted photos are freed after a while, and then cannot come back', async () => {
  await teach('A', 'a', 'shared');
  await teach('B', 'shared');
  const undo = await deletePattern(await idOf('A'));
  // A jump of the date is no while.
  vi.setSystemTime(Date.now() + 365 * 24 * 3_600_000);
  await sweep();
  expect(await db.photos.count()).toBe(2);
  vi.setSystemTime(Date.now() + 3_600_000);
  await sweep();
  expect(await Promise.all([db.photos.count(), db.thumbnails.count(), db.embeddings.count()])).toEqual([
    1, 1, 1,
  ]);
  await expect(undo()).rejects.toMatchObject({ code: 'undo-expired' });
  expect(await shown()).toEqual({ B: ['shared'] });
});

test('the demo leaves no record, and is no unsaved work', async () => {
  const { id } = await createPattern({ code: 'DEMO-01', demo: true });
  await addReferences(id, [preparedPhoto('d')]);
  await deletePattern((await createPattern({ code: 'DEMO-02', demo: true })).id);
  expect(await unsavedWork()).toBeNull();
  await teach('A', 'a');
  await removeDemo();
  const { patterns, references, pictures } = JSON.parse(await (await exported()).text());
  expect([patterns.length, references.length, pictures.length]).toEqual([1, 1, 1]);
});

test('a renamed demo pattern outlives the demo', async () => {
  await updatePattern((await createPattern({ code: 'DEMO-01', demo: true })).id, { code: 'XY-001' });
  await updatePattern((await createPattern({ code: 'DEMO-02', demo: true })).id, {
    code: 'DEMO-02',
    name: 'N',
  });
  await removeDemo();
  expect(await shown()).toEqual({ 'XY-001': [] });
});

test('a demo pattern that was given a photo outlives the demo', async () => {
  for (const code of ['DEMO-01', 'DEMO-02', 'DEMO-03'])
    await addReferences((await createPattern({ code, demo: true })).id, [preparedPhoto(code)]);
  await addReferences(await idOf('DEMO-01'), [preparedPhoto('taught')]);
  await moveReference((await teach('A', 'moved'))[0], await idOf('DEMO-02'));
  await addReferences(await idOf('DEMO-03'), [preparedPhoto('DEMO-03')]);
  await removeDemo();
  expect(await shown()).toEqual({ A: [], 'DEMO-01': ['DEMO-01', 'taught'], 'DEMO-02': ['DEMO-02', 'moved'] });
});

test('work stays unsaved until a file holds all of it', async () => {
  await teach('A', 'a');
  expect((await exportPack({ kind: 'light' })).backupOf).toBeNull();
  const { backupOf } = await exportPack({ kind: 'full' });
  await teach('A', 'b');
  await noteBackup(backupOf);
  expect(await unsavedWork()).not.toBeNull();
  await noteBackup((await exportPack({ kind: 'backup' })).backupOf);
  expect(await unsavedWork()).toBeNull();
});

test("the next model's vectors lie beside the active one's and do not disturb it", async () => {
  const next = { id: 'next', dimensions: 6 };
  const [first, second] = await teach('A', 'a', 'b');
  const revision = await readVectorRevision();
  await putEmbeddings([{ id: first, embedding: embeddingOf('a', next) }]);
  await updatePattern(await idOf('A'), { code: 'B' });
  expect(await listUnembedded(next.id)).toMatchObject([{ id: second, hasPhoto: true }]);
  expect(await readEmbeddings(MODEL.id)).toMatchObject({
    revision,
    references: [{ id: first }, { id: second }],
  });
  await writeSettings({ threshold: 0.9 });
  await setActiveModel(next.id, 'cosine');
  expect(await readVectorRevision()).toBeGreaterThan(revision);
  expect(await readSettings()).toMatchObject({ rule: 'cosine', threshold: null });
});

test("LeatherMatch-AI's vectors wait for their model, or make way for photos", async () => {
  const database = new Blob(['{"A": [[1, 2, 3]], "B": [[3, 2, 1]]}']);
  expect(await take(database)).toMatchObject({ format: 'leathermatch', unusable: 2 });
  expect(await listBareVectors()).toHaveLength(2);
  await teach('a', 'photo');
  const undo = await deleteBareVectors();
  expect(await shown()).toEqual({ A: ['photo'], B: [] });
  await undo();
  expect(await adoptEmbeddings('unnamed', 'theirs', 4)).toBe(0);
  expect(await adoptEmbeddings('unnamed', 'theirs', 3)).toBe(2);
  await setActiveModel('theirs');
  expect(await listBareVectors()).toEqual([]);
  expect(JSON.parse(await (await exported({ kind: 'leathermatch' })).text()).B[0][0]).toBeCloseTo(
    3 / Math.sqrt(14),
  );
});

test('reading and writing go on after the connection is lost', async () => {
  await teach('A', 'a');
  db.close();
  await noteBackup(0);
  db.close();
  const seen = await new Promise((next, error) => {
    onTestFinished(watch(lastBackup, { next, error }));
  });
  expect(seen).toEqual({ at: expect.any(Number) });
});
