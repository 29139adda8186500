import { A } from '@solidjs/router';
import ArrowLeft from 'lucide-solid/icons/arrow-left';
import { createEffect, createSignal, createUniqueId, Show, type JSX } from 'solid-js';
import { text } from './messages';
import styles from './page.module.css';

interface Section {
  /** One sentence under the title. */
  lead?: string;
  actions?: JSX.Element;
  children?: JSX.Element;
}

/** For a screen that does without `Page`. */
export function createPageTitle(title: () => string): void {
  createEffect(() => (document.title = `${title()} · Grainmatch`));
}

/** A screen: its title, and its children stacked. `back` is the route above it. */
export function Page(props: Section & { title: string; back?: string; narrow?: boolean }): JSX.Element {
  createPageTitle(() => props.title);
  return (
    <div class={`stack ${styles.page} ${props.narrow ? styles.narrow : ''}`}>
      <header class={styles.header}>
        <div class={styles.heading}>
          <Show when={props.back}>
            {(href) => (
              <A href={href()} end class={styles.back} aria-label={text().back}>
                <ArrowLeft aria-hidden="true" />
              </A>
            )}
          </Show>
          <div class="grow">
            <h1>{props.title}</h1>
            <Show when={props.lead}>
              <p class="muted">{props.lead}</p>
            </Show>
          </div>
        </div>
        <Show when={'actions' in props}>
          <div class="row">{props.actions}</div>
        </Show>
      </header>
      {props.children}
    </div>
  );
}

/** A surface with its children stacked. With a title it is a named region. */
export function Card(props: Section & { title?: string }): JSX.Element {
  const titleId = createUniqueId();
  return (
    <section class={`stack ${styles.card}`} aria-labelledby={props.title ? titleId : undefined}>
      <Show when={props.title}>
        <div class="row">
          <div class={styles.heading}>
            <div class="grow">
              <h2 id={titleId}>{props.title}</h2>
              <Show when={props.lead}>
                <p class="muted small">{props.lead}</p>
              </Show>
            </div>
          </div>
          {props.actions}
        </div>
      </Show>
      {props.children}
    </section>
  );
}

/** Its children are rendered only while it is open. */
export function Disclosure(props: {
  summary: JSX.Element;
  class?: string;
  children: JSX.Element;
}): JSX.Element {
  const [open, setOpen] = createSignal(false);
  return (
    <details class={props.class} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{props.summary}</summary>
      <Show when={open()}>{props.children}</Show>
    </details>
  );
}
