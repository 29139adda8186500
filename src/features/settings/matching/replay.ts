import { methodOf } from '../../../matching/methods';
import type { Cutoffs, Rule, Verdict } from '../../../matching/types';
import { decide } from '../../../matching/verdict';
import { readLogPage } from '../../../store/records/log';
import type { ScanRow } from '../../../store/records/scan-rows';
import { binOf, SCORE_BINS } from '../../../store/records/tally';

const RECENT_SCANS = 300;

/** No cutoff turns a retake into anything else. */
export const JUDGED_VERDICTS = ['match', 'uncertain', 'unknown'] as const;

export interface Replay {
  /** One for each scan. */
  verdicts: Verdict[];
  /** The histogram of best scores. */
  bins: Partial<Record<Verdict, number[]>>;
  /** Matches that an operator corrected. */
  wrongMatches: number;
}

/** The latest scans whose scores are on one scale: of this rule, and of the newest one's model. */
export async function replayableScans(rule: Rule): Promise<ScanRow[]> {
  const { rows } = await readLogPage({}, RECENT_SCANS);
  return rows.filter(
    (row) =>
      row.rule === rule &&
      row.modelId === rows[0]?.modelId &&
      row.verdict !== 'retake' &&
      row.candidates.length > 0,
  );
}

function replay(scans: ScanRow[], cutoffs: Cutoffs): Replay {
  const bins = Object.fromEntries(
    JUDGED_VERDICTS.map((verdict) => [verdict, Array<number>(SCORE_BINS).fill(0)]),
  );
  const verdicts = scans.map(({ candidates, modelId, rule, verdict: given }) => {
    const scores = candidates.map(({ score }) => score);
    const method = methodOf({ rule, modelId });
    // A row does not say whether its patterns lacked dyes then, but a "Not sure" is all that this could have changed.
    const doubt = given === 'uncertain' ? method.firstDayDoubt : method.doubt;
    const { verdict } = decide(scores, cutoffs, doubt);
    bins[verdict]![binOf(scores[0] ?? 0)]! += 1;
    return verdict;
  });
  const wrongMatches = scans.filter(
    ({ corrected }, place) => corrected && verdicts[place] === 'match',
  ).length;
  return { verdicts, bins, wrongMatches };
}

export interface Comparison {
  now: Replay;
  after: Replay;
  /** How many scans would get another verdict. */
  changed: number;
}

export function compareCutoffs(scans: ScanRow[], saved: Cutoffs, draft: Cutoffs): Comparison {
  const [now, after] = [replay(scans, saved), replay(scans, draft)];
  return {
    now,
    after,
    changed: after.verdicts.filter((verdict, place) => verdict !== now.verdicts[place]).length,
  };
}
