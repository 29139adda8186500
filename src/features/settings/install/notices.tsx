import RefreshCw from 'lucide-solid/icons/refresh-cw';
import { createEffect, createSignal, on, Show, type JSX } from 'solid-js';
import { missingFromHost } from '../../../common/device-error';
import {
  advanceUpdate,
  checkReadiness,
  readiness,
  updateStage,
  type Readiness,
} from '../../../offline/readiness';
import { Button } from '../../../ui/button';
import { Notice } from '../../../ui/notice';
import { Loading, ProgressBar } from '../../../ui/progress';
import { showToast } from '../../../ui/toast';
import { isBusy } from '../../common/create-action';
import { text as common } from '../../common/messages';
import { describeProblem } from '../../common/problems';
import { useIsUnder } from '../../common/route';
import { engineStatus } from '../device-health/engine-status';
import { text } from '../../common/install-messages';

function describe(current: Readiness): JSX.Element {
  switch (current.state) {
    case 'checking':
      return <Loading label={text().checking} />;
    case 'downloading':
      return <ProgressBar label={text().downloading} done={current.fraction} total={1} asShare />;
    case 'ready':
      return (
        <Notice tone="good" title={text().ready}>
          <p>{text().readyWhy}</p>
        </Notice>
      );
    case 'failed':
      return (
        <Notice
          tone="warn"
          title={text().failed}
          actions={<Button onClick={checkReadiness}>{common().retry}</Button>}
        >
          <p>{current.missing ? describeProblem(missingFromHost(current.missing)) : text().failedWhy}</p>
        </Notice>
      );
    case 'unavailable':
      return (
        <Notice tone="warn" title={text().obstacles[current.reason].title}>
          <p>{text().obstacles[current.reason].why}</p>
        </Notice>
      );
  }
}

export function ReadinessNotice(): JSX.Element {
  return <>{describe(readiness())}</>;
}

/** The install screen says all that it would, so it keeps off that. */
export function ReadinessBanner(): JSX.Element {
  const isOnInstallPage = useIsUnder('/install');
  const needsAttention = (): boolean => {
    const current = readiness();
    if (current.state === 'unavailable') return current.reason !== 'unsupported';
    return current.state === 'downloading' || current.state === 'failed';
  };
  return (
    <Show when={needsAttention() && !isOnInstallPage()}>
      <ReadinessNotice />
    </Show>
  );
}

/** Tells whoever waited for the download that the device can now leave the network. */
export function announceReadiness(): void {
  const isOnInstallPage = useIsUnder('/install');
  createEffect(
    on(readiness, (now, before) => {
      const justFinished = now.state === 'ready' && before?.state === 'downloading';
      if (justFinished && !isOnInstallPage()) showToast(text().ready);
    }),
  );
}

const ASK_AGAIN_MILLISECONDS = 4 * 60 * 60 * 1000;

export function UpdateBanner(): JSX.Element {
  const [accepted, setAccepted] = createSignal(false);
  const [postponed, setPostponed] = createSignal(false);
  const postpone = (): void => {
    setPostponed(true);
    setTimeout(() => setPostponed(false), ASK_AGAIN_MILLISECONDS);
  };
  // Work may begin between the tap and the reload, which then waits for it.
  // A starting engine fetches, and in Chromium a fetch at the handover can stall it for minutes.
  createEffect(() => accepted() && !isBusy() && engineStatus().state !== 'starting' && advanceUpdate());

  return (
    <Show when={updateStage() !== 'none' && !postponed()}>
      <Notice
        icon={RefreshCw}
        title={text().update}
        actions={
          <>
            <Button variant="primary" busy={accepted()} disabled={isBusy()} onClick={() => setAccepted(true)}>
              {text().updateNow}
            </Button>
            <Button variant="quiet" disabled={accepted()} onClick={postpone}>
              {text().later}
            </Button>
          </>
        }
      >
        <p>{isBusy() ? text().updateBusy : text().updateWhy}</p>
      </Notice>
    </Show>
  );
}
