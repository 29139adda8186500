import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stampAsSavedAt } from '../pack/catalogue/dating';
import { mergeLibraries } from '../pack/merge';
import { guessRoles } from './headings';
import { guessLayout, withRole } from './layout';
import { csv, imported, tablesOf } from './testing/sheets';

const ARTICLES = csv(
  'Article;Description;Colour code;Colour name;Shelf;Stock',
  'XY-1;Pebble;01;Moss;B-12;4',
  ';;02;Clay;;7',
  '0340;Nappa;01;Black;C-3;',
  'XY-3;Suede;;;;',
);
const factory = async () => (await imported(ARTICLES)).library;
const orders = (...rows) => csv('Order no;Article;Colour;Qty;Due;Status', ...rows);

async function readColumn(heading, cells, answers) {
  const file = csv(`Order;Article;${heading}`, ...cells.map((cell, at) => `${at};XY-1;${cell}`));
  const { library, report } = await imported(file, await factory(), answers);
  if (report.questions.some(({ isAnswered }) => !isAnswered)) return 'asks';
  return library.plannedLines.map(({ quantity, due }) => quantity ?? due);
}

test.each([
  ['SİPARİŞ NO|Desen_Kodu|Renk|Miktar (adet)|Termin Tarihi', 'number pattern colour quantity due'],
  ['PO #|ItemCode|Color|Colour No.|Qty|Order date', 'number pattern colourName colour quantity field'],
  ['Desen|Desen Kodu|Açıklama|Renk / Colour|Raf|', 'name pattern notes colour field ignore'],
  ['İş Emri|Artikel|Miktar (m²)|Barkod|Durum', 'number pattern field ticket status'],
])('the headings %s are understood', (headings, roles) => {
  expect(guessRoles(headings.split('|')).join(' ')).toBe(roles);
});

test('a corrected column is remembered, in any order of the columns', async () => {
  const [first] = await tablesOf(csv('Ref;Tone', 'XY-1;01'));
  const corrected = withRole(withRole(first.layout, 0, 'pattern'), 1, 'colour');
  const [{ grid }] = await tablesOf(csv('Article;list', 'TONE;Ref', '01;XY-1'));
  expect(guessLayout(grid, [corrected])).toMatchObject({ headRows: 2, roles: ['colour', 'pattern'] });
});

test('a field belongs to the pattern unless its colours differ in it', async () => {
  expect(await imported(ARTICLES)).toMatchObject({
    patterns: {
      'XY-1': ['Pebble', 'Shelf=B-12', '01 Moss Stock=4', '02 Clay Stock=7'],
      '0340': ['Nappa', 'Shelf=C-3', '01 Black'],
      'XY-3': ['Suede'],
    },
    remarks: ['3 continues-pattern'],
  });
});

test('a later sheet updates, and neither an empty cell nor a missing row deletes', async () => {
  const later = csv('Code,Name,Colour code,Colour name,Shelf,Stock', 'xy-1,,02,Terracotta,D-1,9', '340,,,,,');
  const { patterns, remarks } = await imported(later, await factory());
  expect(patterns['XY-1']).toEqual(['Pebble', 'Shelf=D-1', '01 Moss Stock=4', '02 Terracotta Stock=9']);
  expect(Object.keys(patterns)).toHaveLength(4);
  expect(remarks).toEqual(['3 like-another']);
});

test('totals are told from patterns with a similar code', async () => {
  const { patterns } = await imported(
    csv('Shelf;Code', 'A;TOTAL-1', 'B;SUM', ';SUM Total', '2;Toplam:', 'Total;'),
  );
  expect(Object.keys(patterns).sort()).toEqual(['SUM', 'TOTAL-1']);
});

test('each order row goes in or is named', async () => {
  const { lines, remarks } = await imported(
    orders(
      'A;xy-1;Clay;10;2027-01-05',
      ';340;1;20;ASAP',
      'B;Suede;Tan;;;Cancelled',
      'C;XY-9;01;5',
      'D;XY-1;07;5',
      'E;XY-1;01;2,5',
      'F;;01;5',
      'G;XY-1;01;5;;;shifted',
      'Order no;Article;Colour;Qty;Due;Status',
      'Grand total;;;47',
    ),
    await factory(),
  );
  expect(lines).toEqual(['A 0340 01 20', 'A XY-1 02 10 2027-01-05', 'B XY-3 Tan closed']);
  expect(remarks.join(', ')).toBe(
    '3 continues-order, 3 bad-date, 3 read-as, 3 read-as, 4 read-as, 5 unknown-pattern, 6 unknown-colour, ' +
      '7 bad-quantity, 8 no-pattern, 9 extra-cells, 11 total',
  );
});

