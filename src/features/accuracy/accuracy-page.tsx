import Target from 'lucide-solid/icons/target';
import { createSignal, Match, onCleanup, Show, Switch, type JSX } from 'solid-js';
import type { Progress } from '../../common/progress';
import { engine } from '../../engine/bridge';
import { formatPercent } from '../../i18n/format';
import { FEWEST_PATTERNS, FEWEST_TRIALS, type Evaluation } from '../../matching/evaluation';
import { Button, ButtonLink } from '../../ui/button';
import { EmptyState, Notice } from '../../ui/notice';
import { Card, Page } from '../../ui/page';
import { ProgressBar } from '../../ui/progress';
import { createAction } from '../common/create-action';
import { text as common } from '../common/messages';
import { text as teachingText } from '../patterns/teaching/messages';
import { text } from './messages';
import { Plots } from './plots';
import { Recommendation } from './recommendation';
import { Confusions, Summary } from './summary';

function Result(props: { evaluation: Evaluation; onSettingsChanged: () => void }): JSX.Element {
  const tooFew = (): string =>
    text().tooFewLead(
      { photos: props.evaluation.knownTrials, patterns: props.evaluation.patterns },
      { photos: FEWEST_TRIALS, patterns: FEWEST_PATTERNS },
    );
  return (
    <Show
      when={props.evaluation.enough}
      fallback={
        <Notice
          tone="warn"
          title={text().tooFew}
          actions={<ButtonLink href="/admin/patterns">{teachingText().addPhotos}</ButtonLink>}
        >
          {tooFew()}
        </Notice>
      }
    >
      <Summary evaluation={props.evaluation} />
      <Recommendation evaluation={props.evaluation} onSettingsChanged={props.onSettingsChanged} />
      <Plots evaluation={props.evaluation} />
      <Confusions confusions={props.evaluation.confusions} />
    </Show>
  );
}

export default function AccuracyPage(): JSX.Element {
  const [evaluation, setEvaluation] = createSignal<Evaluation>();
  const [progress, setProgress] = createSignal<Progress>({ done: 0, total: 1 });
  let controller: AbortController | undefined;
  let onScreen = true;
  const checking = createAction(async () => {
    controller?.abort();
    controller = new AbortController();
    setEvaluation();
    setProgress({ done: 0, total: 1 });
    setEvaluation(await engine.evaluate({ signal: controller.signal, onProgress: setProgress }));
  });
  // An undo can come from a toast after the admin has left.
  const check = (): void => void (onScreen && checking.run());
  onCleanup(() => {
    onScreen = false;
    controller?.abort();
  });
  return (
    <Page
      title={text().title}
      lead={text().lead}
      actions={evaluation() && <Button onClick={check}>{text().runAgain}</Button>}
    >
      <Switch>
        <Match when={evaluation()}>
          {(found) => <Result evaluation={found()} onSettingsChanged={check} />}
        </Match>
        <Match when={checking.pending()}>
          <Card>
            <ProgressBar
              label={text().running}
              {...progress()}
              amount={formatPercent(progress().done / progress().total)}
            />
            <Button onClick={() => controller?.abort()}>{common().cancel}</Button>
          </Card>
        </Match>
        <Match when={true}>
          <EmptyState
            icon={Target}
            title={text().intro}
            actions={
              <Button variant="primary" large onClick={check}>
                {text().run}
              </Button>
            }
          >
            {text().introLead}
          </EmptyState>
        </Match>
      </Switch>
    </Page>
  );
}
