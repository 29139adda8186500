import type { JSX } from 'solid-js';
import { formatNumber } from '../i18n/format';
import { text } from './messages';
import styles from './progress.module.css';

export function Spinner(): JSX.Element {
  return <span class={styles.spinner} aria-hidden="true" />;
}

export function Loading(props: { label?: string }): JSX.Element {
  return (
    <div class={styles.loading} role="status">
      <Spinner />
      {props.label ?? text().loading}
    </div>
  );
}

/** `amount` replaces the usual "3 / 10". */
export function ProgressBar(props: {
  label: string;
  done: number;
  total: number;
  amount?: string;
}): JSX.Element {
  return (
    <div
      class="stack-tight"
      role="progressbar"
      aria-label={props.label}
      aria-valuemin={0}
      aria-valuemax={props.total}
      aria-valuenow={props.done}
    >
      <div class={styles.caption}>
        <span>{props.label}</span>
        <span class="muted">
          {props.amount ?? `${formatNumber(props.done)} / ${formatNumber(props.total)}`}
        </span>
      </div>
      <div class={styles.track}>
        <div class={styles.fill} style={{ width: `${(100 * props.done) / Math.max(props.total, 1)}%` }} />
      </div>
    </div>
  );
}
