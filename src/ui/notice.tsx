import CircleCheck from 'lucide-solid/icons/circle-check';
import CircleAlert from 'lucide-solid/icons/circle-exclamation-point';
import Info from 'lucide-solid/icons/info';
import TriangleAlert from 'lucide-solid/icons/triangle-exclamation-point';
import { Show, type JSX } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import { ButtonLink } from './button';
import styles from './notice.module.css';
import type { Icon, Tone } from './types';

const ICONS: Partial<Record<Tone, Icon>> = { good: CircleCheck, warn: TriangleAlert, bad: CircleAlert };

interface NoticeProps {
  tone?: Tone;
  icon?: Icon;
  title?: string;
  actions?: JSX.Element;
  children?: JSX.Element;
}

/** A message in the flow of the page. A `bad` one is an alert. */
export function Notice(props: NoticeProps): JSX.Element {
  const tone = (): Tone => props.tone ?? 'info';
  return (
    <div class={styles.notice} data-tone={tone()} role={tone() === 'bad' ? 'alert' : 'status'}>
      <div class={styles.message}>
        <Dynamic component={props.icon ?? ICONS[tone()] ?? Info} size={22} aria-hidden="true" />
        <div class="grow">
          <Show when={props.title}>
            <strong>{props.title}</strong>
          </Show>
          {props.children}
        </div>
      </div>
      <Show when={'actions' in props}>
        <div class="row">{props.actions}</div>
      </Show>
    </div>
  );
}

/** `way` is the link onwards. */
export function EmptyState(
  props: NoticeProps & { icon: Icon; title: string; way?: [href: string, label: string] },
): JSX.Element {
  return (
    <div class={styles.empty} data-tone={props.tone ?? 'accent'}>
      <span class={styles.emblem}>
        <Dynamic component={props.icon} size={34} aria-hidden="true" />
      </span>
      <h2>{props.title}</h2>
      <div class="muted">{props.children}</div>
      <div class="row">
        {props.way && (
          <ButtonLink href={props.way[0]} variant="primary">
            {props.way[1]}
          </ButtonLink>
        )}
        {props.actions}
      </div>
    </div>
  );
}

export function Badge(props: { tone?: Tone; icon?: Icon; children: JSX.Element }): JSX.Element {
  return (
    <span class={styles.badge} data-tone={props.tone ?? 'neutral'}>
      <Dynamic component={props.icon} size={16} aria-hidden="true" />
      {props.children}
    </span>
  );
}

export function Stat(props: { label: string; value: string; hint?: string; tone?: Tone }): JSX.Element {
  return (
    <dl class={styles.stat} data-tone={props.tone}>
      <dt class="muted small">{props.label}</dt>
      <dd>{props.value}</dd>
      <Show when={props.hint}>
        <dd class="muted small">{props.hint}</dd>
      </Show>
    </dl>
  );
}
