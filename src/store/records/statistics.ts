import { VERDICTS, type Verdict } from '../../matching/types';
import { codeKey, compareCodes } from '../../pack/code';
import { db } from '../database';
import { dayOf, startOfDay } from './scan-rows';
import { addCount, SCORE_BINS, type Counts, type Tally } from './tally';

export interface PatternCount {
  code: string;
  /** Filed under it, and how many of those were "not sure". */
  scans: number;
  doubts: number;
  /** Named as it before any correction, and how many of those were corrected. */
  named: number;
  corrected: number;
}

export interface Statistics {
  /** The local days covered, oldest first. */
  days: string[];
  scans: number;
  alarms: number;
  corrected: number;
  /** A count for each day; of a single day, for each hour. */
  verdicts: Record<Verdict, number[]>;
  /** A count for each bin of the best score, from 0 to 1. */
  scores: Record<Verdict, number[]>;
  /** In milliseconds, for the whole time and for each day. Null without scans. */
  latency: Latency | null;
  dailyLatency: (Latency | null)[];
  /** Most scanned first. */
  patterns: PatternCount[];
}

interface Latency {
  mean: number;
  /** The smallest time that 95% of the scans did not exceed. */
  p95: number;
}

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

function merge<Key>(parts: Counts<Key>[]): Counts<Key> {
  const whole: Counts<Key> = new Map();
  for (const part of parts) for (const [key, count] of part) addCount(whole, key, count);
  return whole;
}

function spread(counts: Counts<number>, length: number): number[] {
  return Array.from({ length }, (_count, key) => counts.get(key) ?? 0);
}

function byVerdict(count: (place: number) => number[]): Record<Verdict, number[]> {
  return Object.fromEntries(VERDICTS.map((verdict, place) => [verdict, count(place)])) as Record<
    Verdict,
    number[]
  >;
}

function latencyOf(tallies: Tally[]): Latency | null {
  const times = [...merge(tallies.map(({ latencies }) => latencies))].sort(([a], [b]) => a - b);
  const total = sum(times.map(([, count]) => count));
  let seen = 0;
  const reached = times.find(([, count]) => (seen += count) * 100 >= total * 95);
  return reached ? { mean: sum(times.map(([time, count]) => time * count)) / total, p95: reached[0] } : null;
}

const PATTERN_COUNTS = [
  ['scans', 'answers'],
  ['doubts', 'doubts'],
  ['named', 'named'],
  ['corrected', 'correctedAnswers'],
] as const;

/** By code, since two devices may know one pattern under different ids. */
function patternsOf(tallies: Tally[]): PatternCount[] {
  const patterns = new Map<string, PatternCount>();
  for (const [own, tallied] of PATTERN_COUNTS) {
    for (const [code, count] of merge(tallies.map((tally) => tally[tallied]))) {
      const key = codeKey(code);
      if (!patterns.has(key)) patterns.set(key, { code, scans: 0, doubts: 0, named: 0, corrected: 0 });
      patterns.get(key)![own] += count;
    }
  }
  return [...patterns.values()].sort((a, b) => b.scans - a.scans || compareCodes(a.code, b.code));
}

/** Covers the last `dayCount` days, today included. */
export async function readStatistics(dayCount: number, device?: string): Promise<Statistics> {
  const today = dayOf(Date.now());
  const days = Array.from({ length: dayCount }, (_day, place) =>
    dayOf(startOfDay(today, place + 1 - dayCount)),
  );
  const all = await db.tallies.where('[day+device]').between([days[0], ''], [today, []]).toArray();
  const tallies = all.filter((tally) => !device || tally.device === device);
  const daily = days.map((day) => tallies.filter((tally) => tally.day === day));
  const hoursOf = (some: Tally[], place: number): Counts<number> =>
    merge(some.map(({ verdicts }) => verdicts[place]!));
  return {
    days,
    scans: sum(tallies.map(({ scans }) => scans)),
    alarms: sum(tallies.map(({ alarms }) => alarms)),
    corrected: sum(tallies.map(({ corrected }) => corrected)),
    verdicts: byVerdict((place) =>
      dayCount === 1
        ? spread(hoursOf(tallies, place), 24)
        : daily.map((day) => sum(hoursOf(day, place).values())),
    ),
    scores: byVerdict((place) => spread(merge(tallies.map(({ scores }) => scores[place]!)), SCORE_BINS)),
    latency: latencyOf(tallies),
    dailyLatency: daily.map(latencyOf),
    patterns: patternsOf(tallies),
  };
}
