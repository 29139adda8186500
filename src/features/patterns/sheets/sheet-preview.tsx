import { createEffect, createMemo, createSignal, For, Index, on, Show, type JSX } from 'solid-js';
import { sheets } from '../../../engine/sheets/bridge';
import { NAME_ENCODINGS } from '../../../pack/import/encodings';
import type { SheetFile } from '../../../sheets/grid';
import { guessLayout, missingRoles, type RememberedLayout } from '../../../sheets/layout';
import type { SheetReport } from '../../../sheets/report';
import type { SheetRequest } from '../../../store/catalogue/sheets';
import { Button } from '../../../ui/button';
import { SelectField, Toggle } from '../../../ui/fields';
import { Card } from '../../../ui/page';
import { Loading } from '../../../ui/progress';
import { ProblemNotice } from '../../common/controls';
import { createAttempt } from '../../common/create-action';
import { createJob } from '../../common/job';
import { text as common } from '../../common/messages';
import { ColumnsCard, type Choice } from './columns-card';
import { text } from './messages';
import { QuestionCard } from './question-card';
import { ReportRemarks, ReportTotals, ReportUpdates } from './report-view';

export interface OpenSheet extends SheetFile {
  file: File;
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
  const request = createMemo((): SheetRequest | undefined => {
    const tables = choices().flatMap(({ grid, layout, isLeftOut }) => (isLeftOut ? [] : { grid, layout }));
    if (tables.length === 0 || tables.some(({ layout }) => missingRoles(layout).length > 0)) return undefined;
    return { source: props.sheet.file.name, tables, closeOthers: closeOthers() };
  });
  const previewing = createJob();
  createEffect(
    on(request, (wanted) => {
      void previewing.run(async (options) => setReport(wanted && (await sheets.preview(wanted, options))));
    }),
  );
  const importing = createAttempt(async () => props.onImported(await sheets.import(request()!)));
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
