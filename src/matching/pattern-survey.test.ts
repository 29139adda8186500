import { expect, test } from 'vitest';
import { buildIndex } from './library-index';
import { surveyPatterns } from './pattern-survey';
import { studio } from './testing/made-library';
import { DEFAULT_SETTINGS } from './types';

const { grain, library, teach } = studio(7);
const [BLACK, NEARLY_BLACK, TAN] = [
  [15, 0, 0],
  [18, 1, -1],
  [55, 15, 35],
];

function dyed(patternId, centre, ...colours) {
  return colours.map((colour, at) => ({
    ...teach(patternId, centre, 1, colour)[0],
    id: `${patternId}/${at}`,
  }));
}

function survey(references, settings = {}) {
  // More patterns than are compared in one go.
  const index = buildIndex([...library(70, 2).references, ...references], 'calibrated');
  return surveyPatterns(index, { ...DEFAULT_SETTINGS, ...settings });
}

test('many photos of one dye still need another, and two dyes do not', () => {
  const found = survey([
    ...dyed('A', grain(), BLACK, NEARLY_BLACK, BLACK),
    ...dyed('B', grain(), BLACK, TAN),
  ]);
  expect(found.get('A')).toEqual({ needsAnotherDye: true, lookAlikeIds: [] });
  expect(found.get('B')).toEqual({ needsAnotherDye: false, lookAlikeIds: [] });
});

test('two codes of one grain name each other, unless colour decides between them', () => {
  const shared = grain();
  const twins = [...dyed('A', shared, BLACK, BLACK, BLACK), ...dyed('Z', shared, TAN, TAN, TAN)];
  const confused = (settings) =>
    [...survey(twins, settings)].flatMap(([id, { lookAlikeIds }]) => lookAlikeIds.map((other) => id + other));
  expect(confused()).toEqual(['AZ', 'ZA']);
  expect(confused({ colourDecides: true })).toEqual([]);
});

test('an empty library has no patterns to survey', () => {
  expect(surveyPatterns(buildIndex([], 'calibrated'), DEFAULT_SETTINGS).size).toBe(0);
});
