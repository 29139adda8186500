import { dumpTables, idOf, resetDevice, shown, teach } from '../testing/devices';
import { beforeEach, expect, onTestFinished, test } from 'vitest';
import { hashOf, preparedPhoto } from '../../pack/testing/samples';
import { readCatalogue, saveColour } from '../catalogue/colours';
import { db } from '../database';
import { mergePatterns, updatePattern } from './patterns';
import { readLibraryPatterns, saveImportedPhotos } from './photo-import';

beforeEach(() => resetDevice());

const save = (code, names, more) =>
  saveImportedPhotos({ code, references: names.map((name) => preparedPhoto(name)), swatches: [], ...more });

test('the library remembers merged codes, and that a code was changed', async () => {
  for (const code of 'ABC') await teach(code, code);
  await mergePatterns(await idOf('A'), await idOf('B'));
  await updatePattern(await idOf('C'), { code: 'D' });
  const patterns = (await readLibraryPatterns()).sort((a, b) => a.code.localeCompare(b.code));
  expect(patterns).toMatchObject([
    { code: 'B', mergedCodes: ['A'], wasRenamed: false },
    { code: 'D', mergedCodes: [], wasRenamed: true, hashes: [hashOf('C')] },
  ]);
});

test('a pattern that is renamed during an import gets the rest of its photos', async () => {
  const { patternId } = await save('A', ['first']);
  await updatePattern(patternId, { code: 'B' });
  await save('A', ['second'], { patternId });
  expect(await shown()).toEqual({ B: ['first', 'second'] });
});

test('a full disk leaves neither a pattern nor a part of a photo', async () => {
  const before = await dumpTables();
  const refuse = () => {
    throw new DOMException('The disk is full', 'QuotaExceededError');
  };
  db.embeddings.hook('creating', refuse);
  onTestFinished(() => db.embeddings.hook('creating').unsubscribe(refuse));
  await expect(save('A', ['a'])).rejects.toThrow(/full/);
  expect(await dumpTables()).toEqual(before);
});

test('a new or a known photo becomes the swatch of a colour that has none', async () => {
  await teach('A', 'known');
  const id = await idOf('A');
  for (const code of ['01', '02']) await saveColour(id, { code, name: '' });
  const swatches = Object.entries({ known: '01', new: '02', later: '02' }).map(([name, colour]) => ({
    hash: hashOf(name),
    colour,
  }));
  expect(await save('A', ['new', 'later'], { swatches })).toMatchObject({ isNew: false, swatches: 2 });
  expect((await readCatalogue(id)).colours.map(({ swatch }) => swatch)).toEqual(
    ['known', 'new'].map((name) => ({
      hash: hashOf(name),
      dye: preparedPhoto(name).embedding.colour,
      isReference: true,
    })),
  );
});
