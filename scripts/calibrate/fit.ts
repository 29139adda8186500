import { highestOf } from '../../src/common/vectors';
import { CALIBRATION, scoresOf, surplusOf, type Calibration } from '../../src/matching/calibration';
import { worth } from '../../src/matching/rates';
import { AUTOMATIC_CUTOFFS, roomOf } from '../../src/matching/verdict';
import { figuresOf, type Row, type Source } from './cases';
import { minimise } from './minimise';

/** Percentages that no row of the fit may pass. Other articles can fare worse: see the left-out figures. */
const LIMITS = { stranger: 6.7, disowned: 4.5 };
/** Points of strangers, on average, that stopping early may add. */
const MOST_ADDED = 0.3;
/** A worker in doubt moves on to other parts of the hide. Together these may let in no more than one photo. */
const PARTS_FILMED = 3;
/** A match that ends early should be one of high confidence. */
const LEAST_EARLY_ROOM = 0.08;

/** Against a right match. A row pays again for the square of its share of strangers beyond `free`. */
const COST = { wrong: 5, stranger: 0.7, free: 0.035, beyond: 10 };
/** Keeps a term near zero unless it earns more. */
const SHRINKING = { weight: 2e-4, asked: 0.01 };
/** For each unit of closeness: the verdict is blurred so that it has a slope. */
const SHARPNESS = 16;

const START: Calibration = {
  weight: { size: 0, scanDetail: 0, ownSpread: 0 },
  asked: {
    always: 1.5,
    crowd: 0,
    librarySpread: 0,
    steadiness: 0,
    boldness: 0,
    size: 0,
    ownSpread: 0,
    shift: 0,
    softness: 0,
    softAsConfirmed: 0,
  },
  doubt: 0,
  earlyRoom: 1,
  lateRoom: 1,
};

type Term = readonly [part: 'weight' | 'asked', name: string];

/** Those that the smooth fit moves. `softAsConfirmed` is zero in all its rows. */
export const TERMS: Term[] = (['weight', 'asked'] as const)
  .flatMap((part) => Object.keys(START[part]).map((name) => [part, name] as const))
  .filter(([, name]) => name !== 'always' && name !== 'softAsConfirmed');

function withTerms(terms: Term[], [always, ...values]: number[]): Calibration {
  const calibration = { ...START, weight: { ...START.weight }, asked: { ...START.asked, always: always! } };
  terms.forEach(([part, name], at) => Object.assign(calibration[part], { [name]: values[at] }));
  return calibration;
}

/** What a whole photo's verdicts cost. `weight` is the row's say. */
function smoothCost({ cases }: Row, weight: number): (calibration: Calibration) => number {
  const strangers = cases.filter(({ known }) => !known).length;
  const generous = { ...START, asked: { ...START.asked, always: -10 } };
  const open = cases.flatMap(({ known, retake, photo }) => {
    const { standing, firstIsRight } = photo.at(-1)!;
    // No calibration helps where the margin is missed.
    if (retake || roomOf(scoresOf(standing, generous), AUTOMATIC_CUTOFFS.calibrated) < 0) return [];
    return { known, standing, cost: (firstIsRight ? -1 : COST.wrong) / (cases.length - strangers) };
  });
  return (calibration) => {
    let [ofKnown, letIn] = [0, 0];
    for (const { known, standing, cost } of open) {
      const matched = 1 / (1 + Math.exp(-SHARPNESS * surplusOf(standing, calibration)));
      if (known) ofKnown += cost * matched;
      else letIn += matched / strangers;
    }
    return weight * (ofKnown + COST.stranger * letIn) + COST.beyond * Math.max(0, letIn - COST.free) ** 2;
  };
}

function fitTerms(families: Row[][], terms: Term[]): Calibration {
  // Rows of the same articles partly repeat each other.
  const total = families.reduce((sum, rows) => sum + Math.sqrt(rows.length), 0);
  const costs = families.flatMap((rows) =>
    rows.map((row) => smoothCost(row, 1 / Math.sqrt(rows.length) / total)),
  );
  const cost = (values: number[]): number => {
    const calibration = withTerms(terms, values);
    const shrinking = terms.reduce((sum, [part], at) => sum + SHRINKING[part] * values[at + 1]! ** 2, 0);
    return costs.reduce((sum, costOf) => sum + costOf(calibration), shrinking);
  };
  const values = minimise(cost, [START.asked.always, ...terms.map(() => 0)]);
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

/** Of the twentieths up to a half, the one that the accuracy check would recommend for these rows. */
function worthiest(rows: Row[], calibrationAt: (value: number) => Calibration): number {
  const worths = Array.from({ length: 11 }, (_, step) =>
    rows.reduce((sum, row) => sum + worth(figuresOf(row, calibrationAt(step / 20))), 0),
  );
  return highestOf(worths) / 20;
}

/** `families` has the rows of each. The terms are fitted first, and then each limit is met by the number that governs it. */
export function fit(families: Row[][], terms: Term[] = TERMS): Calibration {
  const usual = families.map((rows) => rows.filter(({ confirmed }) => !confirmed));
  const [rows, confirmed] = [usual.flat(), families.flat().filter((row) => row.confirmed)];
  let best = fitTerms(usual, terms);
  const asking = (change: Partial<Calibration['asked']>): Calibration => ({
    ...best,
    asked: { ...best.asked, ...change },
  });
  const keeps = (some: Row[], figure: keyof typeof LIMITS, calibration: Calibration): boolean =>
    some.every((row) => figuresOf(row, calibration)[figure] <= LIMITS[figure]);
  const strangers = (change: Partial<Calibration>, source: Source): number =>
    rows.reduce((sum, row) => sum + figuresOf(row, { ...best, ...change }, source).stranger, 0) / rows.length;

  const patient = strangers({}, 'photo');
  best.earlyRoom = least(
    LEAST_EARLY_ROOM,
    0.3,
    (earlyRoom) => strangers({ earlyRoom }, 'photo') <= patient + MOST_ADDED,
  );
  // Where no look-alike stranger was asked, the limit alone would let the bar sink.
  const { always } = best.asked;
  best = asking({
    always: least(always - 0.1, always + 1, (value) => keeps(rows, 'stranger', asking({ always: value }))),
  });
  best = asking({
    softAsConfirmed:
      confirmed.length > 0
        ? worthiest(confirmed, (softAsConfirmed) => asking({ softAsConfirmed }))
        : CALIBRATION.asked.softAsConfirmed,
  });
  best.doubt = least(0.08, 0.3, (doubt) => keeps(rows, 'disowned', { ...best, doubt }));
  const ofPhoto = strangers({}, 'photo');
  best.lateRoom = least(0, 0.1, (lateRoom) => PARTS_FILMED * strangers({ lateRoom }, 'video') <= ofPhoto);
  return best;
}
