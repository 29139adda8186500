import { countCrops } from '../../src/matching/evidence';
import { buildIndex, project } from '../../src/matching/library-index';
import { doubtOf, lacksDyes } from '../../src/matching/match';
import type { Method } from '../../src/matching/method';
import { alignAll } from '../../src/matching/pyramid/alignment';
import type { Calibration } from '../../src/matching/pyramid/calibration';
import { probe, raiseOf } from '../../src/matching/pyramid/library-statistics';
import { stoppingOf } from '../../src/matching/pyramid/pyramid-method';
import { scoresOf, standingOf, type Standing } from '../../src/matching/pyramid/score';
import { shortlist } from '../../src/matching/shortlist';
import { settle } from '../../src/matching/stopping';
import type { Verdict } from '../../src/matching/types';
import { AUTOMATIC_CUTOFFS, decide } from '../../src/matching/verdict';
import type { PhotoCache } from './photo-cache';
import { variantsOf, type PhotoSet, type Trial } from './sets';

/** The ranking after so many crops. No threshold changes it. */
interface Step {
  cropCount: number;
  standing: Standing;
  firstIsRight: boolean;
  lacksDyes: boolean;
}

/** What a library's raise depends on. */
interface Library {
  patterns: number;
  probes: Standing[];
}

/** One photo, asked of one library. */
export interface Case {
  library: Library;
  known: boolean;
  retake: boolean;
  /** Each time that it is weighed. */
  photo: Step[];
  /** Each round is a frame. Empty in a variant's row. */
  video: Step[];
}

export interface Row {
  name: string;
  /** Its libraries were made from the set's own; see `variantsOf`. */
  variant: boolean;
  cases: Case[];
}

export type Source = 'photo' | 'video';

async function casesOf(
  { taught, asked }: Trial,
  photoCache: PhotoCache,
  method: Method,
  withVideo: boolean,
): Promise<(Case & { kind: string })[]> {
  const references = [];
  for (const { code, path, origin } of taught)
    references.push({ id: path, patternId: code, origin, embedding: await photoCache.reference(path) });
  const library: Library = { patterns: 0, probes: [] };
  const index = buildIndex(references, 'calibrated', {
    ...method,
    measureLibrary(partial, photos) {
      const statistics = method.measureLibrary!(partial, photos);
      Object.assign(library, {
        patterns: photos.length,
        probes: probe({ ...partial, ...statistics }, photos),
      });
      return statistics;
    },
  });
  const cases = [];
  for (const { code, kind, path } of asked) {
    const { rounds, photoCropCounts, retakeReason } = await photoCache.scan(path);
    const weighed = rounds.filter(
      (evidence) => withVideo || photoCropCounts.includes(countCrops([evidence])),
    );
    const steps = weighed.map((evidence) => {
      const scan = project(index, [evidence]);
      const alignments = alignAll(index, scan, shortlist(index, scan, method.shortlist));
      const standing = standingOf(index, scan, alignments);
      return {
        cropCount: countCrops([evidence]),
        standing: { ...standing, behind: standing.behind.slice(0, 2) },
        firstIsRight: index.patternIds[alignments[0]!.pattern] === code,
        lacksDyes: lacksDyes(index, alignments),
      };
    });
    cases.push({
      kind,
      library,
      known: index.patternIds.includes(code),
      retake: retakeReason !== null,
      photo: steps.filter(({ cropCount }) => photoCropCounts.includes(cropCount)),
      video: withVideo ? steps : [],
    });
  }
  return cases;
}

/** A row for each kind of photo, in the set's own libraries and in their variants. */
export async function rowsOf(
  { name, trials }: PhotoSet,
  photoCache: PhotoCache,
  method: Method,
): Promise<Row[]> {
  const rows = new Map<string, Row>();
  for (const [variant, some] of [['', trials] as const, ...Object.entries(variantsOf(trials))]) {
    for (const trial of some) {
      for (const each of await casesOf(trial, photoCache, method, !variant)) {
        const label = `${name} ${each.kind}${variant && `, ${variant}`}`;
        if (!rows.has(label)) rows.set(label, { name: label, variant: variant !== '', cases: [] });
        rows.get(label)!.cases.push(each);
      }
    }
  }
  return [...rows.values()];
}

/** Gives each case its library's raise, which is worked out once. */
export function raisesUnder(calibration: Calibration): (each: Case) => number {
  const raises = new Map<Library, number>();
  return ({ library }) => {
    if (!raises.has(library)) raises.set(library, raiseOf(library.probes, library.patterns, calibration));
    return raises.get(library)!;
  };
}

/** Where the product's own rule stops, and what it says there. */
function answerTo(
  each: Case,
  calibration: Calibration,
  raise: number,
  source: Source,
): { cropCount: number; firstIsRight: boolean; verdict: Verdict } {
  const [cutoffs, steps, stopping] = [AUTOMATIC_CUTOFFS.calibrated, each[source], stoppingOf(calibration)];
  if (each.retake) return { ...steps.at(-1)!, verdict: 'retake' };
  for (let at = 0; ; at++) {
    const step = steps[at]!;
    const scores = scoresOf(step.standing, calibration, raise);
    const candidates = scores.map((score) => ({ patternId: '', referenceId: '', score }));
    const doubt = doubtOf(calibration, step.lacksDyes, raise);
    const matched = Object.assign(decide(scores, cutoffs, doubt), {
      candidates,
      cutoffs,
      retakeReason: null,
    });
    const {
      outcome: { verdict },
      settled,
    } = settle(matched, { cropCount: step.cropCount, pictures: source === 'video' ? at + 1 : 1 }, stopping);
    if (at === steps.length - 1 || (settled && (source === 'video' || verdict === 'match')))
      return { cropCount: step.cropCount, firstIsRight: step.firstIsRight, verdict };
  }
}

/** Percentages, as docs/accuracy.md defines them, and the median crops of a right match. */
type Figures = Record<
  'top1' | 'right' | 'wrong' | 'stranger' | 'disowned' | 'rejected' | 'retake' | 'glimpses',
  number
>;

export function figuresOf({ cases }: Row, calibration: Calibration, source: Source = 'photo'): Figures {
  const raiseFor = raisesUnder(calibration);
  const answersOf = (known: boolean): ReturnType<typeof answerTo>[] =>
    cases
      .filter((each) => each.known === known)
      .map((each) => answerTo(each, calibration, raiseFor(each), source));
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
    glimpses: right.map(({ cropCount }) => cropCount).sort((a, b) => a - b)[right.length >> 1] ?? 0,
  };
}
