import { createSignal, For, Show, type JSX } from 'solid-js';
import { formatDateTime, formatNumber } from '../../i18n/format';
import type { PatternChange } from '../../pack/changes';
import type { Conflict } from '../../pack/conflicts';
import type { ImportMode, ImportPlan } from '../../pack/plan';
import type { ImportPreview } from '../../store/packs/preview';
import { ConfirmDialog } from '../../ui/dialog';
import { Toggle } from '../../ui/fields';
import { GrowingList } from '../../ui/keyed';
import { Notice } from '../../ui/notice';
import { Segments } from '../../ui/segments';
import type { Tone } from '../../ui/types';
import { text } from './import-messages';
import styles from './sharing.module.css';

interface ImportDialogProps {
  name: string;
  preview: ImportPreview;
  libraryIsEmpty: boolean;
  onImport: (mode: ImportMode) => void;
  onClose: () => void;
}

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

function describeFile({ scope, patterns, references, hasPhotos, createdAt, device }: ImportPreview): string {
  const content = scope === 'activity' ? [] : [text().content(patterns, references, hasPhotos)];
  return [...content, device, createdAt > 0 && formatDateTime(createdAt)].filter(Boolean).join(' · ');
}

/** What changes beside the patterns. */
function otherEffects(preview: ImportPreview, plan: ImportPlan): string[] {
  const { photosCompleted, newCorrections, newScans, newOrders, settled, ownModel } = preview;
  return [
    plan.settingsChanged && text().settingsChange,
    plan.linesChanged > 0 && text().linesChanged(plan.linesChanged),
    plan.peopleChanged > 0 && text().peopleChanged(plan.peopleChanged),
    photosCompleted > 0 && text().photosCompleted(photosCompleted),
    newCorrections > 0 && text().newCorrections(newCorrections),
    newOrders > 0 && text().newOrders(newOrders),
    settled > 0 && text().settled(settled),
    newScans > 0 && text().newScans(newScans),
    ownModel !== null && text().ownModel(ownModel),
  ].filter((effect) => effect !== false);
}

export function ImportDialog(props: ImportDialogProps): JSX.Element {
  const [way, setWay] = createSignal<'merge' | 'replace'>('merge');
  const [reviving, setReviving] = createSignal(false);
  const mode = (): ImportMode => (way() === 'merge' && reviving() ? 'revive' : way());
  const plan = (): ImportPlan => props.preview.plans[mode()];
  const deletedHere = (): number =>
    props.preview.plans.revive.added.length - props.preview.plans.merge.added.length;
  const effects = (): string[] => otherEffects(props.preview, plan());
  const changesNothing = (): boolean =>
    [plan().added, plan().changed, plan().removed, plan().conflicts, effects()].every(
      ({ length }) => length === 0,
    );
  const unusable = (): string =>
    props.preview.format === 'leathermatch'
      ? text().bareVectors
      : text().otherModel(props.preview.unusable, props.preview.model?.name ?? '?');
  const canReplace = (): boolean => props.preview.scope !== 'activity' && !props.libraryIsEmpty;
  return (
    <ConfirmDialog
      title={text().previewTitle}
      wide
      confirm={way() === 'replace' ? text().replaceAction : text().importAction}
      danger={way() === 'replace'}
      onConfirm={() => props.onImport(mode())}
      onClose={props.onClose}
    >
      <div>
        <strong>{props.name}</strong>
        <p class="muted small">{describeFile(props.preview)}</p>
      </div>
      <Show when={canReplace()}>
        <div class="stack-tight">
          <Segments label={text().way} options={text().ways} value={way()} onValue={setWay} />
          <p class="muted small">{text().wayHints[way()]}</p>
        </div>
      </Show>
      <Show when={way() === 'merge' && deletedHere() > 0}>
        <Toggle
          label={text().revive}
          hint={text().reviveHint(deletedHere())}
          value={reviving()}
          onValue={setReviving}
        />
      </Show>
      {props.preview.unusable > 0 && <Notice tone="warn">{unusable()}</Notice>}
      {props.preview.toEmbed > 0 && <Notice>{text().toEmbed(props.preview.toEmbed)}</Notice>}
      {changesNothing() && <Notice tone="good">{text().nothingNew}</Notice>}
      <div class="stack-tight">
        <Group title={text().conflict} tone="warn" lines={plan().conflicts.map(describeConflict)} />
        <Group title={text().removed} tone="bad" lines={plan().removed.map(describeChange)} />
        <Group title={text().changed} tone="info" lines={plan().changed.map(describeChange)} />
        <Group title={text().added} tone="good" lines={plan().added.map(describeChange)} />
      </div>
      <For each={effects()}>{(effect) => <p>{effect}</p>}</For>
    </ConfirmDialog>
  );
}
