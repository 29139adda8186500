import { A } from '@solidjs/router';
import { createUniqueId, Index, type JSX } from 'solid-js';
import { listOf, type Options } from './fields';
import styles from './fields.module.css';

/** One choice among a few, all in sight. */
export function Segments<T extends string | number>(props: {
  label: string;
  options: Options<T>;
  value: T;
  onValue: (value: T) => void;
}): JSX.Element {
  const name = createUniqueId();
  return (
    <div class={styles.segments} role="radiogroup" aria-label={props.label}>
      <Index each={listOf(props.options)}>
        {(option) => (
          <label class={styles.segment}>
            <input
              type="radio"
              name={name}
              checked={option().value === props.value}
              onChange={() => props.onValue(option().value)}
            />
            {option().label}
          </label>
        )}
      </Index>
    </div>
  );
}

/** Sibling routes, in the same shape. */
export function SegmentLinks(props: {
  label: string;
  links: { href: string; label: JSX.Element }[];
}): JSX.Element {
  return (
    <nav class={styles.segments} aria-label={props.label}>
      <Index each={props.links}>
        {(link) => (
          <A href={link().href} end class={styles.segment}>
            {link().label}
          </A>
        )}
      </Index>
    </nav>
  );
}
