import type { Calibration, Terms } from '../../src/matching/pyramid/calibration';
import { clearsMargin, surplusOf } from '../../src/matching/pyramid/score';
import { AUTOMATIC_CUTOFFS } from '../../src/matching/verdict';
import { figuresOf, raisesUnder, type Row, type Source } from './cases';
import { minimise } from './minimise';

/** Percentages that no row of the fit may pass. Other articles can fare worse: see the left-out figures. */
const LIMITS = { stranger: 6.7, disowned: 6 };
/** Points of strangers, on average, that stopping early may add. */
const MOST_ADDED = 0.3;
/** A worker in doubt moves on to other parts of the hide. Together these may let in no more than one photo. */
const PARTS_FILMED = 3;
/** A match that ends early should be one of high confidence. */
const LEAST_EARLY_SAFETY_MARGIN = 0.08;

/** Against a right match. A row pays again for the square of its share of strangers beyond `free`. */
const COST = { wrong: 5, stranger: 0.3, free: 0.055, beyond: 150 };
/** A variant repeats its set's photos, so it has less say, and is not held to the limit as firmly. */
const VARIANT = { say: 0.35, firmness: 1 / 6 };
/** Keeps a term near zero unless it earns more. */
const SHRINKING = 0.004;
/**
 * The verdict is blurred so that it has a slope, by so much for each unit of closeness. There is one pass for each,
 * because the libraries' raises depend on the terms and must be worked out again.
 */
const SHARPNESSES = [15, 30, 30];

const NO_TERMS: Terms = {
  cohort: 0,
  missingCohort: 0,
  blur: 0,
  selfSimilarity: 0,
  unevenness: 0,
  consistency: 0,
  offset: 0,
  confirmed: 0,
};

export const START: Calibration = {
  modelId: '',
  threshold: { base: 1, ...NO_TERMS },
  doubt: 0,
  firstDayDoubt: 0,
  earlySafetyMargin: 1,
  lateSafetyMargin: 1,
  commonDirections: [],
};

type Term = keyof Terms;

export const TERMS = Object.keys(NO_TERMS) as Term[];

function withTerms(terms: Term[], [base, ...values]: number[]): Calibration {
  const threshold = { ...START.threshold, base: base! };
  terms.forEach((name, at) => (threshold[name] = values[at]!));
  return { ...START, threshold };
}

/** What the verdicts on a row's whole photos cost, with the raises of the `last` calibration. */
function smoothCost(
  { cases, variant }: Row,
  last: Calibration,
  sharpness: number,
): (calibration: Calibration) => number {
  const strangers = cases.filter(({ known }) => !known).length;
  const raiseFor = raisesUnder(last);
  const open = cases.flatMap((each) => {
    const { standing, firstIsRight } = each.photo.at(-1)!;
    // No calibration helps where the margin is missed.
    if (each.retake || !clearsMargin(standing, AUTOMATIC_CUTOFFS.calibrated.margin)) return [];
    const cost = (firstIsRight ? -1 : COST.wrong) / (cases.length - strangers);
    return { known: each.known, standing, raise: raiseFor(each), cost };
  });
  return (calibration) => {
    let [ofKnown, letIn] = [0, 0];
    for (const { known, standing, raise, cost } of open) {
      const matched = 1 / (1 + Math.exp(-sharpness * surplusOf(standing, calibration, raise)));
      if (known) ofKnown += cost * matched;
      else letIn += matched / strangers;
    }
    return (
      ofKnown +
      COST.stranger * letIn +
      (variant ? VARIANT.firmness : 1) * COST.beyond * Math.max(0, letIn - COST.free) ** 2
    );
  };
}

function fitTerms(families: Row[][], terms: Term[]): Calibration {
  const sayOf = ({ variant }: Row): number => (variant ? VARIANT.say : 1);
  // Rows of the same articles partly repeat each other.
  const sizes = families.map((rows) => Math.sqrt(rows.reduce((sum, row) => sum + sayOf(row), 0)));
  const total = sizes.reduce((sum, size) => sum + size);
  let values = [START.threshold.base, ...terms.map(() => 0)];
  for (const sharpness of SHARPNESSES) {
    const last = withTerms(terms, values);
    const parts = families.flatMap((rows, family) =>
      rows.map((row) => ({
        costOf: smoothCost(row, last, sharpness),
        weight: sayOf(row) / sizes[family]! / total,
      })),
    );
    values = minimise((point) => {
      const calibration = withTerms(terms, point);
      const shrinking = point.slice(1).reduce((sum, value) => sum + SHRINKING * value ** 2, 0);
      return parts.reduce((sum, { costOf, weight }) => sum + weight * costOf(calibration), shrinking);
    }, values);
  }
  return withTerms(
    terms,
    values.map((value) => Number(value.toFixed(3))),
  );
}

/** The least thousandth in a range that `isEnough`, or its end. */
function least(from: number, to: number, isEnough: (value: number) => boolean): number {
  let [low, high] = [Math.round(1000 * from), Math.round(1000 * to)];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (isEnough(middle / 1000)) high = middle;
    else low = middle + 1;
  }
  return low / 1000;
}

/** `families` has the rows of each. The terms are fitted first, and then each limit is met by the number that governs it. */
export function fit(families: Row[][], terms: Term[] = TERMS): Calibration {
  const rows = families.flat().filter(({ variant }) => !variant);
  let best = fitTerms(families, terms);
  const withBase = (base: number): Calibration => ({ ...best, threshold: { ...best.threshold, base } });
  const keeps = (some: Row[], figure: keyof typeof LIMITS, calibration: Calibration): boolean =>
    some.every((row) => figuresOf(row, calibration)[figure] <= LIMITS[figure]);
  const strangers = (change: Partial<Calibration>, source: Source): number =>
    rows.reduce((sum, row) => sum + figuresOf(row, { ...best, ...change }, source).stranger, 0) / rows.length;

  const patient = strangers({}, 'photo');
  best.earlySafetyMargin = least(
    LEAST_EARLY_SAFETY_MARGIN,
    0.3,
    (earlySafetyMargin) => strangers({ earlySafetyMargin }, 'photo') <= patient + MOST_ADDED,
  );
  // Where no look-alike stranger was asked, the limit alone would let the threshold sink.
  const { base } = best.threshold;
  best = withBase(least(base - 0.02, base + 1, (value) => keeps(rows, 'stranger', withBase(value))));
  best.doubt = least(0.08, 0.4, (doubt) => keeps(rows, 'disowned', { ...best, doubt, firstDayDoubt: 1 }));
  best.firstDayDoubt = least(best.doubt, 0.4, (firstDayDoubt) =>
    keeps(rows, 'disowned', { ...best, firstDayDoubt }),
  );
  const ofPhoto = strangers({}, 'photo');
  best.lateSafetyMargin = least(
    0,
    0.1,
    (lateSafetyMargin) => PARTS_FILMED * strangers({ lateSafetyMargin }, 'video') <= ofPhoto,
  );
  return best;
}
