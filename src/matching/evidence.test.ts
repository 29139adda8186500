import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gather } from './evidence';
import { buildIndex } from './library-index';
import { match } from './match';
import { methodOf } from './methods';
import { sameSurface } from './same-surface';
import { photoJudge, weigh } from './stopping';
import { DIMENSIONS, studio } from './testing/made-library';
import { DEFAULT_SETTINGS } from './types';

const ROWS = 6;

/** Rows end in two numbers that are not grain, which are left at 0. */
function pyramidOf(rows, cropCounts) {
  const vectors = Float32Array.from(rows.flatMap((row) => [...row, 0, 0]));
  return {
    modelId: 'made',
    dimensions: DIMENSIONS + 2,
    vectors,
    colour: null,
    ...(cropCounts && { cropCounts }),
  };
}

function cropOf(vector, row) {
  const rows = Array.from({ length: ROWS }, (_, at) => vector.map((value) => value * (at === row)));
  return pyramidOf(
    rows,
    rows.map((_, at) => Number(at === row)),
  );
}

test('crops gather to the same evidence, however they are grouped', () => {
  const rows = fc.array(fc.nat(ROWS - 1), { minLength: 2, maxLength: 20 });
  fc.assert(
    fc.property(fc.nat(), rows, fc.nat(), (seed, rows, cut) => {
      const { grain } = studio(seed);
      const shots = rows.map((row) => cropOf(grain(), row));
      const at = 1 + (cut % (shots.length - 1));
      const [atOnce, inParts] = [
        gather(shots),
        gather([gather(shots.slice(at)), gather(shots.slice(0, at))]),
      ];
      expect(inParts.cropCounts).toEqual(atOnce.cropCounts);
      expect(
        Math.max(...atOnce.vectors.map((value, i) => Math.abs(value - inParts.vectors[i]))),
      ).toBeLessThan(1e-6);
    }),
    { seed: 1, numRuns: 40 },
  );
});

/** A made-up grain looks different at each of ten sizes, of which a photo shows six. */
function madeLibrary(seed) {
  const { grain, near } = studio(seed);
  const grains = Array.from({ length: 8 }, () => Array.from({ length: ROWS + 4 }, grain));
  const photo = (sizes, shift = 0) =>
    pyramidOf(sizes.slice(2 + shift, 2 + shift + ROWS).map((size) => near(size, 0.3)));
  const references = grains.flatMap((sizes, i) =>
    [0, 1, 2].map((shot) => ({ id: `P${i}/${shot}`, patternId: `P${i}`, embedding: photo(sizes) })),
  );
  const index = buildIndex(references, 'calibrated');
  return { index, grain, grains, photo, ask: (shot) => match(index, [shot], DEFAULT_SETTINGS) };
}

test('a pattern is matched at any shift of its sizes', () => {
  fc.assert(
    fc.property(fc.nat(), fc.nat(7), fc.integer({ min: -2, max: 2 }), (seed, pattern, shift) => {
      const { grains, photo, ask } = madeLibrary(seed);
      const { verdict, candidates } = ask(photo(grains[pattern], shift));
      expect([verdict, candidates[0].patternId]).toEqual(['match', `P${pattern}`]);
    }),
    { seed: 2, numRuns: 15 },
  );
});

test('sizes that agree at different shifts, or only the coarse ones, are no match', () => {
  const { grain, grains, photo, ask } = madeLibrary(3);
  expect(ask(photo(grains[0].toReversed())).verdict).toBe('unknown');
  expect(ask(photo(grains[0].map((size, at) => (at < 6 ? size : grain())))).verdict).not.toBe('match');
});

test('a photo stops early only when it is a clear match, and gets the outcome of its last evidence', () => {
  const { index, grain, grains, photo, ask } = madeLibrary(5);
  const cropped = (sizes, cropCounts) => ({ ...photo(sizes), cropCounts });
  const judge = photoJudge(index, [], DEFAULT_SETTINGS, null);
  const stranger = cropped(grains[0].map(grain), [1, 1, 1, 1, 1, 1]);
  const [early, clear] = [cropped(grains[2], [0, 0, 1, 0, 1, 0]), cropped(grains[2], [0, 1, 1, 0, 1, 0])];
  expect([stranger, early, clear].map(judge.isSure)).toEqual([false, false, true]);
  expect([clear, stranger].map(judge.outcomeOf)).toEqual([clear, stranger].map(ask));
});

test('the shutter gives no match that the video would refuse on the same evidence', () => {
  const { index, grains, photo, ask } = madeLibrary(6);
  const seen = photo(grains[1]);
  const cropped = (each) => ({ ...seen, cropCounts: Array(ROWS).fill(each) });
  const barely = { ...DEFAULT_SETTINGS, threshold: ask(seen).candidates[0].score - 0.001 };
  const [video, shutter] = [Array(4).fill(cropped(1)), cropped(2)];
  expect(weigh(index, [shutter], barely).outcome.verdict).toBe('match');
  expect(photoJudge(index, [], barely, null).outcomeOf(shutter).verdict).toBe('match');
  expect(weigh(index, video, barely)).toMatchObject({ settled: true, outcome: { verdict: 'uncertain' } });
  for (const earlier of [video, [...video, shutter], [shutter]]) {
    const judge = photoJudge(index, earlier, barely, null);
    expect([judge.isSure(shutter), judge.outcomeOf(shutter).verdict]).toEqual([false, 'uncertain']);
  }
});

test('a moving camera gets no match by luck as its frames add up to a photo', () => {
  const { index, grains, photo, ask } = madeLibrary(6);
  const seen = photo(grains[1]);
  const frames = Array.from({ length: 30 }, (_, at) => ({
    ...seen,
    cropCounts: Array.from({ length: ROWS }, (_, row) => Number(row === at % ROWS)),
  }));
  function matchesWith(safetyMargin) {
    const settings = { ...DEFAULT_SETTINGS, threshold: ask(seen).candidates[0].score - safetyMargin };
    return [12, 13, 15, 24, 30].map((count) => {
      const { settled, outcome } = weigh(index, frames.slice(0, count), settings);
      return settled && outcome.verdict === 'match';
    });
  }
  const { lateSafetyMargin } = methodOf(index).stopping;
  expect(matchesWith(0.8 * lateSafetyMargin)).toEqual(Array(5).fill(false));
  expect(matchesWith(1.2 * lateSafetyMargin)).toEqual(Array(5).fill(true));
});

test('one surface is told from another by its grain, and by its dye', () => {
  const { grains, photo } = madeLibrary(4);
  const dyed = (colour) => [{ ...photo(grains[0]), colour }];
  expect(sameSurface(dyed([50, 20, 30]), dyed([35, 16, 24]))).toBe(true);
  expect(sameSurface(dyed([50, 20, 30]), dyed([50, -5, -20]))).toBe(false);
  expect(sameSurface([photo(grains[0])], [photo(grains[1])])).toBe(false);
});
