import FileDown from 'lucide-solid/icons/file-down';
import { createSignal, type JSX } from 'solid-js';
import { Dialog, DialogButton } from '../../../ui/dialog';
import { Toggle } from '../../../ui/fields';
import { ActionButton } from '../../common/controls';
import { localTimestamp, toCsv } from '../../common/csv';
import { fileName, saveFile } from '../../common/save-file';
import { text } from './messages';
import { readResults } from './result-table';

/** Covers a month's closing of the books. */
const RECENT_DAYS = 45;

function ResultsDialog(props: { onClose: () => void }): JSX.Element {
  const [withOlder, setWithOlder] = createSignal(false);
  const save = async (format: 'xlsx' | 'csv'): Promise<void> => {
    const since = localTimestamp(new Date(Date.now() - RECENT_DAYS * 86_400_000)).slice(0, 10);
    const rows = await readResults(withOlder() ? undefined : since);
    const file =
      format === 'csv'
        ? toCsv(rows)
        : await (await import('../../../sheets/write-xlsx')).writeXlsx(rows, text().worksheet);
    saveFile(file, fileName(['results'], format), props.onClose);
  };
  const actions = (
    <>
      <ActionButton run={() => save('csv')}>{text().asCsv}</ActionButton>
      <ActionButton variant="primary" run={() => save('xlsx')}>
        {text().asXlsx}
      </ActionButton>
    </>
  );
  return (
    <Dialog title={text().save} onClose={props.onClose} actions={actions}>
      <p>{text().lead}</p>
      <Toggle
        label={text().withOlder}
        hint={text().withOlderHint(RECENT_DAYS)}
        value={withOlder()}
        onValue={setWithOlder}
      />
    </Dialog>
  );
}

export function ResultsButton(): JSX.Element {
  return (
    <DialogButton icon={FileDown} opens={(close) => <ResultsDialog onClose={close} />}>
      {text().save}
    </DialogButton>
  );
}
