import TabletSmartphone from 'lucide-solid/icons/tablet-smartphone';
import { createSignal, Show, type JSX } from 'solid-js';
import { canPromptInstall, isInstalled, platform } from '../../offline/installation';
import { readiness } from '../../offline/readiness';
import { libraryCounts } from '../../store/patterns';
import { Button, ButtonLink } from '../../ui/button';
import { Notice } from '../../ui/notice';
import { createLive } from '../common/create-live';
import { InstallButton } from './install-button';
import { useIsOnInstallPage } from './install-route';
import { text } from './messages';

const [dismissed, setDismissed] = createSignal(false);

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
            <Button variant="quiet" onClick={() => setDismissed(true)}>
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

/** Asks before the first pattern is taught, because on iOS the installed app starts with its own storage. */
export function InstallHint(): JSX.Element {
  const isOnInstallPage = useIsOnInstallPage();
  const canInstall = (): boolean =>
    !isInstalled() && readiness().state !== 'unavailable' && (platform() !== 'desktop' || canPromptInstall());
  return (
    <Show when={canInstall() && !dismissed() && !isOnInstallPage()}>
      <HintWhileLibraryIsEmpty />
    </Show>
  );
}
