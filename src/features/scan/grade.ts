import type { Outcome } from '../../matching/types';

export const GRADES = ['pass', 'fail', 'unsure'] as const;
export type Grade = (typeof GRADES)[number];

export type Tally = Record<Grade, number>;
export const NO_PIECES: Tally = { pass: 0, fail: 0, unsure: 0 };

/** Whether a piece is the pattern on the order. With no order, any known pattern passes. */
export function gradeOf({ verdict, candidates, contenders }: Outcome, expectedId?: string): Grade {
  if (verdict === 'retake') return 'unsure';
  if (verdict === 'unknown') return 'fail';
  const possible = candidates.slice(0, verdict === 'match' ? 1 : contenders);
  if (expectedId && !possible.some(({ patternId }) => patternId === expectedId)) return 'fail';
  return verdict === 'match' ? 'pass' : 'unsure';
}

export function countIn(tally: Tally, grade: Grade): Tally {
  return { ...tally, [grade]: tally[grade] + 1 };
}
