import { expect, test } from 'vitest';
import { findOddPhotos } from './odd-photos';
import { studio } from './testing/made-library';
import { DEFAULT_SETTINGS } from './types';

const { grain, teach, photo } = studio(3);
const [BLACK, TAN, RED] = [
  [15, 0, 0],
  [55, 15, 35],
  [40, 50, 30],
];
const swatch = grain();
const odd = (colour, origin) => ({ id: 'z', patternId: 'P', embedding: photo(grain(), colour), origin });

/** Whether the last photo is doubted, if a scan of it gives these scores. The threshold is 0.7. */
function isDoubted(photos, scores) {
  const candidates = Object.entries(scores).map(([patternId, score]) => ({ patternId, score }));
  const outcome = { candidates, cutoffs: { threshold: 0.7, margin: 0.08 } };
  return findOddPhotos(photos, DEFAULT_SETTINGS, new Map([['z', outcome]])).has('z');
}

test('a new dye of a pattern with one swatch is doubted only if it is far off, or matches another', () => {
  const photos = [...teach('P', swatch, 1, BLACK), odd(TAN)];
  expect(isDoubted(photos, { Q: 0.6, P: 0.55 })).toBe(false);
  expect(isDoubted(photos, { Q: 0.3, P: 0.1 })).toBe(true);
  expect(isDoubted(photos, { Q: 0.9, P: 0.55 })).toBe(true);
});

test('the swatch’s own dye, a pattern known in two dyes, and a sweep’s odd frame get no such benefit', () => {
  const twoDyes = teach('P', swatch, 2, BLACK).with(1, {
    id: 'red',
    patternId: 'P',
    embedding: photo(swatch, RED),
  });
  const sweep = teach('P', swatch, 3, BLACK).map((frame) => ({ ...frame, origin: 'sweep' }));
  expect(isDoubted([...teach('P', swatch, 1, BLACK), odd(BLACK)], { P: 0.55 })).toBe(true);
  expect(isDoubted([...twoDyes, odd(TAN)], { P: 0.55 })).toBe(true);
  expect(isDoubted([...sweep, odd(TAN, 'sweep')], { P: 0.55 })).toBe(true);
  expect(isDoubted([...sweep, odd(TAN)], { P: 0.55 })).toBe(false);
});
