import FolderSync from 'lucide-solid/icons/folder-sync';
import Upload from 'lucide-solid/icons/upload';
import { For, Show, type JSX } from 'solid-js';
import { packs } from '../../../engine/packs/bridge';
import {
  askForFolder,
  canKeepFolder,
  inFolder,
  pickFolder,
  writeWhole,
} from '../../../engine/packs/folder-files';
import { noteBackup } from '../../../store/library/backups';
import { libraryCounts } from '../../../store/library/patterns';
import {
  isPublished,
  libraryStamp,
  noteHandled,
  readFolder,
  type FolderRole,
} from '../../../store/packs/folder';
import { LIBRARY_FILE } from '../../../store/packs/following';
import { definePreference } from '../../../store/preferences';
import { Button } from '../../../ui/button';
import { Toggle } from '../../../ui/fields';
import { Card } from '../../../ui/page';
import { showToast } from '../../../ui/toast';
import { ActionButton } from '../../common/controls';
import { createAction } from '../../common/create-action';
import { createLive } from '../../common/create-live';
import { text } from './messages';
import { useFolder } from './rounds';

const ROLES: FolderRole[] = ['office', 'tablet'];

const publishLight = definePreference('publish-light', false, { adminOnly: true });

async function publish(folder: FileSystemDirectoryHandle): Promise<void> {
  await askForFolder(folder);
  await inFolder(folder, async () => {
    const stamp = await libraryStamp();
    const { file, backupOf } = await packs.export({ kind: (await publishLight.read()) ? 'light' : 'full' });
    await writeWhole(folder, LIBRARY_FILE, file);
    await noteHandled(LIBRARY_FILE, stamp);
    if (backupOf !== null) await noteBackup(backupOf);
  });
  showToast(text().published(folder.name));
}

/** Only at the office, where it stands out while the tablets lack something. It goes on if the screen is left. */
export function PublishButton(): JSX.Element {
  const office = createLive(async () => {
    const folder = await readFolder();
    // An empty library would wipe the tablets that keep an exact copy.
    if (folder?.role !== 'office' || (await libraryCounts()).patterns === 0) return null;
    return { ...folder, isCurrent: await isPublished() };
  });

  return (
    <Show when={office()}>
      {(known) => (
        <ActionButton
          icon={Upload}
          variant={known().isCurrent ? 'secondary' : 'primary'}
          title={text().publishHelp}
          run={() => publish(known().handle)}
        >
          {known().isCurrent ? text().publishAgain : text().publish}
        </ActionButton>
      )}
    </Show>
  );
}

export function FolderCard(): JSX.Element {
  const folder = createLive(readFolder);
  const light = createLive(publishLight.read);
  const setLight = createAction(publishLight.write);
  const choose = createAction(async (role?: FolderRole) =>
    useFolder(role ? { role, handle: await pickFolder() } : null),
  );
  const choices = (): JSX.Element => (
    <For each={ROLES}>
      {(role) => (
        <Button icon={FolderSync} disabled={choose.pending()} onClick={() => void choose.run(role)}>
          {text().choose[role]}
        </Button>
      )}
    </For>
  );
  return (
    <Show when={canKeepFolder() && folder() !== undefined}>
      <Card title={text().title} lead={text().lead}>
        <Show when={folder()} fallback={choices()}>
          {(kept) => (
            <>
              <p>
                {text().kept[kept().role](kept().handle.name)}{' '}
                {kept().role === 'office' && text().publishHelp}
              </p>
              <Show when={kept().role === 'office'}>
                <Toggle
                  label={text().light}
                  value={light() ?? false}
                  onValue={(on) => void setLight.run(on)}
                />
              </Show>
              <div class="row">
                <PublishButton />
                <Button variant="quiet" busy={choose.pending()} onClick={() => void choose.run()}>
                  {text().forget}
                </Button>
              </div>
            </>
          )}
        </Show>
      </Card>
    </Show>
  );
}
