import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contentHash, placePhotos } from './known-photos';

/** `folders` has a letter for the content of each photo. Gives the letters that each code is taught. */
function taught(folders, library = []) {
  const patterns = Object.entries(folders).map(([code, letters]) => ({
    code,
    photos: [...letters].map((letter, at) => `${code}/${at}${letter}`),
    thumbnail: null,
  }));
  const hashes = new Map(patterns.flatMap(({ photos }) => photos.map((path) => [path, path.at(-1)])));
  const added = {};
  for (const { into, photos } of placePhotos(patterns, hashes, library))
    for (const { hash, holder } of photos)
      if (!holder) added[into] = [...(added[into] ?? ''), hash].sort().join('');
  return added;
}

const known = (code, letters, more) => ({
  code,
  hashes: [...letters],
  mergedCodes: [],
  wasRenamed: false,
  ...more,
});

test('the folder of a renamed or merged pattern feeds that pattern, and brings no old code back', () => {
  const library = [
    known('VR', 'ab', { wasRenamed: true }),
    known('NUBUCK', 'mn', { mergedCodes: ['Suede'] }),
  ];
  expect(taught({ VERONA: 'ab', SUEDE: 'm' }, library)).toEqual({});
  expect(taught({ VERONA: 'abcde', SUEDE: 'op' }, library)).toEqual({ VR: 'cde', NUBUCK: 'op' });
});

test('a photo that was moved to its right pattern is not misfiled again', () => {
  expect(taught({ A: 'ax', B: 'b' }, [known('A', 'a'), known('B', 'bx')])).toEqual({});
});

test('one stray copy does not turn a new pattern into an old one', () => {
  expect(taught({ NEW: 'axy' }, [known('A', 'ab')])).toEqual({ NEW: 'xy' });
  expect(taught({ NEW: 'axy', A: 'ab' }, [known('A', 'ab', { wasRenamed: true })])).toEqual({ NEW: 'xy' });
});

test.each([
  [{ 'AB-2-MUHASEBE': 'a', 'AB-2': 'a' }, { 'AB-2': 'a' }],
  [{ 'Roma 2024': 'abc', Roma: 'ab' }, { Roma: 'abc' }],
  [
    { 'A few good ones': 'ab', 'AB-1': 'a', 'AB-2': 'b' },
    { 'AB-1': 'a', 'AB-2': 'b' },
  ],
  [
    { Best: 'ac', Roma: 'ab', Linea: 'cd' },
    { Roma: 'ab', Linea: 'cd' },
  ],
])('of the copies in %j, the originals are taught', (folders, expected) => {
  expect(taught(folders)).toEqual(expected);
});

test('files that are no photos are not copies of each other', async () => {
  expect(await contentHash(new Uint8Array())).toBeUndefined();
  expect(await contentHash(Uint8Array.of(0xff, 0xd8, 0xff))).toMatch(/^[\da-f]{64}$/);
});

test('whatever is imported into whatever library, each new photo is taught once, and a second run adds nothing', () => {
  const letters = fc.string({ unit: fc.constantFrom(...'abcdefghij'), minLength: 1, maxLength: 5 });
  const folders = fc.dictionary(fc.constantFrom('A', 'A copy', 'AB-1', 'AB-10', 'B', 'C'), letters);
  const property = fc.property(folders, folders, fc.boolean(), (before, imported, wasRenamed) => {
    const library = Object.entries(before).map(([code, own]) => known(code, own, { wasRenamed }));
    const added = taught(imported, library);
    const had = Object.values(before).join('');
    const fresh = [...new Set(Object.values(imported).join(''))].filter((letter) => !had.includes(letter));
    expect([...Object.values(added).join('')].sort()).toEqual(fresh.sort());
    expect(taught(Object.fromEntries(Object.entries(imported).reverse()), library)).toEqual(added);
    const after = [...new Set([...Object.keys(before), ...Object.keys(added)])].map((code) =>
      known(`${code} renamed`, (before[code] ?? '') + (added[code] ?? ''), { wasRenamed: true }),
    );
    expect(taught(imported, after)).toEqual({});
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
