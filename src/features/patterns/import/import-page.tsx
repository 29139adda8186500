import FileArchive from 'lucide-solid/icons/file-archive';
import FolderOpen from 'lucide-solid/icons/folder-open';
import { createSignal, Match, Switch, type JSX } from 'solid-js';
import { openFolder, type Collection } from '../../../pack/import/collection';
import { openZip } from '../../../pack/import/zip';
import { FileButton } from '../../../ui/file-button';
import { Card, Page } from '../../../ui/page';
import { ProblemNotice } from '../../common/controls';
import { createAttempt } from '../../common/create-action';
import { takeHandedFile } from '../../common/handed-file';
import { InstallHint } from '../../common/install-hint';
import { currentImport, setCurrentImport, UnfinishedNotice } from './current-import';
import styles from './import.module.css';
import { text } from './messages';
import { Preview } from './preview';
import { startImport } from './run';
import { RunReport } from './run-report';

const EXAMPLE = `
├─ XY-001
│  ├─ 1.jpg
│  ├─ 2.jpg
│  └─ _thumbnail.jpg
└─ XY-002
   └─ IMG_0412.jpg`;

/** The photos wait here while the admin imports a sheet that lay among them. */
let waitingForSheet: Collection | undefined;

function Chooser(props: { handed?: File; onCollection: (collection: Collection) => void }): JSX.Element {
  const opening = createAttempt(async (open: () => Collection | Promise<Collection>) =>
    props.onCollection(await open()),
  );
  const { handed } = props;
  if (handed) void opening.run(() => openZip(handed));
  return (
    <>
      <InstallHint />
      <UnfinishedNotice />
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
  const [handed, setHanded] = createSignal(takeHandedFile('/admin/import'));
  const [collection, setCollection] = createSignal(handed() ? undefined : waitingForSheet);
  waitingForSheet = undefined;
  if (handed() && currentImport()?.state().stage !== 'running') setCurrentImport();
  const choose = (chosen: Collection): void => {
    setHanded();
    setCollection(chosen);
  };
  return (
    <Page title={text().title} lead={text().lead} back="/admin/patterns" narrow>
      <Switch fallback={<Chooser handed={handed()} onCollection={choose} />}>
        <Match when={currentImport()} keyed>
          {(run) => <RunReport run={run} onClose={() => setCurrentImport()} />}
        </Match>
        <Match when={collection()}>
          {(chosen) => (
            <Preview
              collection={chosen()}
              onCollection={setCollection}
              onSheet={() => (waitingForSheet = chosen())}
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
