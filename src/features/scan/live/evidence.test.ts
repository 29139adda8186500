import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outcomeOf } from '../testing/outcomes';
import { earlierFrames, NO_EVIDENCE, observe, WINDOW } from './evidence';

const TABLE = { usable: false, retakeReason: 'blank' };
const BLUR = { usable: false, retakeReason: 'blurred' };
const A = { leather: 'a', scores: { A: 0.98, B: 0.3 } };
const B = { leather: 'b', scores: { B: 0.98, A: 0.3 } };
const stranger = (score = 0.3) => ({ leather: 'stranger', scores: { A: score } });
const times = (count, sight) => Array(count).fill(sight);

/** Stands in for the engine: frames of one leather are the same piece, and fuse to their mean score. */
function asFrame(shot, earlier) {
  const samePiece = earlier.every(({ leather }) => leather === shot.leather);
  const shots = samePiece ? [...earlier, shot] : [shot];
  const mean = (id) => shots.reduce((sum, { scores }) => sum + scores[id], 0) / shots.length;
  const fused = Object.keys(shot.scores)
    .map((id) => [id, mean(id)])
    .sort((a, b) => b[1] - a[1]);
  return {
    usable: true,
    outcome: outcomeOf(shot.scores),
    fused: outcomeOf(Object.fromEntries(fused)),
    samePiece,
    embedding: shot,
  };
}

function watch(...sights) {
  let evidence = NO_EVIDENCE;
  const answers = [];
  sights.flat().forEach((sight, i) => {
    const step = observe(evidence, sight.leather ? asFrame(sight, earlierFrames(evidence)) : sight, i * 150);
    evidence = step.evidence;
    expect(earlierFrames(evidence).length).toBeLessThanOrEqual(WINDOW);
    const { verdict, candidates } = step.decided ?? {};
    if (verdict) answers.push(verdict === 'match' ? candidates[0].patternId : verdict);
  });
  return { answers, locked: evidence.locked };
}

test('each piece gets one answer, however long it is in sight', () => {
  const day = watch(times(9, TABLE), times(90, A), times(6, 'moving'), times(90, B), times(90, stranger()));
  expect(day.answers).toEqual(['A', 'B', 'unknown']);
});

test('one frame is never enough; two clear ones are; a narrow match needs the whole window', () => {
  const narrow = { leather: 'a', scores: { A: 0.71 } };
  expect(watch(A).answers).toEqual([]);
  expect(watch(A, A).answers).toEqual(['A']);
  expect(watch(times(WINDOW - 1, narrow)).answers).toEqual([]);
  expect(watch(times(WINDOW, narrow)).answers).toEqual(['A']);
});

test('frames of two pieces are not fused', () => {
  expect(watch(A, B, A, B, A, B, A, B).answers).toEqual([]);
});

test('two pieces of one pattern count twice with the table between them', () => {
  expect(watch(times(5, A), times(5, TABLE), times(5, A)).answers).toEqual(['A', 'A']);
});

test('a tremor, a stray frame and a passing hand do not make a new piece', () => {
  const look = watch(times(3, A), times(6, BLUR), A, B, A, times(9, 'moving'), 'unmoved', times(5, A));
  expect(look).toEqual({ answers: ['A'], locked: true });
});

test('the lock goes with the piece', () => {
  expect(watch(times(3, A), times(5, TABLE)).locked).toBe(false);
  expect(watch(times(3, A), times(15, BLUR)).locked).toBe(false);
});

test('a near twin does not inherit the match', () => {
  const twin = { leather: 'a', scores: { B: 0.98, A: 0.6 } };
  expect(watch(times(3, A), times(12, twin)).answers).toEqual(['A', 'B']);
});

test('looking away and back does not turn a stranger into a narrow match', () => {
  const again = [times(5, 'moving'), times(6, stranger(0.71))].flat();
  expect(watch(times(6, stranger()), again, again).answers).toEqual(['unknown', 'uncertain', 'uncertain']);
});

test('a long look at a stranger is no match, though one frame in four is lucky', () => {
  const usual = fc.double({ min: 0.2, max: 0.55, noNaN: true });
  const lucky = fc.double({ min: 0.7, max: 0.9, noNaN: true });
  const scores = fc.array(fc.tuple(lucky, usual, usual, usual), { minLength: 20, maxLength: 60 });
  fc.assert(
    fc.property(scores, fc.nat(3), (rounds, skipped) => {
      const { answers } = watch(rounds.flat().slice(skipped).map(stranger));
      expect(answers).toHaveLength(1);
      expect(answers[0]).not.toBe('A');
    }),
    { seed: 7, numRuns: 50 },
  );
});
