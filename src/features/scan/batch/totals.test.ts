import { expect, test } from 'vitest';
import { codeKey } from '../../../pack/code';
import { markingOf, patternNamedBy } from './totals';

const LIBRARY = new Map(
  ['AB-1', 'AB-12', 'AB_1', 'ROMA', 'ROMA LUX', 'ŞİLE'].map((code) => [
    codeKey(code),
    { patternId: code, code },
  ]),
);

test.each([
  ['AB-1.jpg', 'AB-1'],
  ['ab-12_3.JPG', 'AB-12'],
  ['AB_1_2.jpg', 'AB_1'],
  ['AB-1 - Copy (2).jpg', 'AB-1'],
  ['roma-black.heic', 'ROMA'],
  ['Roma Lux 2.jpg', 'ROMA LUX'],
  ['şile_1.jpg'.normalize('NFD'), 'ŞİLE'],
  ['AB-13.jpg', undefined],
  ['AB-1-2.jpg', undefined],
  ['ROMANA.jpg', undefined],
  ['IMG_0412.jpg', undefined],
])('%s names %s', (name, code) => {
  expect(patternNamedBy(name, LIBRARY)?.code).toBe(code);
});

test.each([
  ['match', 'ROMA', 'right'],
  ['match', 'AB-1', 'wrong'],
  ['unknown', 'ROMA', 'wrong'],
  ['uncertain', 'ROMA', 'unsure'],
  ['retake', 'AB-1', 'unsure'],
])('a photo of ROMA that is %s, with %s first, is %s', (verdict, patternId, mark) => {
  const row = { file: { name: 'ROMA_1.jpg' }, scan: { outcome: { verdict, candidates: [{ patternId }] } } };
  expect(markingOf(row, LIBRARY).mark).toBe(mark);
});
