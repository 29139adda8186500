import { createEffect, createMemo, createSignal, Show, type JSX } from 'solid-js';
import { ButtonLink } from '../../../ui/button';
import { ProgressBar } from '../../../ui/progress';
import { useIsUnder } from '../../common/route';
import { stayAwake } from '../../scan/stay-awake';
import { mayAdminister } from '../../settings/accounts/session';
import { text } from './messages';
import type { ImportRun } from './run';

/** Outside the screen, so that an import goes on while the admin looks at something else. */
export const [currentImport, setCurrentImport] = createSignal<ImportRun>();

/** A tablet that falls asleep halts the import. */
export function stayAwakeWhileImporting(): void {
  const importing = createMemo(() => currentImport()?.state().stage === 'running');
  createEffect(() => importing() && stayAwake());
}

/** Keeps an import in sight on other screens until it is finished. */
export function ImportBanner(): JSX.Element {
  const onItsPage = useIsUnder('/admin/import');
  const stage = (): string | undefined => currentImport()?.state().stage;
  return (
    <Show when={!onItsPage() && mayAdminister() && stage() !== 'finished' && currentImport()}>
      {(run) => (
        <ProgressBar
          label={stage() === 'running' ? text().importing(run().name) : text().stopped}
          {...run().progress()}
        >
          <ButtonLink href="/admin/import" variant="quiet">
            {text().show}
          </ButtonLink>
        </ProgressBar>
      )}
    </Show>
  );
}
