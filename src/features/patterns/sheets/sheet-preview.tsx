import { createEffect, createMemo, createSignal, For, Index, on, Show, type JSX } from 'solid-js';
import type { Reading, SheetWorker } from '../../../engine/sheets/bridge';
import { NAME_ENCODINGS } from '../../../pack/import/encodings';
import type { SheetFile } from '../../../sheets/grid';
import { guessLayout, missingRoles, type RememberedLayout } from '../../../sheets/layout';
import type { SheetReport } from '../../../sheets/report';
import { Button } from '../../../ui/button';
import { SelectField, Toggle } from '../../../ui/fields';
import { Card } from '../../../ui/page';
import { Loading } from '../../../ui/progress';
import { ProblemNotice } from '../../common/controls';
import { createAttempt } from '../../common/create-action';
import { text as common } from '../../common/messages';
import { ColumnsCard, type Choice } from './columns-card';
import { text } from './messages';
import { QuestionCard } from './question-card';
import { ReportRemarks, ReportTotals, ReportUpdates } from './report-view';

export interface OpenSheet extends SheetFile {
  file: File;
  /** Has read the file. */
  worker: SheetWorker;
  remembered: RememberedLayout[];
}

interface SheetPreviewProps {
  sheet: OpenSheet;
  onEncoding: (encoding: string) => void;
  onImported: (report: SheetReport) => void;
  onCancel: () => void;
}

/** Among several worksheets, the hidden ones and those without known headings start left out. */
function firstChoices({ grids, remembered }: OpenSheet): Choice[] {
  return grids.map((grid) => {
    const layout = guessLayout(grid, remembered);
    const isLeftOut = grids.length > 1 && (Boolean(grid.isHidden) || missingRoles(layout).length > 0);
    return { grid, layout, isLeftOut };
  });
}

/** How the sheet is read, and what importing it will change. Each correction is tried at once. */
export function SheetPreview(props: SheetPreviewProps): JSX.Element {
  const [choices, setChoices] = createSignal(firstChoices(props.sheet));
  const [closeOthers, setCloseOthers] = createSignal(false);
  const [report, setReport] = createSignal<SheetReport>();
  const change = (name: string, changes: Partial<Choice>): void =>
    void setChoices((all) =>
      all.map((choice) => (choice.grid.name === name ? { ...choice, ...changes } : choice)),
    );
  const reading = createMemo((): Reading | undefined => {
    const layouts = choices().map(({ layout, isLeftOut }) => (isLeftOut ? null : layout));
    const isComplete =
      layouts.some(Boolean) && layouts.every((layout) => !layout || missingRoles(layout).length === 0);
    return isComplete ? { layouts, closeOthers: closeOthers() } : undefined;
  });
  const previewing = createAttempt(async (wanted: Reading | undefined) => {
    const answer = wanted && (await props.sheet.worker.preview(wanted));
    if (wanted === reading()) setReport(answer);
  });
  createEffect(on(reading, (wanted) => void previewing.run(wanted)));
  const importing = createAttempt(async () => props.onImported(await props.sheet.worker.import(reading()!)));
  const isAsking = (): boolean => Boolean(report()?.questions.some(({ isAnswered }) => !isAnswered));
  const isReady = (): boolean =>
    Boolean(report()) && !previewing.pending() && !previewing.problem() && !isAsking();
  return (
    <>
      <Index each={choices()}>
        {(choice) => (
          <ColumnsCard
            choice={choice()}
            isOneOfSeveral={choices().length > 1}
            onChange={(changes) => change(choice().grid.name, changes)}
          >
            <Show when={props.sheet.encoding}>
              <SelectField
                label={text().encoding}
                hint={text().encodingHint}
                options={NAME_ENCODINGS.map((value) => ({ value: String(value), label: value }))}
                value={props.sheet.encoding!}
                onValue={props.onEncoding}
              />
            </Show>
          </ColumnsCard>
        )}
      </Index>
      <For each={report()?.questions}>
        {(question) => (
          <QuestionCard
            question={question}
            layout={choices().find(({ grid }) => grid.name === question.sheet)!.layout}
            onAnswer={(layout) => change(question.sheet, { layout })}
          />
        )}
      </For>
      <ProblemNotice of={previewing.problem() ?? importing.problem()} />
      <Show
        when={!isAsking() && !previewing.problem() && report()}
        fallback={previewing.pending() && <Loading />}
      >
        {(shown) => (
          <Card title={text().changes}>
            <Show when={shown().patterns.length + shown().lines.length === 0}>
              <p>{shown().unchanged > 0 ? text().nothing : text().nothingUsable}</p>
            </Show>
            <ReportTotals report={shown()} />
            <ReportRemarks report={shown()} namesSheets={choices().length > 1} />
            <ReportUpdates report={shown()} />
            <Show when={shown().otherOpenLines > 0}>
              <Toggle
                label={text().closeOthers(shown().otherOpenLines)}
                hint={text().closeOthersHint}
                value={closeOthers()}
                onValue={setCloseOthers}
              />
            </Show>
          </Card>
        )}
      </Show>
      <div class="row">
        <Button
          variant="primary"
          large
          disabled={!isReady()}
          busy={importing.pending()}
          onClick={() => void importing.run()}
        >
          {text().import}
        </Button>
        <Button large disabled={importing.pending()} onClick={() => props.onCancel()}>
          {common().cancel}
        </Button>
      </div>
    </>
  );
}
