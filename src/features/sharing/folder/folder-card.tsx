import FolderSync from 'lucide-solid/icons/folder-sync';
import Upload from 'lucide-solid/icons/upload';
import { For, Show, type JSX } from 'solid-js';
import { canKeepFolder, pickFolder } from '../../../engine/packs/folder-files';
import { formatDateTime } from '../../../i18n/format';
import { libraryCounts } from '../../../store/library/patterns';
import { readFolder, type FolderRole } from '../../../store/packs/folder';
import { editionName } from '../../../store/packs/following';
import { isPublished, publishLight, readPublication } from '../../../store/packs/publication';
import { Button } from '../../../ui/button';
import { Toggle } from '../../../ui/fields';
import { Notice } from '../../../ui/notice';
import { Card } from '../../../ui/page';
import { ActionButton } from '../../common/controls';
import { createAction } from '../../common/create-action';
import { createLive } from '../../common/create-live';
import { text } from './messages';
import { mismatch, publish } from './publishing';
import { useFolder } from './rounds';

const ROLES: FolderRole[] = ['office', 'tablet'];

/** Only at the office, where it stands out while the tablets lack something. It goes on if the screen is left. */
export function PublishButton(): JSX.Element {
  const office = createLive(async () => {
    const folder = await readFolder();
    // An empty library would wipe the tablets that keep an exact copy.
    if (folder?.role !== 'office' || (await libraryCounts()).patterns === 0) return null;
    return { ...folder, isPublished: await isPublished() };
  });
  const isCurrent = (): boolean => Boolean(office()?.isPublished) && !mismatch();

  return (
    <Show when={office()}>
      {(known) => (
        <ActionButton
          icon={Upload}
          variant={isCurrent() ? 'secondary' : 'primary'}
          title={text().publishHelp}
          run={() => publish(known().handle)}
        >
          {isCurrent() ? text().publishAgain : text().publish}
        </ActionButton>
      )}
    </Show>
  );
}

function PublishedEdition(): JSX.Element {
  const published = createLive(readPublication);
  const isCurrent = createLive(isPublished);
  return (
    <Show when={!mismatch() && published()}>
      {(edition) => (
        <Notice tone={isCurrent() ? 'good' : 'warn'} title={text().edition(editionName(edition()))}>
          <p>{text().publishedAt(formatDateTime(edition().at))}</p>
          <Show when={isCurrent() === false}>
            <p>{text().changedSince}</p>
          </Show>
        </Notice>
      )}
    </Show>
  );
}

/** The kind of pack that Publish writes. Only at the office. */
export function PublishKindCard(): JSX.Element {
  const folder = createLive(readFolder);
  const light = createLive(publishLight.read);
  const setLight = createAction(publishLight.write);
  return (
    <Show when={folder()?.role === 'office'}>
      <Card>
        <Toggle label={text().light} value={light() ?? false} onValue={(on) => void setLight.run(on)} />
      </Card>
    </Show>
  );
}

export function FolderCard(): JSX.Element {
  const folder = createLive(readFolder);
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
                <PublishedEdition />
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
