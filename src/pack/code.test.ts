import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkCode, cleanCode, codeKey, compareCodes } from './code';

test.each([
  ['Ş-İ01', 'ş-i01'],
  ['Ş-İ01', 'Ş-İ01'.normalize('NFD')],
  ['Ş-İ01', 'Ş-İ01'.toLowerCase()],
  ['IŞIK', 'ışık'],
  ['IŞIK', 'işik'],
  ['XY 001', ' xy\u00A0\t001 '],
  ['XY 001', 'XY001'],
  ['XY-001', 'ＸＹ－００１'],
  ['XY-001', '\uFEFFXY\u200B-001'],
  ['STRASSE', 'Straße'],
])('%s and %s are one code', (a, b) => expect(codeKey(a)).toBe(codeKey(b)));

test.each([
  ['007', '7'],
  ['Ş-01', 'S-01'],
  ['XY-1', 'XY1'],
  ['Ö', 'O'],
])('%s and %s are two codes', (a, b) => expect(codeKey(a)).not.toBe(codeKey(b)));

test('a code keeps its spelling', () => {
  expect(['Ş-İ01', '007', '  a \n b '].map(checkCode)).toEqual(['Ş-İ01', '007', 'a b']);
});

test('an empty or overlong code is refused', () => {
  expect(() => checkCode(' \u200B ')).toThrow('needs a code');
  expect(() => checkCode('x'.repeat(101))).toThrow('at most 100');
});

test('cleaning, case and Unicode form never change the key', () => {
  const property = fc.property(fc.string({ unit: 'grapheme' }), (code) => {
    for (const form of [cleanCode(code), code.normalize('NFD'), code.toLocaleLowerCase('tr')]) {
      expect(codeKey(form)).toBe(codeKey(code));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('numbers in codes sort by value', () => {
  expect(['XY-10', 'Ş-1', 'XY-2', 'S-1'].sort(compareCodes)).toEqual(['S-1', 'Ş-1', 'XY-2', 'XY-10']);
});
