import FileText from 'lucide-solid/icons/file-text';
import Printer from 'lucide-solid/icons/printer';
import { createSignal, Show, type JSX } from 'solid-js';
import type { Jpeg } from '../../common/bytes';
import { TEXT_LIMITS } from '../../pack/limits';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { TextField } from '../../ui/fields';
import { Paper, printPaper } from '../../ui/paper';
import { ActionButton } from '../common/controls';
import { gatherReport, type Piece, type Report } from './gather-report';
import { text } from './messages';
import { ReportSheet } from './report-sheet';

/** The note, the button that prints, and the report as it will look. */
export function ReportForm(props: { report: Report; chosenColour?: string }): JSX.Element {
  const [note, setNote] = createSignal('');
  return (
    <>
      <TextField
        rows={2}
        label={text().note}
        hint={text().noteHint}
        maxlength={TEXT_LIMITS.notes}
        value={note()}
        onValue={setNote}
      />
      <Button variant="primary" icon={Printer} onClick={() => void printPaper()}>
        {text().print}
      </Button>
      <ReportSheet {...props} />
      <Paper>
        <h1>{text().title}</h1>
        <ReportSheet {...props} note={note()} />
      </Paper>
    </>
  );
}

/** The report of an answer on the screen. It is gathered at the tap, because a live answer may move on. */
export function ReportButton(props: { piece: Piece; photo?: Jpeg; chosenColour?: string }): JSX.Element {
  const [report, setReport] = createSignal<Report>();
  return (
    <>
      <ActionButton
        icon={FileText}
        disabled={!props.photo}
        run={() => gatherReport(props.piece, props.photo).then(setReport)}
      >
        {text().report}
      </ActionButton>
      <Show when={report()} keyed>
        {(gathered) => (
          <Dialog title={text().title} wide onClose={() => setReport()}>
            <ReportForm report={gathered} chosenColour={props.chosenColour} />
          </Dialog>
        )}
      </Show>
    </>
  );
}
