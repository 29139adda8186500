import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from './types';
import { AUTOMATIC_CUTOFFS, cutoffsOf, decide } from './verdict';

const cutoffs = { threshold: 0.75, margin: 0.0625 };

test.each([
  [[0.95, 0.3], 'match', 'high', 0],
  [[0.75], 'match', 'medium', 0],
  [[0.9375, 0.875], 'match', 'medium', 0],
  [[0.9, 0.88, 0.86, 0.5], 'uncertain', 'low', 3],
  [[0.74, 0.3], 'uncertain', 'low', 1],
  [[0.2, 0.1], 'unknown', 'high', 0],
  [[], 'unknown', 'high', 0],
])('scores %j are %s with %s confidence', (scores, verdict, confidence, contenders) => {
  expect(decide(scores, cutoffs)).toEqual({ verdict, confidence, contenders });
});

test('a tie is never a match, even with no margin', () => {
  expect(decide([0.9, 0.9], { threshold: 0.5, margin: 0 })).toMatchObject({
    verdict: 'uncertain',
    contenders: 2,
  });
});

test('a cutoff set by hand replaces only itself', () => {
  expect(cutoffsOf({ ...DEFAULT_SETTINGS, margin: 0 })).toEqual({
    threshold: AUTOMATIC_CUTOFFS.calibrated.threshold,
    margin: 0,
  });
  expect(cutoffsOf({ ...DEFAULT_SETTINGS, rule: 'cosine' })).toEqual({ threshold: 0.7, margin: 0.03 });
});

test('stricter cutoffs never make a match', () => {
  const share = fc.double({ min: 0, max: 1, noNaN: true });
  fc.assert(
    fc.property(fc.array(share, { maxLength: 5 }), share, share, (scores, higher, wider) => {
      scores.sort((a, b) => b - a);
      fc.pre(decide(scores, cutoffs).verdict !== 'match');
      expect(
        decide(scores, { threshold: cutoffs.threshold + higher, margin: cutoffs.margin + wider }).verdict,
      ).not.toBe('match');
    }),
    { seed: 2 },
  );
});