test.each([
  [
    ['1.200', '40'],
    [1200, 40],
  ],
  [
    ['1,200', '40'],
    [1200, 40],
  ],
  [
    ['1 200', '1’200', '1200 adet', '1.2E+03', '１２００'],
    [1200, 1200, 1200, 1200, 1200],
  ],
  [
    ['1.200', '2.400,00'],
    [1200, 2400],
  ],
  [
    ['40.000', '1200.000'],
    [40, 1200],
  ],
  [['1.200', '12.5'], []],
  [['0', '-4', 'many'], []],
  [['40.000', '12.000'], 'asks'],
  [['1.200', '1,200', '40'], 'asks'],
])('the quantities %j are %j', async (cells, expected) => {
  expect(await readColumn('Qty', cells)).toEqual(expected);
});

test.each([
  '05.01.2027',
  '5.1.27',
  '2027/1/5',
  '20270105',
  '46392',
  '2027-01-05T00:00:00Z',
  '05.01.2027 14:30',
  '5 Ocak 2027 Salı',
  '05-Jan-27',
  'January 5th, 2027',
  'Tue, 5 Jan 2027',
])('%s is 5 January', async (cell) => {
  expect(await readColumn('Due', [cell])).toEqual(['2027-01-05']);
});

test('an ambiguous cell is settled by its column, or else by the answer', async () => {
  expect(await readColumn('Due', ['05/01/2027'])).toBe('asks');
  expect(await readColumn('Due', ['05/01/2027'], { dateOrder: 'mdy' })).toEqual(['2027-05-01']);
  const told = await readColumn('Due', ['05/01/2027', '13/01/2027'], { dateOrder: 'mdy' });
  expect(told).toEqual(['2027-01-05', '2027-01-13']);
  expect(await readColumn('Due', ['05/01/2027', '13/01/2027', '01/13/2027'])).toBe('asks');
  expect(await readColumn('Qty', ['40.000'], { decimalMark: '.' })).toEqual([40]);
  expect(await readColumn('Qty', ['40.000'], { decimalMark: ',' })).toEqual([40_000]);
});

test('lines keep their ids through a later sheet, which closes those that it has dropped', async () => {
  const rows = ['A;XY-1;01;10;2027-01-05', 'A;XY-1;01;20;2027-02-05', 'B;XY-1;02;5'];
  const first = await imported(orders(...rows), await factory());
  const second = await imported(orders('A;XY-1;01;25;2027-02-05'), first.library);
  expect(second.lines).toEqual(['A XY-1 01 10 2027-01-05 dropped', 'A XY-1 01 25 2027-02-05', 'B XY-1 02 5']);
  expect(second.report.otherOpenLines).toBe(1);
  expect((await imported(orders(...rows), second.library)).lines).toEqual(first.lines);
  const onlyB = await imported(orders(rows[2]), first.library, { closeOthers: true });
  expect(onlyB.lines.filter((line) => line.endsWith('dropped'))).toHaveLength(2);
});

test('a row that cannot be read closes no line of its order', async () => {
  const first = await imported(orders('A;XY-1;01;10', 'A;XY-1;02;20'), await factory());
  const second = await imported(orders('A;XY-1;01;10', ';XY-1;02;twenty'), first.library, {
    closeOthers: true,
  });
  expect(second.lines).toEqual(first.lines);
});

test('importing any sheet again changes nothing', async () => {
  const cells = (...choices) =>
    fc.array(fc.tuple(...choices.map((some) => fc.constantFrom(...some))), { minLength: 1 });
  const [codes, colours] = [
    ['XY-1', 'xy-1', '0340', '340', ''],
    ['01', '1', 'Moss', '09', ''],
  ];
  const sheet = fc.oneof(
    cells(codes, ['', 'Pebble', 'Fine'], colours, ['', 'Moss', 'Rust'], ['', 'A', 'B']).map((rows) => [
      'Code;Name;Colour;Colour name;Shelf',
      ...rows.map((row) => row.join(';')),
    ]),
    cells(['A', 'a', 'B', ''], codes, colours, ['5', '7', 'x'], ['', '2027-01-05'], ['', 'done']).map(
      (rows) => ['Order;Article;Colour;Qty;Due;Status', ...rows.map((row) => row.join(';'))],
    ),
  );
  await fc.assert(
    fc.asyncProperty(sheet, sheet, async (earlier, lines) => {
      const once = await imported(csv(...lines), (await imported(csv(...earlier), await factory())).library);
      const twice = await imported(csv(...lines), once.library);
      expect([twice.report.patterns, twice.report.lines]).toEqual([[], []]);
      expect(twice.library).toEqual(once.library);
    }),
    { seed: 1, numRuns: 100 },
  );
});

test('a pack built from a later sheet wins a merge, also with a smaller quantity', async () => {
  const start = await factory();
  const built = async (quantity, savedAt) =>
    stampAsSavedAt((await imported(orders(`A;XY-1;01;${quantity}`), start)).library, savedAt);
  const [earlier, later] = [await built(500, 1.8e12), await built(400, 1.8e12 + 1000)];
  expect(mergeLibraries(earlier, later).plannedLines).toMatchObject([{ quantity: 400 }]);
  expect(mergeLibraries(later, earlier).plannedLines).toMatchObject([{ quantity: 400 }]);
});
