import type { Correction } from '../pack/activity';
import { compareCodes } from '../pack/code';
import { cataloguesOf } from './catalogue/colours';
import { db } from './database';

/** Older corrections are not counted, so that a pattern which has since been taught better becomes ready. */
export const CORRECTION_DAYS = 30;
/** One correction may be a slip of the thumb. Two between the same patterns are a confusion. */
const FEWEST_CORRECTIONS = 2;
const DAY_MILLISECONDS = 86_400_000;

/** What is stored about a pattern that bears on its readiness, besides its vectors. */
export interface PatternFacts {
  id: string;
  code: string;
  name: string;
  /** It is sold in one colour only, so there is no other dye to teach. */
  hasOneColour: boolean;
  /** The patterns that workers corrected it to or from, the commonest first. */
  correctedWithIds: string[];
}

/** `idOf` leads from the id in a record to the pattern that has since taken it in. */
function confusionsIn(corrections: Correction[], idOf: Map<string, string>): Map<string, string[]> {
  const counts = new Map<string, Map<string, number>>();
  function count(id: string, otherId: string): void {
    const own = counts.get(id) ?? new Map<string, number>();
    counts.set(id, own.set(otherId, (own.get(otherId) ?? 0) + 1));
  }
  const standing = corrections.filter(({ status }) => status !== 'rejected');
  for (const { predicted, corrected, status } of new Map(standing.map((one) => [one.scanId, one])).values()) {
    const [answered, actual] = [predicted, corrected].map((label) => label && idOf.get(label.patternId));
    // A correction whose photo was taught has had its remedy.
    if (!answered || !actual || answered === actual || status === 'added') continue;
    count(answered, actual);
    count(actual, answered);
  }
  const commonest = (own: Map<string, number>): string[] =>
    [...own]
      .filter(([, times]) => times >= FEWEST_CORRECTIONS)
      .sort((a, b) => b[1] - a[1])
      .map(([id]) => id);
  return new Map([...counts].map(([id, own]) => [id, commonest(own)]));
}

/** In the order of their codes. Of several corrections of one scan, the latest counts. */
export async function listPatternFacts(): Promise<PatternFacts[]> {
  const since = Date.now() - CORRECTION_DAYS * DAY_MILLISECONDS;
  const [patterns, corrections] = await Promise.all([
    db.patterns.toArray(),
    db.corrections.where('at').above(since).toArray(),
  ]);
  const catalogues = await cataloguesOf(patterns);
  const idOf = new Map(patterns.flatMap(({ id, members }) => members.map((member) => [member, id] as const)));
  const confusions = confusionsIn(corrections, idOf);
  return patterns
    .map(({ id, code, name }) => ({
      id,
      code,
      name,
      hasOneColour: catalogues.get(id)?.colours.length === 1,
      correctedWithIds: confusions.get(id) ?? [],
    }))
    .sort((a, b) => compareCodes(a.code, b.code));
}
