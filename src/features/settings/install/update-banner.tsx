import RefreshCw from 'lucide-solid/icons/refresh-cw';
import { createEffect, createSignal, Show, type JSX } from 'solid-js';
import { advanceUpdate, updateStage } from '../../../offline/readiness';
import { Button } from '../../../ui/button';
import { Notice } from '../../../ui/notice';
import { isBusy } from '../../common/busy';
import { engineStatus } from '../device-health/engine-status';
import { text } from './messages';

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
