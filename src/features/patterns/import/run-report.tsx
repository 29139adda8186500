import { createMemo, Match, Show, Switch, type JSX } from 'solid-js';
import { formatNumber } from '../../../i18n/format';
import { Button, ButtonLink } from '../../../ui/button';
import { Notice, Stat } from '../../../ui/notice';
import { Card } from '../../../ui/page';
import { Loading, ProgressBar } from '../../../ui/progress';
import { ProblemNotice } from '../../common/controls';
import { createLive } from '../../common/create-live';
import { text as common } from '../../common/messages';
import { describeProblem } from '../../common/problems';
import { createCheckup } from '../checkup/create-checkup';
import { Section } from '../checkup/finding-sections';
import { KEYS } from '../checkup/findings';
import { hiddenFindings } from '../checkup/hide-button';
import { text as checkupText } from '../checkup/messages';
import styles from './import.module.css';
import { text } from './messages';
import type { ImportRun } from './run';
import { SkippedList } from './skipped-list';

/** Asks about the imported photos that may not belong. `paths` has them by reference id. */
function OddPhotos(props: { paths: Map<string, string> }): JSX.Element {
  const { health, error } = createCheckup();
  const hidden = createLive(hiddenFindings.read);
  const findings = createMemo(() =>
    (health()?.misfiled ?? [])
      .map((finding) => ({ ...finding, name: props.paths.get(finding.referenceId) }))
      .filter((finding) => finding.name && !hidden()?.includes(KEYS.misfiled(finding))),
  );
  return (
    <Show when={!error()} fallback={<ProblemNotice of={error()} />}>
      <Show when={health()} fallback={<Loading label={checkupText().checking} />}>
        <Section kind="misfiled" findings={findings()} />
      </Show>
    </Show>
  );
}

export function RunReport(props: { run: ImportRun; onClose: () => void }): JSX.Element {
  const { name, state, progress, tally, cancel, resume, addAnyway } = props.run;
  const chooseOther = (): JSX.Element => (
    <Button onClick={() => props.onClose()}>{text().chooseOther}</Button>
  );
  return (
    <>
      <Card title={name}>
        <Switch>
          <Match when={state().stage === 'running'}>
            <ProgressBar
              label={state().code ? text().importing(state().code!) : text().comparing}
              {...progress()}
            />
            <div class="row">
              <p class="grow muted small">{text().keepOpen}</p>
              <Button onClick={cancel}>{common().cancel}</Button>
            </div>
          </Match>
          <Match when={state().stage === 'stopped'}>
            <Notice tone={state().error ? 'bad' : 'warn'} title={text().stopped}>
              <Show when={state().error}>
                <p>{describeProblem(state().error)}</p>
              </Show>
              <p>{text().stoppedLead}</p>
            </Notice>
            <ProgressBar label={text().photos} {...progress()} />
            <div class={`row ${styles.actions}`}>
              {chooseOther()}
              <Button variant="primary" onClick={resume}>
                {text().resume}
              </Button>
            </div>
          </Match>
          <Match when={state().stage === 'finished'}>
            <Notice tone={tally().added + tally().swatches > 0 ? 'good' : 'info'} title={text().finished}>
              {tally().swatches > 0
                ? text().swatchesSet(tally().swatches)
                : tally().added === 0 && text().nothingNew}
            </Notice>
          </Match>
        </Switch>
        <div class={styles.figures}>
          <Stat label={text().newPatterns} value={formatNumber(tally().newPatterns)} />
          <Stat label={text().photosAdded} value={formatNumber(tally().added)} />
          <Stat label={text().skipped} value={formatNumber(tally().skipped.length)} />
        </div>
        <Show when={state().stage === 'finished'}>
          <div class={`row ${styles.actions}`}>
            {chooseOther()}
            <ButtonLink href="/admin/library-health">{text().checkHealth}</ButtonLink>
            <ButtonLink href="/admin/patterns" variant="primary">
              {text().seePatterns}
            </ButtonLink>
          </div>
        </Show>
      </Card>
      <Show when={state().stage !== 'running'}>
        <Show when={tally().photos.length > 0}>
          <OddPhotos paths={new Map(tally().photos)} />
        </Show>
        <SkippedList title={text().skipped} skipped={tally().skipped} onAddAnyway={addAnyway} />
      </Show>
    </>
  );
}
