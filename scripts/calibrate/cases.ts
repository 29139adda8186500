import { scoresOf, standingOf, type Calibration, type Standing } from '../../src/matching/calibration';
import { diagonalsOf } from '../../src/matching/diagonal';
import { countLooks } from '../../src/matching/evidence';
import { buildIndex, project } from '../../src/matching/library-index';
import { stoppingOf } from '../../src/matching/pyramid-method';
import { shortlist } from '../../src/matching/ranking';
import { settle } from '../../src/matching/stopping';
import type { Verdict } from '../../src/matching/types';
import { AUTOMATIC_CUTOFFS, decide } from '../../src/matching/verdict';
import type { Glimpser } from './glimpses';
import { afterConfirming, type PhotoSet, type Trial } from './sets';

/** The ranking after so many glimpses. No calibration changes it. */
interface Step {
  looks: number;
  standing: Standing;
  firstIsRight: boolean;
}

/** One photo, asked of one library. */
interface Case {
  known: boolean;
  retake: boolean;
  /** Each time that it is weighed. */
  photo: Step[];
  /** Each round is a frame. */
  video: Step[];
}

export interface Row {
  name: string;
  /** Its libraries hold scans from the floor. */
  confirmed: boolean;
  cases: Case[];
}

export type Source = 'photo' | 'video';

async function casesOf({ taught, asked }: Trial, glimpser: Glimpser): Promise<(Case & { kind: string })[]> {
  const references = [];
  for (const { code, path, origin } of taught)
    references.push({ id: path, patternId: code, origin, embedding: await glimpser.reference(path) });
  const index = buildIndex(references, 'calibrated');
  const cases = [];
  for (const { code, kind, path } of asked) {
    const { rounds, photoLooks, retakeReason } = await glimpser.scan(path);
    const video = rounds.map((evidence) => {
      const scan = project(index, [evidence]);
      const diagonals = diagonalsOf(index, scan, shortlist(index, scan));
      return {
        looks: countLooks([evidence]),
        standing: standingOf(diagonals.slice(0, 2), diagonals.slice(1)),
        firstIsRight: index.patternIds[diagonals[0]!.pattern] === code,
      };
    });
    const photo = video.filter(({ looks }) => photoLooks.includes(looks));
    cases.push({ kind, known: index.patternIds.includes(code), retake: retakeReason !== null, photo, video });
  }
  return cases;
}

export async function rowsOf({ name, trials }: PhotoSet, glimpser: Glimpser): Promise<Row[]> {
  const rows = new Map<string, Row>();
  const later = trials.flatMap((trial) => afterConfirming(trial) ?? []);
  for (const trial of [...trials, ...later]) {
    const confirmed = later.includes(trial);
    for (const each of await casesOf(trial, glimpser)) {
      const label = `${name} ${each.kind}${confirmed ? ', confirmed' : ''}`;
      if (!rows.has(label)) rows.set(label, { name: label, confirmed, cases: [] });
      rows.get(label)!.cases.push(each);
    }
  }
  return [...rows.values()];
}

/** Where the product's own rule stops, and what it says there. */
function answerTo(
  each: Case,
  calibration: Calibration,
  source: Source,
): { looks: number; firstIsRight: boolean; verdict: Verdict } {
  const [cutoffs, steps, stopping] = [AUTOMATIC_CUTOFFS.calibrated, each[source], stoppingOf(calibration)];
  if (each.retake) return { ...steps.at(-1)!, verdict: 'retake' };
  for (let at = 0; ; at++) {
    const step = steps[at]!;
    const scores = scoresOf(step.standing, calibration);
    const candidates = scores.map((score) => ({ patternId: '', referenceId: '', score }));
    const matched = Object.assign(decide(scores, cutoffs, calibration.doubt), {
      candidates,
      cutoffs,
      retakeReason: null,
    });
    const {
      outcome: { verdict },
      settled,
    } = settle(matched, { looks: step.looks, pictures: source === 'video' ? at + 1 : 1 }, stopping);
    if (at === steps.length - 1 || (settled && (source === 'video' || verdict === 'match')))
      return { looks: step.looks, firstIsRight: step.firstIsRight, verdict };
  }
}

/** Percentages, as docs/accuracy.md defines them, and the median glimpses of a right match. */
type Figures = Record<
  'top1' | 'right' | 'wrong' | 'stranger' | 'disowned' | 'rejected' | 'retake' | 'glimpses',
  number
>;

export function figuresOf({ cases }: Row, calibration: Calibration, source: Source = 'photo'): Figures {
  const answersOf = (known: boolean): ReturnType<typeof answerTo>[] =>
    cases.filter((each) => each.known === known).map((each) => answerTo(each, calibration, source));
  const [known, strangers] = [answersOf(true), answersOf(false)];
  const share = (some: unknown[], all: unknown[]): number => (100 * some.length) / (all.length || 1);
  const called = (answers: typeof known, wanted: Verdict): typeof known =>
    answers.filter(({ verdict }) => verdict === wanted);
  const right = called(known, 'match').filter(({ firstIsRight }) => firstIsRight);
  return {
    top1: share(
      known.filter(({ firstIsRight }) => firstIsRight),
      known,
    ),
    right: share(right, known),
    wrong: share(
      called(known, 'match').filter(({ firstIsRight }) => !firstIsRight),
      known,
    ),
    stranger: share(called(strangers, 'match'), strangers),
    disowned: share(called(known, 'unknown'), known),
    rejected: share(called(strangers, 'unknown'), strangers),
    retake: share(called(known, 'retake'), known),
    glimpses: right.map(({ looks }) => looks).sort((a, b) => a - b)[right.length >> 1] ?? 0,
  };
}
