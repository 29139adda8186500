import { exported, idOf, newDevice, resetDevice, take, teach } from '../testing/devices';
import { beforeEach, expect, test, vi } from 'vitest';
import { colourLabel } from '../../pack/catalogue/colours';
import { jpegOf } from '../../pack/testing/samples';
import { csv, tablesOf } from '../../sheets/testing/sheets';
import { createPattern, deletePattern, mergePatterns, updatePattern } from '../library/patterns';
import { deleteReference } from '../library/references';
import { sweep } from '../packs/sweep';
import { undoImport } from '../packs/undo';
import { libraryRevision } from '../state';
import {
  deleteColour,
  readCatalogue,
  saveColour,
  saveFields,
  setSwatch,
  setSwatchToReference,
  swatchImage,
} from './colours';
import { deletePerson, findPersonByBadge, listPeople, savePerson } from './people';
import { closePlannedLines, findPlannedLines, listPlannedLines } from './planned-lines';
import { importSheet, previewSheet } from './sheets';
import { listWaitingPatterns } from './waiting';

const ARTICLES = csv(
  'Code,Colour,Colour name,Shelf',
  'A,01,Moss,B-12',
  'A,02,Clay,B-12',
  'B,01,Black,',
  'B,05,Tan,',
);
const ORDERS = csv('Order,Article,Colour,Qty,Barcode', 'PO-1,A,02,10,', 'PO-1,B,05,20,4711');

const importFile = async (file) =>
  importSheet({ source: file.name, tables: await tablesOf(file), closeOthers: false });
const importBoth = () => importFile(ARTICLES).then(() => importFile(ORDERS));
const catalogueOf = async (code) => readCatalogue(await idOf(code));
const coloursOf = async (code) => (await catalogueOf(code)).colours.map(colourLabel);
const openLines = async () =>
  (await listPlannedLines()).map(({ pattern, colour }) => `${pattern.code} ${colourLabel(colour)}`);

beforeEach(() => resetDevice());

test.each(['full', 'light', 'backup'])('everything travels in a %s pack, and once only', async (kind) => {
  await importBoth();
  await savePerson({ name: 'Ayşe', badge: '17' });
  const pictures = { photo: jpegOf('clay'), thumbnail: jpegOf('small clay') };
  await setSwatch(await idOf('A'), (await catalogueOf('A')).colours[1].id, { ...pictures, dye: [50, 9, 20] });
  const [file, catalogue] = [await exported({ kind }), await catalogueOf('A')];

  await resetDevice('Tablet');
  expect(await take(file)).toMatchObject({ linesChanged: 2, peopleChanged: 1 });
  await sweep();
  expect(await catalogueOf('A')).toEqual(catalogue);
  expect(await swatchImage(catalogue.colours[1].swatch, 'photo')).toEqual(
    kind === 'light' ? pictures.thumbnail : pictures.photo,
  );
  expect(await openLines()).toEqual(['A 02 Clay', 'B 05 Tan']);
  expect(await findPersonByBadge('17')).toMatchObject({ name: 'Ayşe' });
  const revision = await libraryRevision.read();
  expect(await take(file)).toMatchObject({ changed: [], linesChanged: 0 });
  expect(await libraryRevision.read()).toBe(revision);

  await undoImport();
  expect([await listPlannedLines(), await listPeople()]).toEqual([[], []]);
});

test('two devices that import one sheet and edit different things keep both edits, and nothing twice', async () => {
  const [office, store] = [await newDevice('Office'), await newDevice('Store')];
  const fromOffice = await office(async () => {
    await importBoth();
    await savePerson({ name: 'Ali' });
    await saveColour(await idOf('A'), { code: '03', name: 'Rust' });
    await closePlannedLines((await findPlannedLines('4711')).map(({ id }) => id));
    return exported();
  });
  await store(async () => {
    await importBoth();
    await savePerson({ name: 'ALİ', badge: '9' });
    await saveFields(await idOf('A'), [
      ...(await catalogueOf('A')).fields,
      { name: 'Thickness', value: '1.2' },
    ]);
    await take(fromOffice);
    expect(await coloursOf('A')).toEqual(['01 Moss', '02 Clay', '03 Rust']);
    expect((await catalogueOf('A')).fields.map(({ value }) => value)).toEqual(['B-12', '1.2']);
    expect(await openLines()).toEqual(['A 02 Clay']);
    expect(await listPeople()).toMatchObject([{ badge: '9' }]);
    await deletePerson((await listPeople())[0].id);
    expect(await listPeople()).toEqual([]);
  });
});

