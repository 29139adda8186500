import type { JSX } from 'solid-js';
import { formatNumber, formatPercent } from '../i18n/format';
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

interface ProgressProps {
  label: string;
  done: number;
  total: number;
  /** Shown as a percentage, in place of the usual "3 / 10". */
  asShare?: boolean;
  /** A button beside it. */
  children?: JSX.Element;
}

export function ProgressBar(props: ProgressProps): JSX.Element {
  const share = (): number => props.done / Math.max(props.total, 1);
  return (
    <div class="row">
      <div
        class="grow stack-tight"
        role="progressbar"
        aria-label={props.label}
        aria-valuemin={0}
        aria-valuemax={props.asShare ? 100 : props.total}
        aria-valuenow={props.asShare ? Math.floor(100 * share()) : props.done}
      >
        <div class={styles.caption}>
          <span>{props.label}</span>
          <span class="muted">
            {props.asShare
              ? formatPercent(share())
              : `${formatNumber(props.done)} / ${formatNumber(props.total)}`}
          </span>
        </div>
        <div class={styles.track}>
          <div class={styles.fill} style={{ width: `${100 * share()}%` }} />
        </div>
      </div>
      {props.children}
    </div>
  );
}
