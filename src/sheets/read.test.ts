import fc from 'fast-check';
import Papa from 'papaparse';
import { afterEach, expect, test, vi } from 'vitest';
import { GrainmatchError } from '../common/error';
import { textsOf } from './grid';
import { readSheetFile } from './read';
import { resultRows } from './results';
import { csv, imported, xlsx, zipOf } from './testing/sheets';
import { writeXlsx } from './write-xlsx';

afterEach(() => vi.unstubAllEnvs());

const textsIn = async (file) => (await readSheetFile(await file)).grids[0].rows.map(textsOf);

const TABLE = [
  ['Desen Kodu', 'Desen Adı', 'Renk', 'Kalınlık'],
  ['0120', 'Yumuşak, "ince"; napa', 'Fıstık Yeşili', '1,2'],
  ['Ş-7', 'Çakıl', 'Doğal', '0,9'],
];
const IN_1254 = { ı: 0xfd, ş: 0xfe, Ş: 0xde, ğ: 0xf0 };
const IN_857 = { ı: 0x8d, ş: 0x9f, Ş: 0x9e, ğ: 0xa7, Ç: 0x80 };
const narrow = (codes) => (text) => Uint8Array.from(text, (letter) => codes[letter] ?? letter.charCodeAt(0));
const ENCODINGS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\uFEFF${text}`),
  (text) => Buffer.from(text.normalize('NFD')),
  (text) => Buffer.from(text, 'utf16le'),
  (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  narrow(IN_1254),
  narrow(IN_857),
];

test('a CSV file gives the same patterns however it was saved', async () => {
  const saving = fc.record({
    delimiter: fc.constantFrom(',', ';', '\t', '|'),
    newline: fc.constantFrom('\n', '\r\n', '\r'),
    quotes: fc.boolean(),
    titles: fc.subarray([['Desen listesi, Aralık; 2026'], [''], ['Desen', 'hepsi'], ['', '', '', '']]),
    ending: fc.constantFrom([], [['']], [['', '', '', '']], [['Toplam', '', '', '2']], [['Sayfa 1']]),
    encode: fc.constantFrom(...ENCODINGS),
  });
  await fc.assert(
    fc.asyncProperty(saving, async ({ titles, ending, encode, ...form }) => {
      const file = new File([encode(Papa.unparse([...titles, ...TABLE, ...ending], form))], 'a.txt');
      expect((await imported(file)).patterns).toEqual({
        '0120': ['Yumuşak, "ince"; napa', 'Kalınlık=1,2', 'Fıstık Yeşili'],
        'Ş-7': ['Çakıl', 'Kalınlık=0,9', 'Doğal'],
      });
    }),
    { seed: 1, numRuns: 100 },
  );
});

test.each([
  ['a named separator', ['sep=;', 'Code;Name', '0120;a, b']],
  ['a space before a quote', ['Code, Name', '0120, "a, b"']],
  ['a code guarded by a formula', ['Code;Name', '="0120";a, b']],
  ['a code guarded by an apostrophe', ['Code;Name', "'0120;a, b"]],
])('%s is read', async (_, lines) => {
  expect((await imported(csv(...lines))).patterns).toEqual({ '0120': ['a, b'] });
});

test('an XLSX cell is read as it is shown, and a merged one speaks for its rows', async () => {
  vi.stubEnv('TZ', 'America/Los_Angeles');
  const rows = [
    [[120, '0000'], 8690000000017, 0.1 + 0.2, [46392, 'dd/mm/yyyy'], [46392.5, 'm/d/yy h:mm']],
    [
      null,
      [1.5, '0.00'],
      { xml: 't="str"><f>A1</f><v>AB-1</v>' },
      { xml: 's="2" t="d"><v>2027-01-05T00:00:00</v>' },
      { xml: 's="2" t="d"><v>2027-01-05</v>' },
    ],
  ];
  expect(await textsIn(xlsx([{ rows, merges: ['A1:A2'] }]))).toEqual([
    ['0120', '8690000000017', '0.3', '2027-01-05', '2027-01-05 12:00'],
    ['0120', '1.50', 'AB-1', '2027-01-05', '2027-01-05'],
  ]);
  const fromMac = xlsx([{ rows: [[[46392 - 1462, 'd-mmm-yy']]] }], { date1904: true });
  expect(await textsIn(fromMac)).toEqual([['2027-01-05']]);
});

test('what a spreadsheet has spoilt is named, and the other rows go in', async () => {
  const spoilt = [{ xml: 't="e"><v>#N/A</v>' }, { xml: '><f>A2</f>' }, [46392, 'd-mmm'], '8.69E+12'];
  const rows = [['Article', 'Colour'], ['AB-1', '01'], ...spoilt.map((cell) => [cell, '02'])];
  expect(await imported(xlsx([{ rows }]))).toMatchObject({
    patterns: { 'AB-1': ['01'] },
    remarks: ['3 cell-error', '4 cell-error', '5 changed-code', '6 changed-code'],
  });
});

test('headings over two rows are read together', async () => {
  const rows = [
    ['Article', 'Colour'],
    [null, 'Code', 'Name'],
    ['AB-1', '01', 'Sage'],
  ];
  expect((await imported(xlsx([{ rows, merges: ['A1:A2', 'B1:C1'] }]))).patterns).toEqual({
    'AB-1': ['01 Sage'],
  });
});

test.each([
  ['sheet-empty', () => csv('', ' ', ';;')],
  ['sheet-foreign', () => new File([Uint8Array.of(0xff, 0xd8, 0xff, 0xe0, 0, 16, 1, 1)], 'a.csv')],
  ['sheet-foreign', () => zipOf({ 'AB-1/1.jpg': 'photo' })],
  ['sheet-other-format', () => zipOf({ 'content.xml': '<a/>' })],
  ['sheet-other-format', () => csv('<html><table>')],
  ['sheet-old-or-locked', () => new File([Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0)], 'a.xls')],
  ['sheet-damaged', async () => new File([(await xlsx([{ rows: [['a']] }])).slice(0, 300)], 'a.xlsx')],
  ['sheet-quotes', () => csv('Code,Name', 'AB-1,"Pebble', 'AB-2,Nappa')],
  ['sheet-too-large', () => ({ name: 'a.csv', size: 20_000_001 })],
  ['sheet-too-large', () => zipOf({ 'xl/worksheets/sheet1.xml': ' '.repeat(20_000_001) })],
  ['sheet-too-many-rows', () => csv('Code', 'A\n'.repeat(100_001))],
  [
    'sheet-too-many-rows',
    () => zipOf({ 'xl/worksheets/a.xml': '<row><c><v>1</v></c></row>'.repeat(101_000) }),
  ],
  ['sheet-too-many-columns', () => csv('Code', 'a,'.repeat(201))],
])('%s is said', async (code, make) => {
  await expect(imported(make())).rejects.toMatchObject({ code });
});

test('any text is imported or refused by name', async () => {
  const piece = fc.constantFrom(
    'Order',
    'Article',
    'Colour',
    'Qty',
    ',',
    ';',
    '"',
    '\n',
    '1.200',
    '=',
    'ı',
    ' ',
  );
  await fc.assert(
    fc.asyncProperty(fc.array(piece, { size: 'medium' }), async (pieces) => {
      const outcome = await imported(csv(pieces.join(''))).catch((error) => error);
      expect(outcome instanceof GrainmatchError || 'library' in outcome).toBe(true);
    }),
    { seed: 1, numRuns: 150 },
  );
});

test('results keep the factory’s columns, and its text stays text', async () => {
  const texts = ['0120', '=1+1', '+90', '@SUM(A1)', '3-4', '<b>&amp;', '_x0041_', 'Çakıl\n二'];
  const own = [
    ...texts.map((text, at) => ({ heading: `Note ${at}`, text })),
    { heading: 'Sipariş No', text: '007' },
    { heading: 'Adet', text: '1.200', number: 1200 },
    { heading: 'Termin', text: '05.01.2027', day: '2027-01-05' },
  ];
  const terms = { number: 'Order', pattern: 'Pattern', colour: 'Colour', quantity: 'Quantity' };
  const lines = [
    { own, counted: [3, new Date(2027, 0, 4, 23, 30)] },
    { own: { number: 'X-1', pattern: 'AB-1', colour: null, quantity: 5 }, counted: [1, null] },
  ];
  const blob = await writeXlsx(resultRows(lines, { terms, counted: ['Passed', 'When'] }), 'Results');
  const [head, planned, typed] = (await readSheetFile(new File([blob], 'a.xlsx'))).grids[0].rows;
  expect(textsOf(head).slice(8)).toEqual([
    'Sipariş No',
    'Adet',
    'Termin',
    'Pattern',
    'Colour',
    'Passed',
    'When',
  ]);
  expect(planned.cells.slice(0, 9)).toEqual([...texts, '007'].map((text) => ({ text })));
  expect(planned.cells.slice(9, 11)).toMatchObject([{ number: 1200 }, { day: '2027-01-05' }]);
  expect(textsOf(planned).slice(13)).toEqual(['3', '2027-01-04 23:30']);
  expect(textsOf(typed).slice(8)).toEqual(['X-1', '5', '', 'AB-1', '', '1']);
});
