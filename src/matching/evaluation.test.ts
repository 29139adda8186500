import { expect, test } from 'vitest';
import { evaluate } from './evaluation';
import { ratesAt, recommend } from './rates';
import { embeddingOf, studio } from './testing/made-library';
import { DEFAULT_SETTINGS } from './types';

test('a clean library passes, with every photo asked as itself and as a stranger', () => {
  const progress = [];
  const result = evaluate(studio(1).library(12, 4).references, DEFAULT_SETTINGS, (step) =>
    progress.push(step),
  );
  expect(result).toMatchObject({
    patterns: 12,
    photos: 48,
    knownTrials: 48,
    strangerTrials: 48,
    enough: true,
    top1: 1,
    confusions: [],
  });
  expect(result.recommended).toMatchObject({ right: 1, wrong: 0, stranger: 0 });
  expect(Math.min(...result.scores.right)).toBeGreaterThan(
    Math.max(...result.scores.wrong, ...result.scores.stranger),
  );
  expect(progress.at(-1)).toEqual({ done: 14, total: 14 });
});

test('near-duplicates do not flatter a library that is noise', () => {
  const { grain, near } = studio(2);
  const references = Array.from({ length: 40 }, grain).flatMap((shot, i) =>
    [0, 1, 2].map((copy) => ({
      id: `${i}/${copy}`,
      patternId: `P${i % 10}`,
      embedding: embeddingOf(near(shot, 0.02)),
    })),
  );
  const result = evaluate(references, DEFAULT_SETTINGS);
  expect(result).toMatchObject({ nearDuplicates: 80, knownTrials: 40, current: { right: 0 } });
  expect(result.top1).toBeLessThan(0.4);
});

test('two codes of one grain show as confusions and as strangers let in', () => {
  const { grain, library, teach } = studio(3);
  const twin = grain();
  const result = evaluate(
    [...library(6, 5).references, ...teach('X', twin, 5), ...teach('Y', twin, 5)],
    DEFAULT_SETTINGS,
  );
  expect([result.confusions[0].patternId, result.confusions[0].takenFor].sort()).toEqual(['X', 'Y']);
  expect(result.current.stranger).toBe(10 / 40);
});

test.each([
  [0, 0],
  [1, 40],
  [3, 3],
  [50, 1],
])('%i patterns of %i photos are too few to tell', (patterns, photos) => {
  expect(evaluate(studio(4).library(patterns, photos).references, DEFAULT_SETTINGS)).toMatchObject({
    enough: false,
    recommended: null,
  });
});

const trial = (known, first, ...scores) => ({ patternId: 'A', known, firstPatternId: first, scores });
const trials = [
  trial(true, 'A', 0.9, 0.2),
  trial(true, 'A', 0.6, 0.2),
  trial(true, 'B', 0.805, 0.2),
  trial(true, 'A', 0.9, 0.89),
  trial(false, 'B', 0.75, 0.1),
  trial(false, 'B', 0.1),
];

test('rates count known photos and strangers apart', () => {
  expect(ratesAt(trials, { threshold: 0.7, margin: 0.04 })).toMatchObject({
    right: 0.25,
    wrong: 0.25,
    stranger: 0.5,
  });
});

test('the recommendation shuts out wrong matches and moves no further than it must', () => {
  expect(recommend(trials, { threshold: 0.7, margin: 0.04 })).toEqual({
    threshold: 0.81,
    margin: 0.04,
    right: 0.25,
    wrong: 0,
    stranger: 0,
  });
});

test('cutoffs that refuse nearly everything are not recommended', () => {
  const doubtful = Array.from({ length: 20 }, () => trial(true, 'A', 0.7, 0.2));
  expect(recommend([...trials, ...doubtful], { threshold: 0.7, margin: 0.04 })).toBeNull();
});
