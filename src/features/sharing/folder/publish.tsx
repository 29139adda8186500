import Upload from 'lucide-solid/icons/upload';
import { Show, type JSX } from 'solid-js';
import { packs } from '../../../engine/packs/bridge';
import { askForFolder, inFolder, writeWhole } from '../../../engine/packs/folder-files';
import { noteBackup } from '../../../store/library/backups';
import { libraryCounts } from '../../../store/library/patterns';
import { isPublished, libraryStamp, noteHandled, readFolder } from '../../../store/packs/folder';
import { LIBRARY_FILE } from '../../../store/packs/following';
import { definePreference } from '../../../store/preferences';
import { showToast } from '../../../ui/toast';
import { ActionButton } from '../../common/controls';
import { createLive } from '../../common/create-live';
import { text } from './messages';

export const publishLight = definePreference('publish-light', false, { adminOnly: true });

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
