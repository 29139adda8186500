import Download from 'lucide-solid/icons/download';
import { createMemo, For, Show, type JSX } from 'solid-js';
import { withoutBidiControls } from '../../../common/bidi';
import { formatNumber } from '../../../i18n/format';
import { Button } from '../../../ui/button';
import { GrowingList } from '../../../ui/keyed';
import { Card } from '../../../ui/page';
import { toCsv } from '../../common/csv';
import { text as common } from '../../common/messages';
import { describeProblem } from '../../common/problems';
import { fileName, saveFile } from '../../common/save-file';
import { text as teachingText } from '../teaching/messages';
import styles from './import.module.css';
import { text } from './messages';
import type { Doubted, Skipped } from './steps';

/** These leave nothing to put right, so their lists start closed. */
const HARMLESS: Skipped['reason'][] = ['known', 'copy', 'system-file', 'not-a-photo'];

function detailsOf(file: Skipped): string {
  if (file.reason === 'poor') return common().retake[file.retakeReason];
  if (file.reason === 'copy') return text().copyOf(withoutBidiControls(file.original));
  if (file.reason === 'other-code') return text().photoOf(file.original);
  if (file.reason === 'shade-card') return teachingText().shadeCard;
  return file.reason === 'unreadable' ? describeProblem(file.error) : '';
}

function save(skipped: Skipped[]): void {
  const rows = skipped.map((file) => [file.path, text().reasons[file.reason], detailsOf(file)]);
  saveFile(toCsv([text().columns, ...rows]), fileName(['skipped'], 'csv'));
}

interface ListProps {
  skipped: Skipped[];
  onAddAnyway?: (reason: Doubted['reason']) => void;
}

function isDoubt(reason: Skipped['reason']): reason is Doubted['reason'] {
  return reason in text().addAnyway;
}

function Group(props: ListProps & { reason: Skipped['reason'] }): JSX.Element {
  const files = createMemo(() => props.skipped.filter(({ reason }) => reason === props.reason));
  return (
    <Show when={files().length > 0}>
      <details open={!HARMLESS.includes(props.reason)}>
        <summary>{`${text().reasons[props.reason]} (${formatNumber(files().length)})`}</summary>
        <GrowingList items={files()} keyOf={({ path }) => path} step={20} class={styles.lines}>
          {(file) => (
            <>
              <p>{withoutBidiControls(file().path)}</p>
              <p class="muted small">{detailsOf(file())}</p>
            </>
          )}
        </GrowingList>
        <Show when={props.onAddAnyway && isDoubt(props.reason) && props.reason}>
          {(reason) => (
            <Button onClick={() => props.onAddAnyway?.(reason())}>{text().addAnyway[reason()]}</Button>
          )}
        </Show>
      </details>
    </Show>
  );
}

export function SkippedList(props: ListProps & { title: string }): JSX.Element {
  return (
    <Show when={props.skipped.length > 0}>
      <Card title={props.title}>
        <div>
          <For each={Object.keys(text().reasons) as Skipped['reason'][]}>
            {(reason) => <Group reason={reason} skipped={props.skipped} onAddAnyway={props.onAddAnyway} />}
          </For>
        </div>
        <div class="row">
          <Button icon={Download} onClick={() => save(props.skipped)}>
            {text().saveList}
          </Button>
        </div>
      </Card>
    </Show>
  );
}
