import type { Cutoffs } from './types';
import { decide } from './verdict';

/** One photo asked of a library that does not hold it. */
export interface Trial {
  patternId: string;
  /** False when its whole pattern was left out. */
  known: boolean;
  firstPatternId: string;
  /** Best first. */
  scores: number[];
}

/** Shares from 0 to 1. */
export interface Rates extends Cutoffs {
  /** Of known photos: called a match, rightly. */
  right: number;
  /** Of known photos: called a match with the wrong pattern. */
  wrong: number;
  /** Of strangers: called a match. */
  stranger: number;
}

export const MOST_WRONG = 0.01;
export const MOST_STRANGERS = 0.05;
/** Cutoffs that match fewer are safe only because they refuse nearly everything. */
const LEAST_RIGHT = 0.2;

export const THRESHOLDS = Array.from({ length: 70 }, (_, step) => (30 + step) / 100);
const MARGINS = [0.02, 0.03, 0.04, 0.06, 0.08, 0.1, 0.15];

export function ratesAt(trials: Trial[], cutoffs: Cutoffs): Rates {
  const count = { known: 0, strangers: 0, right: 0, wrong: 0, stranger: 0 };
  for (const trial of trials) {
    count[trial.known ? 'known' : 'strangers']++;
    if (decide(trial.scores, cutoffs).verdict !== 'match') continue;
    count[!trial.known ? 'stranger' : trial.firstPatternId === trial.patternId ? 'right' : 'wrong']++;
  }
  return {
    ...cutoffs,
    right: count.right / (count.known || 1),
    wrong: count.wrong / (count.known || 1),
    stranger: count.stranger / (count.strangers || 1),
  };
}

/** A stranger let in or a wrong match costs a hide; a missed match costs a second look. */
const worth = ({ right, wrong, stranger }: Omit<Rates, keyof Cutoffs>): number =>
  right - 5 * wrong - 2 * stranger;

/** The best cutoffs within the limits. Among equals, those nearest to `usual`, which rest on more photos. */
export function recommend(trials: Trial[], usual: Cutoffs): Rates | null {
  const distance = (rates: Rates): number =>
    Math.abs(rates.threshold - usual.threshold) + Math.abs(rates.margin - usual.margin);
  const allowed = THRESHOLDS.flatMap((threshold) =>
    MARGINS.map((margin) => ratesAt(trials, { threshold, margin })),
  ).filter(
    ({ right, wrong, stranger }) => right >= LEAST_RIGHT && wrong <= MOST_WRONG && stranger <= MOST_STRANGERS,
  );
  return allowed.sort((a, b) => worth(b) - worth(a) || distance(a) - distance(b))[0] ?? null;
}
