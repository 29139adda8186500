import { createMemo, type JSX } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import { formatList } from '../../../i18n/format';
import { ForId } from '../../../ui/keyed';
import { text } from './messages';
import styles from './verdict-banner.module.css';
import { isTentative, sentenceOf, wordingOf, type Judged } from './wording';

const LONG_HEADLINE = 14;

/** `past` marks an answer whose piece has left the camera. */
export function VerdictBanner(props: { scan: Judged; past?: boolean }): JSX.Element {
  const wording = createMemo(() => wordingOf(props.scan));
  return (
    <div
      class={styles.banner}
      data-tone={wording().tone}
      data-past={props.past}
      data-uncounted={isTentative(props.scan)}
    >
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
        <p class={styles.note}>{wording().note}</p>
      </div>
    </div>
  );
}

/** Reads each result out. It must be on the page before the result is. */
export function Announcer(props: { scan: Judged | undefined; extra?: boolean }): JSX.Element {
  // The first list loads the browser's language data, which is better done while the camera starts.
  formatList([]);
  return (
    <div class="visually-hidden" role="status" aria-label={text().announcement}>
      <ForId of={props.scan}>{(scan) => <p>{sentenceOf({ ...scan(), extra: props.extra })}</p>}</ForId>
    </div>
  );
}
