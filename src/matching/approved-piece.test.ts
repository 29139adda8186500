import { expect, test } from 'vitest';
import { normalise } from '../common/vectors';
import { seeded } from '../vision/testing/compose';
import { hasApprovedGrain, LEAST_LIKENESS, likenessToApproved } from './approved-piece';
import { buildIndex } from './library-index';

const DIMENSIONS = 256;
const random = seeded(1);
const direction = () => normalise(Float32Array.from({ length: DIMENSIONS }, () => random() - 0.5));
const newGrain = () => Array.from({ length: 6 }, direction);

/** Another view of a grain, or with a larger `spread` a look-alike. */
function near(grain, spread = 0.15) {
  return grain.map((level) => normalise(direction().map((noise, i) => level[i] + spread * noise)));
}

function embeddingOf(levels, fields = {}) {
  const vectors = Float32Array.from(levels.flatMap((level) => [...level]));
  return { modelId: 'model', dimensions: DIMENSIONS, vectors, colour: null, ...fields };
}

const libraryOf = (grains) =>
  buildIndex(
    grains.map((grain, place) => ({ id: `${place}`, patternId: `${place}`, embedding: embeddingOf(grain) })),
    'calibrated',
  );

const grain = newGrain();
const approved = embeddingOf(near(grain));
const index = libraryOf([grain, newGrain(), newGrain(), newGrain()]);
const likenessOf = (levels, fields, library = index) =>
  likenessToApproved(library, approved, [embeddingOf(levels, fields)]);

test('the approved grain is known again, also from nearer, and another is not', () => {
  expect(likenessOf(near(grain))).toBeGreaterThan(LEAST_LIKENESS);
  expect(likenessOf([direction(), ...near(grain).slice(0, -1)])).toBeGreaterThan(LEAST_LIKENESS);
  expect(likenessOf(newGrain())).toBeLessThan(LEAST_LIKENESS);
});

test('more is asked among look-alikes, and where the library is too small to tell', () => {
  const seen = near(grain);
  const crowded = libraryOf([grain, near(grain, 0.5), near(grain, 0.5), near(grain, 0.5)]);
  for (const library of [crowded, libraryOf([grain])])
    expect(likenessOf(seen, {}, library)).toBeLessThan(likenessOf(seen));
});

test('another model, a model without a pyramid, or a single crop says nothing', () => {
  const whole = embeddingOf(grain.slice(0, 1));
  expect(likenessOf(grain, { modelId: 'other' })).toBeNull();
  expect(likenessToApproved(libraryOf([grain.slice(0, 1)]), whole, [whole])).toBeNull();
  expect(likenessOf(grain, { cropCounts: [0, 0, 1, 0, 0, 0] })).toBeNull();
});

test.each([
  ['unknown', 'other', 9, true],
  ['uncertain', 'other', 9, true],
  ['match', 'ordered', 9, true],
  ['match', 'other', 9, false],
  ['retake', 'ordered', 9, false],
  ['uncertain', 'ordered', LEAST_LIKENESS - 0.01, false],
  ['uncertain', 'ordered', null, false],
])(
  'with the verdict %s for the %s pattern and a likeness of %s, it vouches: %s',
  (verdict, patternId, likeness, expected) => {
    expect(hasApprovedGrain(likeness, { verdict, candidates: [{ patternId }] }, 'ordered')).toBe(expected);
  },
);
