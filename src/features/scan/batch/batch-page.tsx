import Download from 'lucide-solid/icons/download';
import Images from 'lucide-solid/icons/images';
import { createMemo, createSignal, Show, type JSX } from 'solid-js';
import { Button } from '../../../ui/button';
import { FileButton } from '../../../ui/file-button';
import { EmptyState } from '../../../ui/notice';
import { Page } from '../../../ui/page';
import { ProgressBar } from '../../../ui/progress';
import { PhotoDrop } from '../../capture/photo-drop';
import { toCsv } from '../../common/csv';
import { text as common } from '../../common/messages';
import { fileName, saveFile } from '../../common/save-file';
import { TeachPhotosButton } from '../../patterns/teach-photos';
import { followRow } from '../follow-row';
import { NeedsLibrary } from '../needs-library';
import { ResultDialog, ResultView } from '../result/result-view';
import { Announcer } from '../result/verdict-banner';
import { BatchOrder } from './batch-order';
import { batchCells, BatchTable } from './batch-table';
import { BatchTotals, createMarkings } from './batch-totals';
import styles from './batch.module.css';
import { createBatch, type Batch, type Row } from './create-batch';
import { takeHandedOver } from './hand-over';
import { text } from './messages';

function Progress(props: { batch: Batch }): JSX.Element {
  const left = (): number => props.batch.files().length - props.batch.rows().length;
  return (
    <Show when={left() > 0}>
      <ProgressBar
        label={text().scanning}
        done={props.batch.rows().length}
        total={props.batch.files().length}
      />
      <Button onClick={() => (props.batch.running() ? props.batch.stop() : props.batch.resume())}>
        {props.batch.running() ? common().stop : text().resume(left())}
      </Button>
    </Show>
  );
}

export default function BatchPage(): JSX.Element {
  const files = takeHandedOver();
  return (
    <NeedsLibrary>
      <BatchScreen files={files} />
    </NeedsLibrary>
  );
}

/** `files` are scanned at once. */
export function BatchScreen(props: { files: File[]; shared?: boolean }): JSX.Element {
  // What another app shares is more often a customer's sample than a piece of the order.
  const batch = createBatch(!props.shared);
  batch.add(props.files);
  const markings = createMarkings(batch.rows);
  const [opened, setOpened] = createSignal<Row>();
  // One photo needs no table.
  const onlyRow = createMemo(() =>
    batch.files().length === 1 && batch.rows()[0]?.scan ? batch.rows()[0] : undefined,
  );
  const openedRow = createMemo(
    () => opened() && batch.rows().find(({ scan }) => scan?.id === opened()!.scan?.id),
  );
  followRow(() => (openedRow() ?? onlyRow())?.scan, batch.revise);
  const Pick = (pick: { first?: boolean }): JSX.Element => (
    <FileButton
      variant={pick.first ? 'primary' : 'secondary'}
      icon={Images}
      accept="image/*"
      multiple
      onFiles={batch.add}
    >
      {pick.first ? text().choose : text().add}
    </FileButton>
  );
  return (
    <Page title={props.shared ? text().sharedTitle : text().title} back="/match" narrow>
      <Show when={!props.shared}>
        <BatchOrder batch={batch} />
      </Show>
      <Show
        when={batch.files().length > 0}
        fallback={
          <EmptyState
            icon={Images}
            title={props.shared ? text().nothingShared : text().empty}
            actions={<Pick first />}
          >
            {props.shared ? text().nothingSharedHelp : text().emptyHelp}
          </EmptyState>
        }
      >
        <Show when={onlyRow()?.scan}>{(scan) => <ResultView scan={scan()} />}</Show>
        <div class={`row ${styles.actions}`}>
          <Button
            variant={onlyRow() ? 'secondary' : 'primary'}
            icon={Download}
            disabled={batch.running() || batch.rows().length === 0}
            onClick={() => saveFile(toCsv(batchCells(batch.rows(), markings())), fileName(['scans'], 'csv'))}
          >
            {common().saveCsv}
          </Button>
          <Pick />
          <TeachPhotosButton photos={batch.files()} />
        </div>
        <Progress batch={batch} />
        <Show when={!onlyRow() && batch.rows().length > 0}>
          <BatchTotals markings={markings()} photos={batch.rows().length} />
          <BatchTable rows={batch.rows()} markings={markings()} onOpen={setOpened} />
        </Show>
      </Show>
      <Show when={openedRow()}>
        {(row) => (
          <ResultDialog title={row().file.name} scan={row().scan!} onClose={() => setOpened(undefined)} />
        )}
      </Show>
      <Announcer scan={onlyRow()?.scan} />
      <PhotoDrop onFiles={batch.add} />
    </Page>
  );
}
