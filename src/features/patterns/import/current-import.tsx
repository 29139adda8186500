import { createEffect, createMemo, createSignal, Match, on, Show, Switch, type JSX } from 'solid-js';
import { formatNumber } from '../../../i18n/format';
import { Button, ButtonLink } from '../../../ui/button';
import { Notice } from '../../../ui/notice';
import { ProgressBar } from '../../../ui/progress';
import { useIsUnder } from '../../common/route';
import { stayAwake } from '../../common/stay-awake';
import { mayAdminister } from '../../common/session';
import { text } from './messages';
import type { ImportRun } from './run';
import { noteUnfinished, unfinishedImport } from './unfinished';

/** Outside the screen, so that an import goes on while the admin looks at something else. */
export const [currentImport, setCurrentImport] = createSignal<ImportRun>();

/** A tablet that falls asleep halts the import. */
export function stayAwakeWhileImporting(): void {
  const importing = createMemo(() => currentImport()?.state().stage === 'running');
  createEffect(() => importing() && stayAwake());
}

function ShowLink(): JSX.Element {
  return (
    <ButtonLink href="/admin/import" variant="quiet">
      {text().show}
    </ButtonLink>
  );
}

/** Tells of an import that a reload or a closed app has cut short. */
export function UnfinishedNotice(props: { actions?: JSX.Element }): JSX.Element {
  const actions = (): JSX.Element => (
    <>
      {props.actions}
      <Button onClick={() => noteUnfinished(null)}>{text().forget}</Button>
    </>
  );
  return (
    <Show when={unfinishedImport()}>
      {(last) => (
        <Notice tone="warn" title={text().unfinished(last().name)} actions={actions()}>
          {text().unfinishedLead(formatNumber(last().done), formatNumber(last().total))}
        </Notice>
      )}
    </Show>
  );
}

/** Keeps an import in sight on other screens, until the admin has seen how it ended. */
export function ImportBanner(): JSX.Element {
  const onItsPage = useIsUnder('/admin/import');
  const amongPatterns = useIsUnder('/admin/patterns');
  const stage = createMemo(() => currentImport()?.state().stage);
  const [seen, setSeen] = createSignal(false);
  createEffect(
    on([stage, onItsPage], ([now, isThere]) =>
      setSeen((before) => now === 'finished' && (before || isThere)),
    ),
  );
  return (
    <Show when={!onItsPage() && mayAdminister()}>
      <Switch>
        <Match when={stage() !== 'finished' && currentImport()}>
          {(run) => (
            <ProgressBar
              label={stage() === 'running' ? text().importing(run().name) : text().stopped}
              {...run().progress()}
            >
              <ShowLink />
            </ProgressBar>
          )}
        </Match>
        <Match when={amongPatterns() && !seen() && currentImport()?.tally()}>
          {(tally) => (
            <Notice title={text().finished} actions={<ShowLink />}>
              {text().outcome(tally().added, tally().skipped.length)}
            </Notice>
          )}
        </Match>
        <Match when={amongPatterns()}>
          <UnfinishedNotice actions={<ShowLink />} />
        </Match>
      </Switch>
    </Show>
  );
}
