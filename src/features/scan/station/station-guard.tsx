import { createEffect, createMemo, createSignal, Show, type JSX } from 'solid-js';
import { sharedCamera } from '../../../camera/camera';
import { Button } from '../../../ui/button';
import { every } from '../../../ui/lifetime';
import { text as cameraText } from '../../capture/messages';
import { text as common } from '../../common/messages';
import { reportProblem } from '../../common/problems';
import { giveSignal, notify, soundInSilentMode, soundIsBlocked } from '../../common/signals';
import { stayAwake } from '../../common/stay-awake';
import { createSight } from './create-sight';
import { text } from './messages';
import styles from './station-guard.module.css';

const REPEAT_MS = 5_000;
/** After a minute it sounds once a minute: a siren that never ends gets the tablet muted for good. */
const REPEATS_A_MINUTE = 60_000 / REPEAT_MS;

interface Warning {
  title: string;
  help: string;
  action: string;
  /** Sound and the wake lock need none: they ask again at every tap. */
  onAction?: () => void;
}

function callForHelp(): void {
  let repeats = 0;
  giveSignal('alarm');
  notify(text().blind, text().blindHelp).catch(reportProblem);
  every(
    REPEAT_MS,
    () => (++repeats < REPEATS_A_MINUTE || repeats % REPEATS_A_MINUTE === 0) && giveSignal('alarm'),
  );
}

/** Rendered while a station is started. Keeps it seeing, audible and awake, and says loudly when it is not. */
export function StationGuard(props: { resting: boolean }): JSX.Element {
  const camera = sharedCamera();
  const resting = createMemo(() => props.resting);
  const blind = createSight(camera, resting);
  const sleepRisk = stayAwake();
  const [staysOnAnyway, setStaysOnAnyway] = createSignal(false);
  soundInSilentMode();
  createEffect(() => blind() && !resting() && callForHelp());

  function warning(): Warning | undefined {
    const words = text();
    if (blind()) {
      const failure = camera.failure();
      const cause = failure && cameraText().failures[failure];
      const help = cause ? `${cause.title}. ${cause.help}` : words.blindHelp;
      return { title: words.blind, help, action: common().retry, onAction: camera.restart };
    }
    if (soundIsBlocked()) return { title: words.deaf, help: words.tapHelp, action: words.tap };
    if (sleepRisk() === 'needs-tap') return { title: words.sleepy, help: words.tapHelp, action: words.tap };
    if (!sleepRisk() || staysOnAnyway()) return undefined;
    const onAction = (): boolean => setStaysOnAnyway(true);
    return { title: words.sleepy, help: words.sleepyHelp, action: words.understood, onAction };
  }

  return (
    <Show when={warning()}>
      {(shown) => (
        <div class={styles.warning} role="alert">
          <div class="stack-tight">
            <h2>{shown().title}</h2>
            <p>{shown().help}</p>
          </div>
          <Button large class={styles.action} onClick={() => warning()?.onAction?.()}>
            {shown().action}
          </Button>
        </div>
      )}
    </Show>
  );
}
