import Siren from 'lucide-solid/icons/siren';
import { createEffect, createUniqueId, onCleanup, Show, type JSX } from 'solid-js';
import { reasonOf } from '../../../pack/grade';
import { Button } from '../../../ui/button';
import { after } from '../../../ui/lifetime';
import { Photo } from '../../../ui/photo';
import { text as common } from '../../common/messages';
import { reportProblem } from '../../common/problems';
import { createRow } from '../follow-row';
import { wordingOf } from '../result/wording';
import { giveSignal, notify } from '../../common/signals';
import styles from './alarm-banner.module.css';
import type { Alarm } from './create-alarm';
import { text } from './messages';

const REPEAT_MS = 2_000;
// A siren that never ends gets the tablet muted for good.
const SOUND_MS = 60_000;

function soundUntilDisposed(): void {
  giveSignal('alarm');
  const repeating = setInterval(() => giveSignal('alarm'), REPEAT_MS);
  after(SOUND_MS, () => clearInterval(repeating));
  onCleanup(() => clearInterval(repeating));
}

function wordsOf({ scan, problem }: Alarm): { title: string; detail: string } {
  if (!scan) return { title: text().unscanned, detail: problem ?? '' };
  const reason = reasonOf(scan);
  const title =
    reason === 'stranger' ? text().unknown : reason === 'colour' ? common().wrongColour : text().wrong;
  const ordered = scan.expected && reason !== 'colour' && text().orderIs(scan.expected.code);
  return { title, detail: [wordingOf(scan).detail, ordered].filter(Boolean).join(' · ') };
}

/** Stays above the station until somebody dismisses it. The later pieces are shown below. */
export function AlarmBanner(props: { alarm: Alarm; onDismiss: () => void }): JSX.Element {
  const titleId = createUniqueId();
  const record = createRow(() => props.alarm.scan);
  createEffect(() => {
    const { title, detail } = wordsOf(props.alarm);
    soundUntilDisposed();
    notify(title, detail).catch(reportProblem);
  });
  return (
    <div class={styles.alarm} role="alertdialog" aria-labelledby={titleId}>
      <Show when={props.alarm.scan}>
        {(scan) => <Photo picture={scan().photo} alt="" class={styles.photo} />}
      </Show>
      <div class={styles.story}>
        <h2 id={titleId}>
          <Siren aria-hidden="true" />
          {wordsOf(props.alarm).title}
        </h2>
        <p class={styles.detail}>{wordsOf(props.alarm).detail}</p>
        <p class="small">
          {props.alarm.count > 1 && text().alarms(props.alarm.count)} {record() && text().kept}
        </p>
      </div>
      <Button large class={styles.dismiss} onClick={() => props.onDismiss()}>
        {text().dismiss}
      </Button>
    </div>
  );
}
