import Stethoscope from 'lucide-solid/icons/stethoscope';
import { createMemo, Match, Show, Switch, type JSX } from 'solid-js';
import { listPatterns } from '../../../store/library/patterns';
import { Button } from '../../../ui/button';
import { EmptyState, Notice } from '../../../ui/notice';
import { Page } from '../../../ui/page';
import { ProgressBar } from '../../../ui/progress';
import { ActionButton, ProblemNotice } from '../../common/controls';
import { createLive } from '../../common/create-live';
import { text as common } from '../../common/messages';
import { text as patternsText } from '../messages';
import { ReadinessSummary } from '../readiness/readiness-summary';
import { AccuracyCheck } from './accuracy/accuracy-check';
import { createCheckup } from './create-checkup';
import { FindingSections } from './finding-sections';
import { countFindings, withoutExplained, withoutHidden } from './findings';
import { hiddenFindings } from './hide-button';
import { text } from './messages';

export default function CheckupPage(): JSX.Element {
  const checkup = createCheckup();
  const patterns = createLive(listPatterns);
  const hiddenKeys = createLive(hiddenFindings.read);
  const findings = createMemo(() => {
    const [health, hidden] = [checkup.health(), hiddenKeys()];
    if (!health || !hidden) return undefined;
    const found = withoutExplained(health);
    const shown = withoutHidden(found, hidden);
    return { shown, count: countFindings(shown), hidden: countFindings(found) - countFindings(shown) };
  });
  return (
    <Page title={text().title} lead={text().lead}>
      <Show when={patterns()?.length}>
        <ReadinessSummary />
        <AccuracyCheck />
      </Show>
      <Switch fallback={<ProgressBar label={text().checking} {...checkup.progress()} asShare />}>
        <Match when={checkup.error()}>
          <ProblemNotice
            of={checkup.error()}
            actions={<Button onClick={checkup.retry}>{common().retry}</Button>}
          />
        </Match>
        <Match when={patterns()?.length === 0}>
          <EmptyState
            icon={Stethoscope}
            title={text().empty}
            way={['/admin/patterns', patternsText().patterns]}
          >
            {text().emptyLead}
          </EmptyState>
        </Match>
        <Match when={findings()?.count === 0}>
          <Notice tone="good" title={text().healthy}>
            {findings()?.hidden ? text().allLookedAt : text().healthyLead}
          </Notice>
        </Match>
        <Match when={findings()}>{(found) => <FindingSections health={found().shown} />}</Match>
      </Switch>
      <Show when={findings()?.hidden}>
        {(count) => (
          <ActionButton variant="quiet" run={() => hiddenFindings.write([])}>
            {text().showHidden(count())}
          </ActionButton>
        )}
      </Show>
    </Page>
  );
}
