import FileArchive from 'lucide-solid/icons/file-archive';
import FolderOpen from 'lucide-solid/icons/folder-open';
import { createSignal, Match, Show, Switch, type JSX } from 'solid-js';
import { formatNumber } from '../../../i18n/format';
import { openFolder, type Collection } from '../../../pack/import/collection';
import { openZip } from '../../../pack/import/zip';
import { FileButton } from '../../../ui/file-button';
import { Notice } from '../../../ui/notice';
import { Card, Page } from '../../../ui/page';
import { ActionButton, ProblemNotice } from '../../common/controls';
import { createAttempt } from '../../common/create-action';
import { createLive } from '../../common/create-live';
import { InstallHint } from '../../settings/install/install-hint';
import { currentImport, setCurrentImport } from './current-import';
import styles from './import.module.css';
import { text } from './messages';
import { Preview } from './preview';
import { startImport, unfinishedImport } from './run';
import { RunReport } from './run-report';

const EXAMPLE = `
├─ XY-001
│  ├─ 1.jpg
│  ├─ 2.jpg
│  └─ _thumbnail.jpg
└─ XY-002
   └─ IMG_0412.jpg`;

function Chooser(props: { onCollection: (collection: Collection) => void }): JSX.Element {
  const unfinished = createLive(unfinishedImport.read);
  const opening = createAttempt(async (open: () => Collection | Promise<Collection>) =>
    props.onCollection(await open()),
  );
  return (
    <>
      <InstallHint />
      <Show when={unfinished()}>
        {(last) => (
          <Notice
            tone="warn"
            title={text().unfinished(last().name)}
            actions={<ActionButton run={() => unfinishedImport.write(null)}>{text().forget}</ActionButton>}
          >
            {text().unfinishedLead(formatNumber(last().done), formatNumber(last().total))}
          </Notice>
        )}
      </Show>
      <ProblemNotice of={opening.problem()} />
      <Card title={text().layout} lead={text().layoutLead}>
        <pre class={styles.example}>{text().exampleFolder + EXAMPLE}</pre>
        <div class={`columns ${styles.choices}`}>
          <FileButton
            large
            variant="primary"
            icon={FolderOpen}
            folder
            disabled={opening.pending()}
            onFiles={(files) => void opening.run(() => openFolder(files))}
          >
            {text().chooseFolder}
          </FileButton>
          <FileButton
            large
            icon={FileArchive}
            busy={opening.pending()}
            onFiles={([zip]) => void opening.run(() => openZip(zip!))}
          >
            {text().chooseZip}
          </FileButton>
        </div>
        <p class="muted small">{text().tabletHint}</p>
      </Card>
    </>
  );
}

export default function ImportPage(): JSX.Element {
  const [collection, setCollection] = createSignal<Collection>();
  return (
    <Page title={text().title} lead={text().lead} back="/admin/patterns" narrow>
      <Switch fallback={<Chooser onCollection={setCollection} />}>
        <Match when={currentImport()} keyed>
          {(run) => <RunReport run={run} onClose={() => setCurrentImport()} />}
        </Match>
        <Match when={collection()}>
          {(chosen) => (
            <Preview
              collection={chosen()}
              onCollection={setCollection}
              onStart={(tree) => {
                setCurrentImport(startImport(chosen(), tree));
                setCollection();
              }}
            />
          )}
        </Match>
      </Switch>
    </Page>
  );
}
