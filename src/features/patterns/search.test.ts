import fc from 'fast-check';
import { expect, test } from 'vitest';
import { searchPatterns } from './search';

const pattern = (code, name = '', notes = '') => ({ code, name, notes });
const codesFor = (patterns, query) => searchPatterns(patterns, query).map(({ code }) => code);

const LIBRARY = [
  pattern('007', 'Yumuşak dana'),
  pattern('AXY-1'),
  pattern('KROKO', 'Timsah baskı', 'Replaces XY-1 for Öztürk'),
  pattern('Ş-İ01', 'Iğdır'),
  pattern('XY-10'),
  pattern('XY1'),
  pattern('XY-1'),
  pattern('?'),
];

test.each(['Ş-İ01', 'ş-i01', 's i 01', 'SI01', 'şı01', 'S\u0327-I\u030701', 'igdir', 'IĞDIR'])(
  '%s finds Ş-İ01',
  (query) => expect(codesFor(LIBRARY, query)).toEqual(['Ş-İ01']),
);

test('the code as typed comes first, and a mention in the notes last', () => {
  expect(codesFor(LIBRARY, 'xy-1')).toEqual(['XY-1', 'XY1', 'XY-10', 'AXY-1', 'KROKO']);
});

test('words count in any order and field, and all must be there', () => {
  expect(codesFor(LIBRARY, 'ozturk baski')).toEqual(['KROKO']);
  expect(codesFor(LIBRARY, 'ozturk dana')).toEqual([]);
});

test('signs are text, and a blank search shows everything', () => {
  expect(codesFor(LIBRARY, '?')).toEqual(['?']);
  expect(codesFor(LIBRARY, '.*')).toEqual([]);
  expect(searchPatterns(LIBRARY, '  ')).toEqual(LIBRARY);
});

test('every code is found however it is cased, spaced or composed', () => {
  const code = fc.string({ unit: fc.constantFrom(...'çğıöşüÇĞİÖŞÜabIi-=<019'), minLength: 1 });
  const retype = fc.constantFrom(
    (typed) => typed.toLocaleUpperCase('tr'),
    (typed) => typed.toLocaleLowerCase('tr'),
    (typed) => typed.toLowerCase(),
    (typed) => typed.normalize('NFD'),
    (typed) => ` ${Array.from(typed).join(' ')} `,
  );
  fc.assert(
    fc.property(code, retype, (wanted, change) => {
      expect(codesFor([...LIBRARY, pattern(wanted)], change(wanted))).toContain(wanted);
    }),
    { seed: 5, numRuns: 500 },
  );
});