test('lines follow their pattern and colour through renaming, merging and teaching again', async () => {
  await importBoth();
  await updatePattern(await idOf('A'), { code: 'A2' });
  await saveColour(await idOf('A2'), {
    id: (await catalogueOf('A2')).colours[1].id,
    code: '22',
    name: 'Clay',
  });
  const separate = await mergePatterns(await idOf('B'), await idOf('A2'));
  expect(await coloursOf('A2')).toEqual(['01 Moss', '05 Tan', '22 Clay']);
  expect(await openLines()).toEqual(['A2 22 Clay', 'A2 05 Tan']);
  await separate();
  expect(await coloursOf('B')).toEqual(['01 Black', '05 Tan']);
  await deletePattern(await idOf('B'));
  expect(await findPlannedLines('po-1')).toMatchObject([{}, { patternState: 'missing' }]);
  await createPattern({ code: 'B' });
  expect(await findPlannedLines('4711')).toMatchObject([
    { patternState: 'untaught', colour: { code: '05' } },
  ]);
});

test('a line that the office closed stays closed through the same sheet, and an import can be undone', async () => {
  await importBoth();
  await closePlannedLines([(await listPlannedLines())[0].id]);
  expect(await importFile(ORDERS)).toMatchObject({ lines: [], unchanged: 2 });
  await importFile(csv('Code,Colour,Colour name', 'B,05,Cognac', 'C,01,Red'));
  await undoImport();
  expect(await openLines()).toEqual(['B 05 Tan']);
  expect((await listWaitingPatterns(await idOf('B'))).map(({ code }) => code)).toEqual(['A']);
});

test('an edit made after the preview is kept', async () => {
  await importFile(ARTICLES);
  const request = { source: 'a.csv', tables: await tablesOf(csv('Code,Colour', 'A,03')), closeOthers: false };
  const previewed = await previewSheet(request);
  await saveColour(await idOf('A'), { code: '04', name: '' });
  await importSheet(request, previewed);
  expect(await coloursOf('A')).toEqual(['01 Moss', '02 Clay', '03', '04']);
});

test('an unanswered question stops the import', async () => {
  await importFile(ARTICLES);
  await expect(importFile(csv('Order,Article,Due', '1,A,05/01/2027'))).rejects.toMatchObject({
    code: 'sheet-unanswered',
  });
});

test('a swatch goes and comes back with its photo, and an unused one is swept', async () => {
  await importFile(ARTICLES);
  const [[referenceId], patternId] = [await teach('A', 'moss'), await idOf('A')];
  const swatch = async () => (await catalogueOf('A')).colours[0].swatch;
  const [{ id }] = (await catalogueOf('A')).colours;
  await setSwatch(patternId, id, { photo: jpegOf('old'), thumbnail: jpegOf('small old'), dye: null });
  const old = await swatch();
  await setSwatchToReference(id, referenceId);
  const undo = await deleteReference(referenceId);
  expect(await swatch()).toBeNull();
  await undo();
  expect(await swatch()).toMatchObject({ dye: [40, 10.5, -3] });
  vi.setSystemTime(Date.now() + 11 * 60_000);
  await sweep();
  vi.useRealTimers();
  expect(await swatchImage(old, 'photo')).toBeUndefined();
});

test('a code or a badge is not given twice', async () => {
  await importFile(ARTICLES);
  const patternId = await idOf('A');
  await expect(saveColour(patternId, { code: ' 01', name: '' })).rejects.toMatchObject({
    code: 'colour-taken',
  });
  const undo = await deleteColour(patternId, (await catalogueOf('A')).colours[0].id);
  await saveColour(patternId, { id: (await catalogueOf('A')).colours[0].id, code: '01', name: 'Clay' });
  await expect(undo()).rejects.toMatchObject({ code: 'colour-taken' });
  await savePerson({ name: 'Ali', badge: '9' });
  await expect(savePerson({ name: 'Can', badge: '9' })).rejects.toMatchObject({ code: 'badge-taken' });
});
