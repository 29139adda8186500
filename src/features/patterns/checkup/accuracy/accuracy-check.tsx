import Target from 'lucide-solid/icons/target';
import { createEffect, createSignal, For, on, Show, type JSX } from 'solid-js';
import { engine } from '../../../../engine/bridge';
import { formatPercent } from '../../../../i18n/format';
import { FEWEST_PATTERNS, FEWEST_TRIALS, type Evaluation } from '../../../../matching/evaluation';
import { MOST_STRANGERS, MOST_WRONG, type Rates } from '../../../../matching/rates';
import { Button, ButtonLink } from '../../../../ui/button';
import { Notice, Stat } from '../../../../ui/notice';
import { Card } from '../../../../ui/page';
import { createJob, JobControls } from '../../../common/job';
import { CaptionedPhoto } from '../../captioned-photo';
import { createAnsweringState } from '../../create-answering-state';
import { text as teachingText } from '../../teaching/messages';
import styles from './accuracy.module.css';
import { text } from './messages';
import { Plots } from './plots';
import { Recommendation } from './recommendation';

function Summary(props: { evaluation: Evaluation }): JSX.Element {
  const rates = (): Rates => props.evaluation.current;
  const stat = (
    name: 'right' | 'undecided' | 'wrong' | 'stranger',
    share: number,
    most?: number,
  ): JSX.Element => (
    <Stat
      label={text()[name]}
      hint={text()[`${name}Hint`]}
      value={formatPercent(share, 1)}
      tone={most === undefined ? undefined : share > most ? 'bad' : 'good'}
    />
  );
  const basis = (): string => {
    const { knownTrials, patterns, nearDuplicates } = props.evaluation;
    return `${text().tested(knownTrials, patterns)} ${nearDuplicates > 0 ? text().repeats(nearDuplicates) : ''}`;
  };
  return (
    <Card title={text().found} lead={basis()}>
      <p>{text().firstChoice(formatPercent(props.evaluation.top1, 1))}</p>
      <div class={styles.figures}>
        {stat('right', rates().right)}
        {stat('undecided', Math.max(0, 1 - rates().right - rates().wrong))}
        {stat('wrong', rates().wrong, MOST_WRONG)}
        {stat('stranger', rates().stranger, MOST_STRANGERS)}
      </div>
      <p class="muted small">{text().caveat}</p>
    </Card>
  );
}

function Confusions(props: Pick<Evaluation, 'confusions'>): JSX.Element {
  return (
    <Show when={props.confusions.length > 0}>
      <Card title={text().confusions}>
        <ul class={`plain-list ${styles.confusions}`}>
          <For each={props.confusions}>
            {({ patternId, takenFor, count }) => (
              <li>
                <CaptionedPhoto patternId={patternId} caption={text().photographed} />
                <CaptionedPhoto patternId={takenFor} caption={text().takenFor(count)} />
              </li>
            )}
          </For>
        </ul>
      </Card>
    </Show>
  );
}

function Result(props: { evaluation: Evaluation }): JSX.Element {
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
      <Recommendation evaluation={props.evaluation} />
      <Plots evaluation={props.evaluation} />
      <Confusions confusions={props.evaluation.confusions} />
    </Show>
  );
}

export function AccuracyCheck(): JSX.Element {
  const [evaluation, setEvaluation] = createSignal<Evaluation>();
  const job = createJob();
  const check = (): void => {
    setEvaluation();
    void job.run(async (options) => setEvaluation(await engine.evaluate(options)));
  };
  // A result never outlives the library that it was measured on. New settings are tried at once, to compare.
  createEffect(
    on(createAnsweringState(), (now, before) => {
      if (!now || !before) return;
      const wasWanted = evaluation() !== undefined || job.pending();
      job.cancel();
      setEvaluation();
      if (wasWanted && now.revision === before.revision) check();
    }),
  );
  const start = (): JSX.Element => (
    <Button variant={evaluation() ? 'secondary' : 'primary'} icon={Target} onClick={check}>
      {evaluation() ? text().runAgain : text().run}
    </Button>
  );
  return (
    <>
      <Card title={text().title} lead={text().lead} actions={!job.pending() && start()}>
        <JobControls job={job} label={text().running} />
      </Card>
      <Show when={evaluation()}>{(found) => <Result evaluation={found()} />}</Show>
    </>
  );
}
