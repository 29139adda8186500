import { expect, test } from 'vitest';
import { toLab } from '../common/srgb';
import { dyesDiffer } from './colour';
import { compareDyes, compareSideBySide, cssColourOf, isGrosslyUnlike } from './dye';

const [TAN, BROWN, BLUE] = [
  [180, 130, 80],
  [120, 87, 53],
  [50, 80, 170],
];
const [WOOD, DIM_WOOD, MAT, WHITE] = [
  [190, 150, 100],
  [127, 100, 67],
  [30, 100, 75],
  [255, 255, 255],
];
const dye = (levels, table) => ({ colour: toLab(levels), table: table ? toLab(table) : null });

test.each([
  ['a little more light', dye(TAN), dye([190, 137, 84]), 'same'],
  ['what may be the exposure', dye(TAN), dye(BROWN), 'near'],
  ['what may be the white balance', dye([150, 150, 150]), dye([165, 150, 135]), 'near'],
  ['sage for grey', dye([150, 147, 136]), dye([128, 163, 153]), 'other'],
  ['another hue', dye(TAN), dye(BLUE), 'other'],
  ['black for white', dye([220, 220, 220]), dye([40, 40, 40]), 'other'],
  ['a darker piece on a table as much darker', dye(TAN, WOOD), dye(BROWN, DIM_WOOD), 'same'],
  ['a darker piece on the same table', dye(TAN, WOOD), dye(BROWN, WOOD), 'other'],
  ['a slightly redder piece on the same table', dye(TAN, WOOD), dye([186, 122, 82], WOOD), 'near'],
  ['a paler piece that the camera has dimmed', dye(TAN, WOOD), dye(TAN, DIM_WOOD), 'near'],
  ['the same piece on quite another table', dye(TAN, WOOD), dye(TAN, MAT), 'same'],
  ['a darker piece on a burnt-out table', dye(TAN, WHITE), dye(BROWN, WHITE), 'near'],
  ['a clipped channel', dye([205, 90, 30], WOOD), dye([255, 120, 36], [255, 200, 120]), 'same'],
  ['what clipping may hide', dye([240, 235, 225], DIM_WOOD), dye([245, 245, 245], WOOD), 'near'],
])('%s', (_, ordered, seen, expected) => {
  expect([compareDyes(ordered, seen), compareDyes(seen, ordered)]).toEqual([expected, expected]);
});

test('a swatch has the colour that was seen', () => {
  expect(cssColourOf(dye(TAN))).toBe('rgb(180 130 80)');
});

test('colour can decide only between patterns that share no dye', () => {
  const [tan, blue] = [TAN, BLUE].map(toLab);
  expect(dyesDiffer([tan, null], [blue])).toBe(true);
  expect(dyesDiffer([tan, blue], [blue])).toBe(false);
  expect(dyesDiffer([null], [blue])).toBe(false);
});

test.each([
  ['a little darker', TAN, [172, 124, 76], 'same'],
  ['a darker dye, or a shadow', TAN, BROWN, 'shade'],
  ['another hue', TAN, BLUE, 'other'],
])('side by side: %s', (_, a, b, expected) => {
  expect([compareSideBySide(a, b), compareSideBySide(b, a)]).toEqual([expected, expected]);
});

test('against a swatch from another camera, only a gross difference counts', () => {
  const seen = [BROWN, [170, 135, 95], BLUE, MAT, [30, 28, 27]];
  expect(seen.map((levels) => isGrosslyUnlike(toLab(TAN), toLab(levels)))).toEqual([
    false,
    false,
    true,
    true,
    true,
  ]);
});
