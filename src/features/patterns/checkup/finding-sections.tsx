import { For, Show, type Component, type JSX } from 'solid-js';
import { formatNumber } from '../../../i18n/format';
import type { LibraryHealth } from '../../../matching/health';
import { GrowingList } from '../../../ui/keyed';
import { Badge } from '../../../ui/notice';
import { Card } from '../../../ui/page';
import styles from './checkup.module.css';
import { KEYS, type Finding, type Kind } from './findings';
import { text } from './messages';
import { LookAlikes, Mixed } from './pattern-findings';
import { Duplicates, Misfiled } from './photo-findings';

/** What does the most harm comes first. */
const VIEWS: { [Of in Kind]: Component<{ finding: Finding<Of> }> } = {
  mixed: Mixed,
  misfiled: Misfiled,
  duplicates: Duplicates,
  lookAlikes: LookAlikes,
};

export function Section<Of extends Kind>(props: { kind: Of; findings: Finding<Of>[] }): JSX.Element {
  const View: Component<{ finding: Finding<Of> }> = VIEWS[props.kind];
  return (
    <Show when={props.findings.length > 0}>
      <Card
        title={text()[props.kind]}
        lead={text()[`${props.kind}Lead`]}
        actions={<Badge tone="warn">{formatNumber(props.findings.length)}</Badge>}
      >
        <GrowingList items={props.findings} keyOf={KEYS[props.kind]} step={6} class={styles.findings}>
          {(finding) => <View finding={finding()} />}
        </GrowingList>
      </Card>
    </Show>
  );
}

export function FindingSections(props: { health: LibraryHealth }): JSX.Element {
  return (
    <For each={Object.keys(VIEWS) as Kind[]}>
      {(kind) => <Section kind={kind} findings={props.health[kind]} />}
    </For>
  );
}
