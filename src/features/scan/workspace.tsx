import { createEffect, createMemo, on, type JSX } from 'solid-js';
import { EmptyState } from '../../ui/notice';
import { createPageTitle } from '../../ui/page';
import { SegmentLinks } from '../../ui/segments';
import type { Icon } from '../../ui/types';
import { ShutterBar } from '../capture/shutter-bar';
import { text } from './messages';
import styles from './workspace.module.css';

interface WorkspaceProps {
  title: string;
  camera: JSX.Element;
  /** The shutter and its neighbours. */
  controls?: JSX.Element;
  /** On a phone, the panel takes the camera's place while this is set. */
  cover?: unknown;
  /** Each new value scrolls the panel to its top. */
  top?: string;
  /** The order and its count, which never scroll away. */
  order?: JSX.Element;
  /** The panel: beside the camera on a tablet, under it on a phone. */
  children: JSX.Element;
}

/** The frame of Scan, and of a station that is not started. */
export function Workspace(props: WorkspaceProps): JSX.Element {
  let body!: HTMLDivElement;
  let panel!: HTMLDivElement;
  createPageTitle(() => props.title);
  createEffect(
    on(
      createMemo(() => props.top),
      () => [body, panel].forEach((scroller) => scroller.scrollTo(0, 0)),
      { defer: true },
    ),
  );
  return (
    <div class={styles.workspace} data-covered={Boolean(props.cover)}>
      <h1 class="visually-hidden">{props.title}</h1>
      <div class={styles.modes}>
        <SegmentLinks
          label={text().modesLabel}
          links={[
            { href: '/match', label: text().scan },
            { href: '/match/station', label: text().station },
          ]}
        />
      </div>
      <div class={styles.order} data-needs-room>
        {props.order}
      </div>
      <div ref={body} class={styles.body}>
        <div class={styles.camera}>{props.camera}</div>
        <div ref={panel} class={styles.panel}>
          {props.children}
        </div>
      </div>
      <ShutterBar class={styles.controls}>{props.controls}</ShutterBar>
    </div>
  );
}

/** Fills a tablet's panel until there is a result. */
export function Idle(props: { icon: Icon; title: string; help: string }): JSX.Element {
  return (
    <div class={styles.idle}>
      <EmptyState icon={props.icon} title={props.title}>
        {props.help}
      </EmptyState>
    </div>
  );
}
