import { useNavigate } from '@solidjs/router';
import FolderOpen from 'lucide-solid/icons/folder-open';
import Undo from 'lucide-solid/icons/undo-2';
import { createSignal, Show, type JSX } from 'solid-js';
import { engine } from '../../engine/bridge';
import { packs } from '../../engine/packs/bridge';
import { formatDateTime } from '../../i18n/format';
import { packError } from '../../pack/errors';
import type { ImportPreview } from '../../store/packs/preview';
import { undoableImport } from '../../store/packs/undo';
import { FileButton } from '../../ui/file-button';
import { Notice } from '../../ui/notice';
import { Card } from '../../ui/page';
import { showToast } from '../../ui/toast';
import { ActionButton } from '../common/controls';
import { createLive } from '../common/create-live';
import { handOverFile } from '../common/handed-file';
import { createJob, JobControls } from '../common/job';
import { ImportProgress } from './banners';
import { kindOfFile } from './file-kind';
import { ImportDialog } from './import-dialog';
import { text } from './import-messages';
import { text as sharingText } from './messages';
import { importJob, setImportSource, startImport } from './pack-import';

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

/** Files that are no pack are read by a screen of their own. */
const ROUTES = { sheet: '/admin/sheets', photos: '/admin/import', model: '/admin/models' };

export function ImportCard(props: { empty: boolean }): JSX.Element {
  const navigate = useNavigate();
  const checking = createJob(() => sharingText().leftEarly);
  const [name, setName] = createSignal('');
  const [isUnknown, setUnknown] = createSignal(false);
  const [checked, setChecked] = createSignal<Checked>();

  const open = (file: File): Promise<void> =>
    checking.run(async (options) => {
      setName(file.name);
      setUnknown(false);
      setImportSource();
      const kind = await kindOfFile(file).catch(() => Promise.reject(packError('pack-unreadable')));
      if (kind === 'unknown') return setUnknown(true);
      if (kind !== 'pack') {
        handOverFile(ROUTES[kind], file);
        // Once this job has ended, or leaving the screen would be said to have stopped it.
        return setTimeout(() => navigate(ROUTES[kind]));
      }
      // The preview compares the pack's model with ours, which a new device knows once it has started.
      if (!engine.status().model) await engine.start();
      return setChecked({ file, preview: await packs.preview(file, options) });
    });

  return (
    <Card title={text().title} lead={text().lead}>
      <ImportProgress />
      <Show when={isUnknown()}>
        <Notice tone="bad" title={text().failed(name())}>
          <p>{text().unknownKind}</p>
        </Notice>
      </Show>
      <Show when={!importJob.pending()}>
        <JobControls job={checking} label={text().checking} failed={text().failed(name())}>
          <FileButton large variant="primary" icon={FolderOpen} onFiles={([file]) => void open(file!)}>
            {text().choose}
          </FileButton>
          <LastImport />
        </JobControls>
      </Show>
      <Show when={checked()} keyed>
        {({ file, preview }) => (
          <ImportDialog
            name={file.name}
            preview={preview}
            libraryIsEmpty={props.empty}
            onImport={(mode) => {
              void startImport(file, mode);
              setChecked(undefined);
            }}
            onClose={() => setChecked(undefined)}
          />
        )}
      </Show>
    </Card>
  );
}
