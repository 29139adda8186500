import { createEffect, createMemo, createSignal } from 'solid-js';
import { engine } from '../../../engine/bridge';
import type { PatternSurvey } from '../../../matching/pattern-survey';
import { listPatternFacts } from '../../../store/readiness';
import { untilDisposed } from '../../../ui/lifetime';
import { createLive } from '../../common/create-live';
import { createAnsweringState } from '../create-answering-state';
import { readinessOf, type Readiness } from './readiness';

/** Every pattern's readiness, by id and in the order of their codes. Undefined while it is worked out. */
export function createReadiness(): () => Map<string, Readiness> | undefined {
  const library = createAnsweringState();
  const facts = createLive(listPatternFacts);
  const hasPatterns = createMemo(() => Boolean(facts()?.length));
  const [surveys, setSurveys] = createSignal<Map<string, PatternSurvey>>();
  createEffect(() => {
    setSurveys();
    if (!library() || !hasPatterns()) return;
    // An engine that fails is reported by the health light. The patterns are then shown without their state.
    engine.surveyPatterns({ signal: untilDisposed() }).then(setSurveys, () => undefined);
  });
  return createMemo(() => {
    const [patterns, surveyed] = [facts(), surveys()];
    return patterns && surveyed && readinessOf(patterns, surveyed);
  });
}
