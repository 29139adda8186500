import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MAX_FILES, openFolder } from './collection';
import { planPhotoTree } from './photo-tree';

const photosByCode = (paths) =>
  Object.fromEntries(planPhotoTree(paths).patterns.map(({ code, photos }) => [code, photos]));
const reasons = (paths) =>
  Object.fromEntries(planPhotoTree(paths).skipped.map(({ path, reason }) => [path, reason]));

test('each folder is a pattern, in natural order, whatever its photos are called', () => {
  expect(
    planPhotoTree(['XY-10/a', 'XY-2/10.JPG', 'XY-2/9.jfif', 'XY-2/_Thumbnail.PNG', 'XY-2/']),
  ).toMatchObject({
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

const BINS = `#recycle,#snapshot,@eaDir,@sharebin,@Recycle,@Recently-Snapshot,.@__thumb,#Recycle,~snapshot,.zfs,
@GMT-2026.03.01-01.00.00,trashbox,Network Recycle Bin 1,$Recycle.Bin,RECYCLER,DfsrPrivate,lost+found,.Trash-1000,
.stversions,_gsdata_,Network Trash Folder,Hides Previews.lrdata,Thumbnails,Geri Dönüşüm Kutusu`;

test.each(BINS.normalize('NFD').split(/,\n?/))('%s is the system’s, at any depth', (bin) => {
  const copies = [`${bin}/AB-2/1.jpg`, `${bin}/March/AB-1/1.jpg`, `AB-1/${bin}/1.jpg`, `AB-3/${bin}/1.jpg`];
  const paths = ['AB-1/1.jpg', ...copies].map((path) => `share/${path}`);
  expect(photosByCode(paths)).toEqual({ 'AB-1': ['share/AB-1/1.jpg'] });
  expect(Object.values(reasons(paths))).toEqual(copies.map(() => 'system-file'));
});

test('a code may look a little like a bin', () => {
  const codes = ['#12', '@B', '$5', 'Recycled', 'RECYCLE-1', 'Snapshot', 'Thumb'];
  expect(Object.keys(photosByCode(codes.map((code) => `${code}/1.jpg`))).sort()).toEqual(codes.sort());
});

test('a bin that was itself chosen is read, and its own bins are not counted', () => {
  const file = (webkitRelativePath) => ({ webkitRelativePath });
  const snapshots = Array.from({ length: MAX_FILES }, (_, i) => file(`#recycle/#snapshot/${i}.jpg`));
  const { files } = openFolder([file('#recycle/A-1/1.jpg'), ...snapshots]);
  expect(photosByCode([...files.keys()].slice(0, 9))).toEqual({ 'A-1': ['A-1/1.jpg'] });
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

/** The source, with a question mark if it is in doubt, and each code with its number of photos. */
function summary(paths, source, listed) {
  const plan = planPhotoTree(paths.split(', '), { source, listed });
  const codes = plan.patterns.map(({ code, photos }) => `${code}:${photos.length}`);
  return [`${plan.source}${plan.ambiguous ? '?' : ''}`, ...codes].join(' ');
}

test.each([
  ['Nappa/1.jpg, Floter/1.jpg, Floter/old/2.jpg', '1 Floter:1 Nappa:1'],
  ['Deri/AB-1/1.jpg, Deri/AB-2/1.jpg', '2 AB-1:1 AB-2:1'],
  ['AB-1/black/1.jpg, AB-1/tan/1.jpg, AB-2/black/1.jpg, AB-3/1.jpg', '1 AB-1:2 AB-2:1 AB-3:1'],
  ['Deri/AB-1/red/day 1/1.jpg, Deri/AB-1/_thumbnail.jpg, Deri/AB-2/tan/1.jpg', '2 AB-1:1 AB-2:1'],
  ['AB-1/tan/1.jpg, AB-1/tan/x/2.jpg, AB-1/Rejected/3.jpg, AB-2/1.jpg', '1 AB-1:1 AB-2:1'],
  ['AB-1/1.jpg, AB-2/1.jpg, eski/AB-1/1.jpg', '1 AB-1:1 AB-2:1'],
  ['Cow/AB-1/1.jpg, Sheep/AB-2/1.jpg', '1? Cow:1 Sheep:1'],
  ['AB-1/black/1.jpg, AB-1/tan/1.jpg', '2? black:1 tan:1'],
  ['AB-1/1.jpg, AB-1/rejected/1.jpg, AB-1/rejected/2.jpg', '1 AB-1:1'],
  ['AB-1/1.jpg, AB-1/unscharf/1.jpg, AB-1/dunkel/2.jpg', '1 AB-1:1'],
  ['Nappa/1.jpg, Nappa/废品/1.jpg, Nappa/废品/2.jpg', '1? Nappa:1'],
  ['Deri/cover.jpg, Deri/Nappa/1.jpg, Deri/Nappa/2.jpg', '2? Nappa:2'],
  ['Deri/shop.jpg, Deri/AB-1/1.jpg, Deri/AB-1/2.jpg', '2 AB-1:2'],
  ['AB-1_1.jpg, AB-1_2.jpg, AB-2.jpg, rejected/AB-3.jpg', 'names AB-1:2 AB-2:1'],
  ['flat/XY-001.jpg, flat/XY-002.jpg, flat/XY-002 (2).jpg', 'names XY-001:1 XY-002:2'],
  ['Nappa_1.jpg, Nappa_2.jpg, Floter.jpg', 'names? Floter:1 Nappa:2'],
  ['flat/XY-001.jpg, flat/XY-002.jpg', 'names? XY-001:1 XY-002:1'],
  ['2023/AB-1.jpg, 2024/AB-2.jpg', '1? 2023:1 2024:1'],
  ['Nappa/IMG_0412.jpg, Nappa/DSC00017.JPG, Nappa/20240105_101500.jpg', '1 Nappa:3'],
  ['Nappa/front.jpg, Nappa/back.jpg', '1? Nappa:2'],
  ['Nappa/Black_1.jpg, Nappa/Black_2.jpg, Nappa/Tan_1.jpg, Nappa/Tan_2.jpg', '1? Nappa:4'],
  ['AB-1/H-17.jpg, AB-1/H-18.jpg', '1 AB-1:2'],
  ['IMG_0412.jpg, IMG_0413.jpg, 1.jpg', '1'],
  ['Deri/ROMA_1.jpg, Deri/LINEA_1.jpg', 'names? LINEA:1 ROMA:1'],
  ['Deri/Roma.jpg, Deri/Roma (2).jpg, Deri/Linea.jpg', 'names? Linea:1 Roma:2'],
  ['Roma/roma_near.jpg, Roma/roma_far.jpg', '1? Roma:2'],
  ['AB-1/1.jpg, AB-2/1.jpg, yedek/1.jpg, rejected/1.jpg', '1 AB-1:1 AB-2:1'],
  ['Roma/1.jpg, Yedek 2024/1.jpg, Eski fotoğraflar/1.jpg, _old/1.jpg, New folder (2)/1.jpg', '1 Roma:1'],
  ['AB-1/1.jpg, AB-1_old/1.jpg, AB-1 (yedek)/1.jpg, AB-10/1.jpg', '1 AB-1:1 AB-10:1'],
  ['AB-1.jpg, AB-1_backup.jpg, AB-2.jpg', 'names AB-1:1 AB-2:1'],
  [
    'Old Bark/1.jpg, RET-01/1.jpg, Temple/1.jpg, Nappa (2)/1.jpg',
    '1 Nappa (2):1 Old Bark:1 RET-01:1 Temple:1',
  ],
])('%s is read as %s', (paths, expected) => {
  expect(summary(paths)).toBe(expected);
});

test.each([
  " (Office's conflicted copy 2026-12-24)",
  ' (conflicted copy 2026-12-24 101500)',
  " (Ayşe'nin çakışan kopyası 2026-12-24)",
  ' (SFConflict ayse 2026-12-24-10-15-00)',
  ' [Conflict]',
  '_conflict-20261224-101500',
  '_OFFICE_Dec-24-101500-2026_Conflict',
  '-DESKTOP-4F2K',
  '-LAPTOP-9QX2M1AB-2',
  '-OFFICE-PC',
  '-MacBook Pro',
  ' - Copy (2)',
  ' - Kopya',
])('a file or a folder that ends in %s keeps its code', (mark) => {
  expect(summary(`AB-1.jpg, AB-1${mark}.jpg, AB-2_1${mark}.jpg`)).toBe('names AB-1:2 AB-2:1');
  expect(summary(`AB-1/1.jpg, AB-1${mark}/1.jpg, AB-2${mark}/1.jpg`)).toBe('1 AB-1:2 AB-2:1');
});

const LISTED = [
  {
    code: 'AB-1',
    colours: [
      { code: '02', name: 'Sand' },
      { code: '014', name: 'Gece Mavisi' },
    ],
  },
  { code: 'AB_7' },
  { code: 'Old' },
  { code: 'Nappa' },
];

test.each([
  ['AB-1/black/1.jpg, AB-1/tan/1.jpg', '1 AB-1:2'],
  ['Cow/AB-1/1.jpg, Sheep/Nappa/1.jpg', '2 AB-1:1 Nappa:1'],
  ['Old/1.jpg, AB-2/1.jpg', '1 AB-2:1 Old:1'],
  ['AB_7.jpg, AB-2.jpg', 'names? AB_7:1 AB-2:1'],
  ['Nappa/Monday.jpg, Nappa/Tuesday.jpg', '1? Nappa:2'],
])('beside the patterns of a library, %s is read as %s', (paths, expected) => {
  expect(summary(paths, undefined, LISTED)).toBe(expected);
});

test.each([
  ['AB-1/1.jpg, AB-1/02/1.jpg, AB-1/014 Gece Mavisi/1.jpg, AB-1/sand/1.jpg', [undefined, '02', '014', '02']],
  ['AB-1/02/1.jpg, AB-1/03/1.jpg', ['02', undefined]],
  ['AB-1/AB-1_02.jpg, AB-1/Sand.jpg, AB-1/02.jpg', ['02', '02', undefined]],
  ['AB-1_02/1.jpg, AB-1_014/1.jpg', ['02', '014']],
  ['AB-1_02.jpg, ab-1_014_2.jpg, AB-1 Sand (2).jpg, AB-1_2.jpg', ['02', '014', '02', undefined]],
  ['Deri/AB-1_02.jpg, Deri/AB-1_014.jpg', ['02', '014']],
])('%s are photos of AB-1 in the listed colours %s', (paths, expected) => {
  const { patterns, colours } = planPhotoTree(paths.split(', '), { listed: LISTED });
  expect(patterns.map(({ code, photos }) => [code.toUpperCase(), photos.length])).toEqual([
    ['AB-1', expected.length],
  ]);
  expect(paths.split(', ').map((path) => colours.get(path))).toEqual(expected);
});

test('any level or the names can be chosen, and each is shown with examples', () => {
  const paths = 'AB-1/black/X_1.jpg, AB-1/tan/X_2.jpg, AB-1/tan/Y.jpg';
  expect([1, 2, 3, 'names'].map((source) => summary(paths, source))).toEqual([
    '1 AB-1:3',
    '2 black:1 tan:2',
    '3',
    'names X:2 Y:1',
  ]);
  expect(planPhotoTree(paths.split(', ')).choices).toEqual([
    { source: 1, examples: ['AB-1'] },
    { source: 2, examples: ['black', 'tan'] },
    { source: 'names', examples: ['X', 'Y'] },
  ]);
});

test.each([
  ['AB-1.jpg, AB-1_2.JPG, AB-1_003.jpg, AB-1 (2).jpg, AB-1(3).heic, AB-1 2.jpg', 'AB-1:6'],
  ['AB-1 - Copy.jpg, AB-1 - Copy (2).jpg, AB-1_2 - Kopya.jpg, AB-1 copy 2.jpg, Copy of AB-1.jpg', 'AB-1:5'],
  ['Наппа — копия.jpg, 荔枝纹 - 副本.jpg, 荔枝纹_1.jpg', 'Наппа:1 荔枝纹:2'],
  ['XY-001.jpg, XY-002.jpg, XY_003.jpg, 1.10.jpg, 007_1.jpg', '1.10:1 007:1 XY_003:1 XY-001:1 XY-002:1'],
  ['AB_1.jpg, AB_1_2.jpg, AB_1_thumbnail.jpg', 'AB_1:2'],
])('the names %s give %s', (paths, expected) => {
  expect(summary(paths, 'names')).toBe(`names ${expected}`);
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
    'old',
    'AB-1_2.jpg',
    'AB-2.jpg',
  );
  const path = fc.array(part, { minLength: 1, maxLength: 4 }).map((parts) => parts.join('/'));
  const property = fc.property(
    fc.uniqueArray(path),
    fc.constantFrom(undefined, 1, 2, 'names'),
    (paths, source) => {
      const plan = planPhotoTree(paths, { source });
      const used = plan.patterns.flatMap(({ photos, thumbnail }) =>
        thumbnail ? [...photos, thumbnail] : photos,
      );
      expect([...used, ...plan.skipped.map(({ path }) => path)].sort()).toEqual(paths.toSorted());
      expect(planPhotoTree(paths.toReversed(), { source })).toEqual(plan);
    },
  );
  fc.assert(property, { seed: 1 });
});
