import Download from 'lucide-solid/icons/download';
import TabletSmartphone from 'lucide-solid/icons/tablet-smartphone';
import { createSignal, Show, type JSX } from 'solid-js';
import { canPromptInstall, isInstalled, platform, promptInstall } from '../../offline/installation';
import { readiness } from '../../offline/readiness';
import { libraryCounts } from '../../store/library/patterns';
import { Button, ButtonLink } from '../../ui/button';
import { Notice } from '../../ui/notice';
import { createLive } from './create-live';
import { localNote } from './local-note';
import { text } from './install-messages';

const answer = localNote<'declined'>('install-answer');
const [declined, setDeclined] = createSignal(answer.read() === 'declined');

/** Opens the browser's own install prompt, where it offers one. */
export function InstallButton(props: { fallback: JSX.Element }): JSX.Element {
  return (
    <Show when={canPromptInstall()} fallback={props.fallback}>
      <Button variant="primary" icon={Download} onClick={promptInstall}>
        {text().install}
      </Button>
    </Show>
  );
}

function decline(): void {
  answer.write('declined');
  setDeclined(true);
}

function HintWhileLibraryIsEmpty(): JSX.Element {
  const counts = createLive(libraryCounts);
  return (
    <Show when={counts() && counts()?.patterns === counts()?.demo}>
      <Notice
        icon={TabletSmartphone}
        title={text().hint}
        actions={
          <>
            <InstallButton fallback={<ButtonLink href="/install">{text().showHow}</ButtonLink>} />
            <Button variant="quiet" onClick={decline}>
              {text().notNow}
            </Button>
          </>
        }
      >
        <p>{text().hintWhy[platform() === 'ios' ? 'ios' : 'other']}</p>
      </Notice>
    </Show>
  );
}

/** Goes wherever the first pattern is taught or imported: on iOS the installed app starts with its own storage. */
export function InstallHint(): JSX.Element {
  const canInstall = (): boolean =>
    !isInstalled() && readiness().state !== 'unavailable' && (platform() !== 'desktop' || canPromptInstall());
  return (
    <Show when={canInstall() && !declined()}>
      <HintWhileLibraryIsEmpty />
    </Show>
  );
}
