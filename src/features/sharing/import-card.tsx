import FolderOpen from 'lucide-solid/icons/folder-open';
import Undo from 'lucide-solid/icons/undo-2';
import { createSignal, Show, type JSX } from 'solid-js';
import { engine } from '../../engine/bridge';
import { packs } from '../../engine/packs/bridge';
import { formatDateTime } from '../../i18n/format';
import type { ImportMode } from '../../pack/plan';
import type { ImportPreview } from '../../store/packs/preview';
import { undoableImport } from '../../store/packs/undo';
import { FileButton } from '../../ui/file-button';
import { Notice } from '../../ui/notice';
import { Card } from '../../ui/page';
import { showToast } from '../../ui/toast';
import { ActionButton } from '../common/controls';
import { createLive } from '../common/create-live';
import { createJob, JobControls } from '../common/job';
import { ImportDialog } from './import-dialog';
import { text } from './import-messages';
import { text as sharingText } from './messages';

interface Checked {
  file: File;
  preview: ImportPreview;
}

function LastImport(): JSX.Element {
  const last = createLive(undoableImport);
  const undo = (): Promise<void> => packs.undo().then(() => showToast(text().undone));
  const button = (
    <ActionButton icon={Undo} run={undo}>
      {text().undo}
    </ActionButton>
  );
  return (
    <Show when={last()}>
      {(done) => (
        <Notice tone="good" title={text().imported(done().source)} actions={button}>
          <p class="small">{text().undoHint(formatDateTime(done().at))}</p>
        </Notice>
      )}
    </Show>
  );
}

export function ImportCard(props: { empty: boolean }): JSX.Element {
  const job = createJob(() => sharingText().leftEarly);
  const [step, setStep] = createSignal<'checking' | 'importing'>('checking');
  const [name, setName] = createSignal('');
  const [checked, setChecked] = createSignal<Checked>();

  const check = ([file]: File[]): Promise<void> =>
    job.run(async (options) => {
      if (!file) return;
      setStep('checking');
      setName(file.name);
      // The preview compares the pack's model with ours, which a new device knows once it has started.
      if (!engine.status().model) await engine.start();
      setChecked({ file, preview: await packs.preview(file, options) });
    });

  const take = ({ file }: Checked, mode: ImportMode): Promise<void> =>
    job.run(async (options) => {
      setStep('importing');
      setChecked(undefined);
      try {
        await packs.import({ file, source: file.name, mode }, options);
      } catch (error) {
        // A worker that was cancelled or died could not clear up after itself.
        if (await packs.tidy().catch(() => null)) showToast(text().stopped);
        throw error;
      }
      showToast(text().done);
    });

  return (
    <Card title={text().title} lead={text().lead}>
      <JobControls job={job} label={text()[step()]} failed={text().failed(name())}>
        <FileButton variant="primary" icon={FolderOpen} onFiles={(files) => void check(files)}>
          {text().choose}
        </FileButton>
        <LastImport />
      </JobControls>
      <Show when={checked()} keyed>
        {(pack) => (
          <ImportDialog
            name={pack.file.name}
            preview={pack.preview}
            libraryIsEmpty={props.empty}
            onImport={(mode) => void take(pack, mode)}
            onClose={() => setChecked(undefined)}
          />
        )}
      </Show>
    </Card>
  );
}
