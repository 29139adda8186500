import type { PatternSurvey } from '../../../matching/pattern-survey';
import type { PatternFacts } from '../../../store/readiness';

/** So many rivals are named. The most alike come first, so the rest add little. */
const MOST_RIVALS = 3;

/** Another pattern that this one is confused with. */
interface Rival {
  id: string;
  code: string;
  /** Workers' corrections say so. Otherwise the library's photos do. */
  corrected: boolean;
}

export interface Readiness extends Pick<PatternFacts, 'id' | 'code' | 'name'> {
  /** The first of these that holds. A pattern that is `confused` may need another dye too. */
  state: 'untaught' | 'confused' | 'needs-dye' | 'ready';
  needsAnotherDye: boolean;
  rivals: Rival[];
}

/** By pattern id. A pattern without a survey has no photo that the model can use. */
export function readinessOf(
  patterns: PatternFacts[],
  surveys: Map<string, PatternSurvey>,
): Map<string, Readiness> {
  const codes = new Map(patterns.map(({ id, code }) => [id, code]));
  function judge({ id, code, name, hasOneColour, correctedWithIds }: PatternFacts): Readiness {
    const survey = surveys.get(id);
    if (!survey) return { id, code, name, state: 'untaught', needsAnotherDye: false, rivals: [] };
    const rivals = [...new Set([...correctedWithIds, ...survey.lookAlikeIds])]
      .filter((otherId) => codes.has(otherId))
      .slice(0, MOST_RIVALS)
      .map((otherId) => ({
        id: otherId,
        code: codes.get(otherId)!,
        corrected: correctedWithIds.includes(otherId),
      }));
    const needsAnotherDye = survey.needsAnotherDye && !hasOneColour;
    const state = rivals.length > 0 ? 'confused' : needsAnotherDye ? 'needs-dye' : 'ready';
    return { id, code, name, state, needsAnotherDye, rivals };
  }
  return new Map(patterns.map((pattern) => [pattern.id, judge(pattern)]));
}

export function countUnready(all: Map<string, Readiness>): number {
  return [...all.values()].filter(({ state }) => state !== 'ready').length;
}
