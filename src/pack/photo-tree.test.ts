import fc from 'fast-check';
import { expect, test } from 'vitest';
import { planPhotoTree } from './photo-tree';

const photosByCode = (paths) =>
  Object.fromEntries(planPhotoTree(paths).patterns.map(({ code, photos }) => [code, photos]));
const reasons = (paths) =>
  Object.fromEntries(planPhotoTree(paths).skipped.map(({ path, reason }) => [path, reason]));

test('each folder is a pattern, in natural order, whatever its photos are called', () => {
  expect(planPhotoTree(['XY-10/a', 'XY-2/10.JPG', 'XY-2/9.jfif', 'XY-2/_Thumbnail.PNG', 'XY-2/'])).toEqual({
    patterns: [
      { code: 'XY-2', photos: ['XY-2/9.jfif', 'XY-2/10.JPG'], thumbnail: 'XY-2/_Thumbnail.PNG' },
      { code: 'XY-10', photos: ['XY-10/a'], thumbnail: null },
    ],
    skipped: [],
  });
});

test('what is not a reference is skipped with its reason', () => {
  const expected = {
    'A/.DS_Store': 'system-file',
    'A/Thumbs.db': 'system-file',
    'A/._1.jpg': 'system-file',
    '__MACOSX/A/1.jpg': 'system-file',
    'A/notes.TXT': 'not-a-photo',
    'loose.jpg': 'no-folder',
    'A/rejected/1.jpg': 'too-deep',
    ' /1.jpg': 'bad-code',
    'C/_THUMBNAİL.jpg': 'extra-thumbnail',
  };
  const paths = ['A/1.jpg', ...Object.keys(expected)];
  expect(reasons(paths)).toEqual(expected);
  expect(photosByCode(paths)).toEqual({ A: ['A/1.jpg'] });
});

test('enclosing folders are looked through, but the only pattern is not', () => {
  const windows = [
    'Yedek\\Deri\\A\\1.jpg',
    'Yedek\\Deri\\B\\1.jpg',
    'Yedek\\Deri\\cover.jpg',
    'Yedek\\list.xlsx',
  ];
  expect(Object.keys(photosByCode(windows))).toEqual(['A', 'B']);
  expect(Object.keys(photosByCode(['Leather_Images/A/1.jpg']))).toEqual(['A']);
  expect(Object.keys(photosByCode(['A/1.jpg', 'A/2.jpg', 'A/old/3.jpg']))).toEqual(['A']);
});

test('spellings of one code are one pattern', () => {
  const { patterns } = planPhotoTree([`${'Ş-İ01'.normalize('NFD')}/1.jpg`, 'ş-i01 /2.jpg', '007/1.jpg']);
  expect(patterns.map(({ photos }) => photos.length)).toEqual([1, 2]);
  expect(patterns[0].code).toBe('007');
});

test('every file is accounted for once, in whatever order the files come', () => {
  const part = fc.constantFrom(
    'A',
    'a',
    'B',
    '.git',
    '1.jpg',
    '2.png',
    'x.txt',
    '_thumbnail.jpg',
    '_thumbnail.png',
  );
  const path = fc.array(part, { minLength: 1, maxLength: 4 }).map((parts) => parts.join('/'));
  const property = fc.property(fc.uniqueArray(path), (paths) => {
    const plan = planPhotoTree(paths);
    const used = plan.patterns.flatMap(({ photos, thumbnail }) =>
      thumbnail ? [...photos, thumbnail] : photos,
    );
    expect([...used, ...plan.skipped.map(({ path }) => path)].sort()).toEqual(paths.toSorted());
    expect(planPhotoTree(paths.toReversed())).toEqual(plan);
  });
  fc.assert(property, { seed: 1 });
});
