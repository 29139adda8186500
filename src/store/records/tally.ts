import { VERDICTS } from '../../matching/types';
import { namedIn, type ScanRow } from './scan-rows';

export type Counts<Key> = Map<Key, number>;

const noCounts = <Key>(): Counts<Key> => new Map();

const EMPTY = {
  day: '',
  device: '',
  scans: 0,
  /** Their sum, which shows that a row has changed. */
  revisions: 0,
  alarms: 0,
  corrected: 0,
  /** For each of `VERDICTS`, by hour. */
  verdicts: VERDICTS.map(noCounts<number>),
  /** For each of `VERDICTS`, by the bin of the best score. */
  scores: VERDICTS.map(noCounts<number>),
  /** By whole milliseconds. */
  latencies: noCounts<number>(),
  /** By the code that a scan is filed under. */
  answers: noCounts<string>(),
  /** Those answers that were "not sure". */
  doubts: noCounts<string>(),
  /** By the code that was named before any correction: all such scans, and those that were corrected. */
  named: noCounts<string>(),
  correctedAnswers: noCounts<string>(),
};

/** One device's day of the log, counted as it is written, so that the dashboard reads no rows. */
export type Tally = typeof EMPTY;

export const SCORE_BINS = 20;

export function emptyTally(day: string, device: string): Tally {
  return { ...structuredClone(EMPTY), day, device };
}

export function addCount<Key>(counts: Counts<Key>, key: Key, amount: number): void {
  const sum = (counts.get(key) ?? 0) + amount;
  if (sum === 0) counts.delete(key);
  else counts.set(key, sum);
}

/** Scores below 0 share the first bin. */
export function binOf(score: number): number {
  return Math.min(Math.max(Math.floor(score * SCORE_BINS), 0), SCORE_BINS - 1);
}

/** Counts a row in (1) or out again (-1). */
export function countRow(tally: Tally, row: ScanRow, sign: 1 | -1): void {
  const verdict = VERDICTS.indexOf(row.verdict);
  const [best] = row.candidates;
  tally.scans += sign;
  tally.revisions += sign * (row.revision ?? 0);
  if (row.alarm) tally.alarms += sign;
  if (row.corrected) tally.corrected += sign;
  addCount(tally.verdicts[verdict]!, row.hour, sign);
  addCount(tally.latencies, Math.round(row.milliseconds), sign);
  if (best) addCount(tally.scores[verdict]!, binOf(best.score), sign);
  if (row.answer) addCount(tally.answers, row.answer.code, sign);
  if (row.answer && row.verdict === 'uncertain') addCount(tally.doubts, row.answer.code, sign);
  const named = namedIn(row);
  if (named) addCount(tally.named, named.code, sign);
  if (named && row.corrected) addCount(tally.correctedAnswers, named.code, sign);
}
