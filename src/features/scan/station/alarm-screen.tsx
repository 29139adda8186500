import Siren from 'lucide-solid/icons/siren';
import { createEffect, createUniqueId, onCleanup, onMount, Show, type JSX } from 'solid-js';
import { Button } from '../../../ui/button';
import { Photo } from '../../../ui/photo';
import { describeProblem, reportProblem } from '../../common/problems';
import { wordingOf } from '../result/wording';
import { giveSignal } from '../signals';
import styles from './alarm-screen.module.css';
import type { Alarm } from './create-station';
import { text } from './messages';
import { notify } from './notification';

const REPEAT_MS = 2_000;
// A siren that never ends gets the tablet muted for good.
const SOUND_MS = 60_000;

function soundUntilDisposed(): void {
  giveSignal('alarm');
  const repeating = setInterval(() => giveSignal('alarm'), REPEAT_MS);
  const ending = setTimeout(() => clearInterval(repeating), SOUND_MS);
  onCleanup(() => {
    clearInterval(repeating);
    clearTimeout(ending);
  });
}

function wordsOf({ scan, problem }: Alarm): { title: string; detail: string } {
  if (!scan) return { title: text().unscanned, detail: describeProblem(problem) };
  const title = scan.outcome.verdict === 'unknown' ? text().unknown : text().wrong;
  return { title, detail: wordingOf(scan).detail ?? '' };
}

/** Fills the screen until somebody dismisses it. The station goes on behind it. */
export function AlarmScreen(props: {
  alarm: Alarm;
  onDismiss: () => void;
  onEmptyTable: () => void;
}): JSX.Element {
  const titleId = createUniqueId();
  let dialog!: HTMLDialogElement;
  onMount(() => dialog.showModal());
  createEffect(() => {
    const { title, detail } = wordsOf(props.alarm);
    soundUntilDisposed();
    notify(title, detail).catch(reportProblem);
  });
  return (
    <dialog
      ref={dialog}
      class={styles.alarm}
      role="alertdialog"
      aria-labelledby={titleId}
      onClose={() => props.onDismiss()}
    >
      <div class={styles.story}>
        <Show when={props.alarm.scan}>
          {(scan) => <Photo picture={scan().photo} alt="" class={styles.photo} />}
        </Show>
        <div class="stack-tight">
          <h2 id={titleId}>
            <Siren aria-hidden="true" />
            {wordsOf(props.alarm).title}
          </h2>
          <p class={styles.detail}>{wordsOf(props.alarm).detail}</p>
          <Show when={props.alarm.scan?.expected}>
            {(expected) => <p class={styles.detail}>{text().orderIs(expected().code)}</p>}
          </Show>
          <p>
            {props.alarm.count > 1 && text().alarms(props.alarm.count)}{' '}
            {props.alarm.scan?.record && text().kept}
          </p>
        </div>
      </div>
      <div class={styles.actions}>
        <Button large class={styles.dismiss} onClick={() => props.onDismiss()}>
          {text().dismiss}
        </Button>
        <Show when={props.alarm.scan?.outcome.verdict === 'unknown'}>
          <Button variant="quiet" class={styles.aside} onClick={() => props.onEmptyTable()}>
            {text().isTable}
          </Button>
        </Show>
      </div>
    </dialog>
  );
}
