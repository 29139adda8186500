import { expect, test } from 'vitest';
import { nearestColours } from './nearest-colours';

const colour = (code, dye) => ({ code, swatch: dye && { hash: code, dye, isReference: false } });
const SAND = [70, 6, 24];

test('the nearest swatches come first, and a far one is not offered for want of others', () => {
  const navy = colour('navy', [18, 6, -28]);
  const colours = [navy, colour('camel', [63, 9, 28]), colour('unseen', null), colour('sand', [71, 5, 23])];
  expect(nearestColours(colours, SAND).map(({ code }) => code)).toEqual(['sand', 'camel']);
  expect(nearestColours([navy], SAND)).toEqual([]);
  expect(nearestColours(colours, null)).toEqual([]);
});
