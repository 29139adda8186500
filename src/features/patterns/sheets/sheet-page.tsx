import FileSpreadsheet from 'lucide-solid/icons/file-spreadsheet';
import { createSignal, onCleanup, onMount, Show, type JSX } from 'solid-js';
import { packs } from '../../../engine/packs/bridge';
import { startSheetWorker, type SheetWorker } from '../../../engine/sheets/bridge';
import type { SheetReport } from '../../../sheets/report';
import { rememberedLayouts } from '../../../store/catalogue/sheet-layouts';
import { undoableImport } from '../../../store/packs/undo';
import { ButtonLink } from '../../../ui/button';
import { FileButton } from '../../../ui/file-button';
import { Card, Page } from '../../../ui/page';
import { showToast } from '../../../ui/toast';
import { ActionButton, ProblemNotice } from '../../common/controls';
import { createAttempt } from '../../common/create-action';
import { createLive } from '../../common/create-live';
import { takeHandedFile } from '../../common/handed-file';
import { text as common } from '../../common/messages';
import { text as patternsText } from '../messages';
import { text } from './messages';
import { OpenLines } from './open-lines';
import { ReportRemarks, ReportTotals } from './report-view';
import { SheetPreview, type OpenSheet } from './sheet-preview';
import { WaitingPatterns } from './waiting-patterns';

interface Outcome {
  source: string;
  report: SheetReport;
  namesSheets: boolean;
}

function Imported(props: { outcome: Outcome; onUndone: () => void }): JSX.Element {
  const last = createLive(undoableImport);
  const hasChanged = (): boolean =>
    props.outcome.report.patterns.length + props.outcome.report.lines.length > 0;
  const undo = async (): Promise<void> => {
    await packs.undo();
    showToast(text().undone);
    props.onUndone();
  };
  return (
    <Card title={text().imported(props.outcome.source)} lead={hasChanged() ? text().publish : text().nothing}>
      <ReportTotals report={props.outcome.report} />
      <ReportRemarks report={props.outcome.report} namesSheets={props.outcome.namesSheets} />
      <Show when={hasChanged()}>
        <div class="row">
          <Show when={props.outcome.report.patterns.length > 0}>
            <ButtonLink href="/admin/import">{patternsText().importPhotos}</ButtonLink>
          </Show>
          <ButtonLink href="/admin/packs">{text().toShare}</ButtonLink>
          <Show when={last()?.source === props.outcome.source}>
            <ActionButton variant="quiet" run={undo}>
              {common().undo}
            </ActionButton>
          </Show>
        </div>
      </Show>
    </Card>
  );
}

export default function SheetPage(): JSX.Element {
  const [sheet, setSheet] = createSignal<OpenSheet>();
  const [outcome, setOutcome] = createSignal<Outcome>();
  let worker: SheetWorker | undefined;
  const close = (): void => {
    worker?.close();
    setSheet();
  };
  const reading = createAttempt(async (file: File, encoding?: string) => {
    close();
    setOutcome();
    worker = startSheetWorker();
    const [read, remembered] = await Promise.all([worker.read(file, encoding), rememberedLayouts.read()]);
    setSheet({ ...read, file, worker, remembered });
  });
  const open = (file: File, encoding?: string): void => void reading.run(file, encoding);
  onCleanup(() => worker?.close());
  onMount(() => {
    const handed = takeHandedFile('/admin/sheets');
    if (handed) open(handed);
  });
  const start = (): JSX.Element => (
    <>
      <Show when={outcome()}>{(done) => <Imported outcome={done()} onUndone={() => setOutcome()} />}</Show>
      <Card>
        <Show when={!outcome()}>
          <p>{text().patternsNeed}</p>
          <p>{text().ordersNeed}</p>
          <p class="muted">{text().againUpdates}</p>
        </Show>
        <FileButton
          variant="primary"
          large
          icon={FileSpreadsheet}
          busy={reading.pending()}
          onFiles={([file]) => open(file!)}
        >
          {reading.pending() ? text().reading : outcome() ? text().chooseAnother : text().choose}
        </FileButton>
      </Card>
      <WaitingPatterns />
      <OpenLines />
    </>
  );
  return (
    <Page title={text().title} lead={sheet()?.file.name ?? text().lead} back="/admin/patterns">
      <ProblemNotice of={reading.problem()} title={text().notRead} />
      <Show when={sheet()} keyed fallback={start()}>
        {(opened) => (
          <SheetPreview
            sheet={opened}
            onEncoding={(encoding) => open(opened.file, encoding)}
            onCancel={close}
            onImported={(report) => {
              setOutcome({ source: opened.file.name, report, namesSheets: opened.grids.length > 1 });
              close();
            }}
          />
        )}
      </Show>
    </Page>
  );
}
