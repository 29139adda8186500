import { A } from '@solidjs/router';
import { splitProps, type JSX } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import styles from './button.module.css';
import { Spinner } from './progress';
import type { Icon } from './types';

interface Appearance {
  variant?: 'primary' | 'secondary' | 'quiet' | 'danger';
  large?: boolean;
  icon?: Icon;
  class?: string;
}

export type ButtonProps = Appearance & JSX.ButtonHTMLAttributes<HTMLButtonElement> & { busy?: boolean };

function classOf(appearance: Appearance): string {
  return [
    styles.button,
    styles[appearance.variant ?? 'secondary'],
    appearance.large && styles.large,
    appearance.class,
  ]
    .filter(Boolean)
    .join(' ');
}

const iconSize = (appearance: Appearance): number => (appearance.large ? 26 : 20);

export function Button(props: ButtonProps): JSX.Element {
  const [own, rest] = splitProps(props, [
    'variant',
    'large',
    'icon',
    'class',
    'busy',
    'disabled',
    'children',
  ]);
  return (
    <button
      type="button"
      {...rest}
      class={classOf(own)}
      disabled={own.disabled || own.busy}
      aria-busy={own.busy}
    >
      <Dynamic component={own.busy ? Spinner : own.icon} size={iconSize(own)} aria-hidden="true" />
      {own.children}
    </button>
  );
}

export function IconButton(props: ButtonProps & { icon: Icon; label: string }): JSX.Element {
  const [own, rest] = splitProps(props, ['label', 'class']);
  return (
    <Button
      variant="quiet"
      {...rest}
      class={`${styles.iconOnly} ${own.class ?? ''}`}
      aria-label={own.label}
      title={own.label}
    />
  );
}

export function ButtonLink(props: Appearance & { href: string; children: JSX.Element }): JSX.Element {
  return (
    <A href={props.href} class={classOf(props)}>
      <Dynamic component={props.icon} size={iconSize(props)} aria-hidden="true" />
      {props.children}
    </A>
  );
}
