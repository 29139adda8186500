import FolderSync from 'lucide-solid/icons/folder-sync';
import { For, Show, type JSX } from 'solid-js';
import { canKeepFolder, pickFolder } from '../../../engine/packs/folder-files';
import { readFolder, type FolderRole } from '../../../store/packs/folder';
import { Button } from '../../../ui/button';
import { Toggle } from '../../../ui/fields';
import { Card } from '../../../ui/page';
import { createAction } from '../../common/create-action';
import { createLive } from '../../common/create-live';
import { text } from './messages';
import { PublishButton, publishLight } from './publish';
import { useFolder } from './rounds';

const ROLES: FolderRole[] = ['office', 'tablet'];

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
