import { Show, type JSX } from 'solid-js';
import { formatNumber } from '../../i18n/format';
import type { PatternChange } from '../../pack/changes';
import type { Conflict } from '../../pack/conflicts';
import type { ImportPlan } from '../../pack/plan';
import { GrowingList } from '../../ui/keyed';
import type { Tone } from '../../ui/types';
import { text } from './import-messages';
import styles from './sharing.module.css';

interface Line {
  code: string;
  detail: string;
}

/** A longer group starts folded, so that all four stay in sight. */
const OPEN_UP_TO = 5;

function describeChange({
  code,
  formerCodes,
  photosAdded,
  photosRemoved,
  detailsChanged,
}: PatternChange): Line {
  const parts = [
    formerCodes.length > 0 && text().formerly(formerCodes.join(', ')),
    photosAdded > 0 && text().photosAdded(photosAdded),
    photosRemoved > 0 && text().photosRemoved(photosRemoved),
    detailsChanged && text().detailsChanged,
  ];
  return { code, detail: parts.filter(Boolean).join(', ') };
}

function describeConflict(conflict: Conflict): Line {
  const detail =
    'kept' in conflict
      ? text().bothChanged(text().fields[conflict.kind], conflict.kept, conflict.dropped)
      : text().conflicts[conflict.kind];
  return { code: conflict.code, detail };
}

function Group(props: { title: string; tone: Tone; lines: Line[] }): JSX.Element {
  return (
    <Show when={props.lines.length > 0}>
      <details class={styles.group} data-tone={props.tone} open={props.lines.length <= OPEN_UP_TO}>
        <summary>
          {props.title}: {formatNumber(props.lines.length)}
        </summary>
        <GrowingList
          items={props.lines}
          keyOf={({ code, detail }) => `${code} ${detail}`}
          step={50}
          label={props.title}
        >
          {(line) => (
            <>
              <strong>{line().code}</strong> <span class="small">{line().detail}</span>
            </>
          )}
        </GrowingList>
      </details>
    </Show>
  );
}

export function ChangeGroups(props: { plan: ImportPlan }): JSX.Element {
  return (
    <div class="stack-tight">
      <Group title={text().conflict} tone="warn" lines={props.plan.conflicts.map(describeConflict)} />
      <Group title={text().removed} tone="bad" lines={props.plan.removed.map(describeChange)} />
      <Group title={text().changed} tone="info" lines={props.plan.changed.map(describeChange)} />
      <Group title={text().added} tone="good" lines={props.plan.added.map(describeChange)} />
    </div>
  );
}
