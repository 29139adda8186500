import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { planPhotoTree } from './photo-tree';
import { MAX_PHOTO_BYTES } from '../../vision/decoding/photo-header';
import { MAX_FILES } from './collection';
import { FLAGS, writeZip } from './testing/zip-writer';
import { openZip } from './zip';

const FILES = { 'Ş-İ01/ön.jpg': 'first', 'Ş-İ01/arka.jpg': 'second', 'Yumuşak Dağ/1.jpg': 'third' };

const open = (bytes) => openZip(new File([bytes], 'deri.zip'));
const renamed = (rename) =>
  Object.fromEntries(Object.entries(FILES).map(([path, data]) => [rename(path), data]));

async function contentsByCode({ files }) {
  const { patterns } = planPhotoTree([...files.keys()]);
  const read = async (path) => (await files.get(path)()).text();
  return Promise.all(
    patterns.map(async ({ code, photos }) => [code, ...(await Promise.all(photos.map(read)))]),
  );
}

describe('a ZIP gives the same patterns', () => {
  const clean = [
    ['Ş-İ01', 'second', 'first'],
    ['Yumuşak Dağ', 'third'],
  ];

  test.each([
    ['with marked UTF-8 names', writeZip(FILES, { flags: FLAGS.utf8 })],
    ['from Windows Explorer', writeZip(FILES, { encoding: 'cp857' })],
    ['in the Windows code page', writeZip(FILES, { encoding: 'windows-1254' })],
    ['with backslashes', writeZip({ 'Ş-İ01\\': '', ...renamed((path) => path.replace('/', '\\')) })],
    [
      'with an enclosing folder',
      writeZip(
        renamed((path) => `Deriler/${path}`),
        { encoding: 'cp857' },
      ),
    ],
    [
      'with whole paths',
      writeZip(
        renamed((path) => `C:\\Users\\Ayşe\\${path}`),
        { encoding: 'cp857' },
      ),
    ],
    ['from a Mac', writeZip({ ...renamed((path) => path.normalize('NFD')), '__MACOSX/A/._1.jpg': 'fork' })],
  ])('%s', async (_, bytes) => {
    expect(await contentsByCode(await open(bytes))).toEqual(clean);
  });
});

test('a guessed code page is declared and can be overruled', async () => {
  expect((await open(writeZip(FILES, { flags: FLAGS.utf8 }))).names).toBeUndefined();
  const { names } = await open(writeZip({ 'ş/1.jpg': 'x' }, { encoding: 'windows-1254' }));
  expect(names.encoding).toBe('windows-1254');
  expect([...names.readAs('cp857').files.keys()]).toEqual(['■/1.jpg']);
});

test.each([
  ['gbk', 'e55cbc79', '錦紋'],
  ['shift_jis', '955c8a76', '表革'],
  ['big5', 'a5d6a55c', '皮功'],
])('a name in %s that holds the byte of a backslash stays whole', async (encoding, bytes, code) => {
  const zip = writeZip({ [`${code}\\`]: '', [`${code}\\1.jpg`]: 'x' }, { encoding });
  expect(zip.includes(Buffer.from(bytes, 'hex'))).toBe(true);
  expect(await contentsByCode(await open(zip))).toEqual([[code, 'x']]);
});

test('entries whose names read alike are all kept', async () => {
  const { names } = await open(writeZip({ 'A/ş.jpg': '1', 'A/ç.jpg': '2' }, { encoding: 'cp857' }));
  expect(await contentsByCode(names.readAs('utf-8'))).toEqual([['A', '2', '1']]);
});

test.each([
  ['zip-empty', Buffer.alloc(0)],
  ['not-a-zip', Buffer.from('{"format": "a pack, chosen by mistake"}')],
  ['zip-other-archive', Buffer.from('Rar!\x1a\x07 and the rest of an archive')],
  ['zip-encrypted', writeZip(FILES, { flags: FLAGS.encrypted })],
  ['zip-split', Buffer.concat([Buffer.from('PK\x07\x08'), writeZip(FILES).subarray(0, 80)])],
])('refuses with %s', async (code, bytes) => {
  await expect(open(bytes)).rejects.toMatchObject({ code, details: { file: 'deri.zip' } });
});

test('a ZIP cut off anywhere is called cut off', async () => {
  const whole = writeZip(FILES);
  for (let length = 2; length < whole.length; length++) {
    await expect(open(whole.subarray(0, length))).rejects.toMatchObject({ code: 'zip-cut-off' });
  }
});

test('a changed byte never yields other content or a nameless error', async () => {
  const whole = writeZip(FILES);
  const named = (error) => expect(error.code).toMatch(/zip|too-many/);
  await fc.assert(
    fc.asyncProperty(fc.nat(whole.length - 1), fc.integer({ min: 1, max: 255 }), async (position, flip) => {
      const damaged = Buffer.from(whole);
      damaged[position] ^= flip;
      const collection = await open(damaged).catch((error) => void named(error));
      for (const read of collection?.files.values() ?? []) {
        await read().then(async (file) => expect(Object.values(FILES)).toContain(await file.text()), named);
      }
    }),
    { seed: 1254, numRuns: 200 },
  );
});

test('an entry past the size limit is refused, whether or not it admits its size', async () => {
  const read = async (options) =>
    (await open(writeZip({ 'A/1.jpg': Buffer.alloc(1e6) }, options))).files.get('A/1.jpg')();
  await expect(read({ declaredSize: MAX_PHOTO_BYTES + 1 })).rejects.toMatchObject({
    code: 'photo-too-many-bytes',
  });
  await expect(read({ declaredSize: 100 })).rejects.toMatchObject({ code: 'zip-entry-unreadable' });
});

test('too many files are refused', async () => {
  const files = Object.fromEntries(Array.from({ length: MAX_FILES + 1 }, (_, index) => [`A/${index}`, '']));
  await expect(open(writeZip(files))).rejects.toMatchObject({ code: 'import-too-many-files' });
});
