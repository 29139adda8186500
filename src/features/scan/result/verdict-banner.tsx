import { createMemo, For, Show, type JSX } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import { CONFIDENCES, type Confidence } from '../../../matching/types';
import { text as common } from '../../common/messages';
import styles from './verdict-banner.module.css';
import { text } from './messages';
import { sentenceOf, wordingOf, type Judged } from './wording';

const LONG_HEADLINE = 14;

function ConfidenceMeter(props: { confidence: Confidence }): JSX.Element {
  const bars = (): number => CONFIDENCES.length - CONFIDENCES.indexOf(props.confidence);
  return (
    <p class={styles.confidence}>
      <span aria-hidden="true">
        <For each={CONFIDENCES}>{(_, bar) => <i data-lit={bar() < bars()} />}</For>
      </span>
      {common().confidence[props.confidence]}
    </p>
  );
}

/** `past` marks an answer whose piece has left the camera. */
export function VerdictBanner(props: { scan: Judged; past?: boolean }): JSX.Element {
  const wording = createMemo(() => wordingOf(props.scan));
  return (
    <div class={styles.banner} data-tone={wording().tone} data-past={props.past}>
      <span class={styles.emblem}>
        <Dynamic component={wording().icon} size="62%" aria-hidden="true" />
      </span>
      <div class="grow">
        <p class={styles.label}>
          {[props.past && text().lastPiece, wording().label].filter(Boolean).join(' · ')}
        </p>
        <h2 class={styles.headline} data-long={wording().headline.length > LONG_HEADLINE}>
          {wording().headline}
        </h2>
        <p class={styles.detail}>{wording().detail}</p>
        <Show when={props.scan.outcome.verdict !== 'retake'}>
          <ConfidenceMeter confidence={props.scan.outcome.confidence} />
        </Show>
      </div>
    </div>
  );
}

/** Reads each result out. It must be on the page before the result is. */
export function Announcer(props: { scan: Judged | undefined }): JSX.Element {
  return (
    <div class="visually-hidden" role="status" aria-label={text().announcement}>
      <Show when={props.scan} keyed>
        {(scan) => <p>{sentenceOf(scan)}</p>}
      </Show>
    </div>
  );
}
