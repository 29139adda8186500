import Cpu from 'lucide-solid/icons/cpu';
import { Show, type JSX } from 'solid-js';
import { canKeepFolder } from '../../engine/packs/folder-files';
import { deleteBareVectors, listBareVectors } from '../../store/library/bare-vectors';
import { libraryCounts } from '../../store/library/patterns';
import { followedPack } from '../../store/packs/following';
import { ButtonLink } from '../../ui/button';
import { Notice } from '../../ui/notice';
import { Card, Disclosure, Page } from '../../ui/page';
import { Loading } from '../../ui/progress';
import { ActionButton } from '../common/controls';
import { offerUndo } from '../common/create-action';
import { createLive } from '../common/create-live';
import { InstallHint } from '../common/install-hint';
import { BackupCard, ExportCard } from './export-cards';
import { FolderCard, PublishKindCard } from './folder/folder-card';
import { FollowCard } from './follow-card';
import { ImportCard } from './import-card';
import { text as importText } from './import-messages';
import { text } from './messages';

/** Says what a pattern_database.json still lacks, for as long as it does. */
function BareVectorsNotice(): JSX.Element {
  const bare = createLive(listBareVectors);
  const remove = async (): Promise<void> => offerUndo(importText().vectorsDeleted, await deleteBareVectors());
  const actions = (
    <>
      <ButtonLink href="/admin/import">{importText().importPhotos}</ButtonLink>
      <ButtonLink href="/admin/models">{importText().loadModel}</ButtonLink>
      <ActionButton variant="quiet" run={remove}>
        {importText().deleteVectors}
      </ActionButton>
    </>
  );
  return (
    <Show when={bare()?.length}>
      {(count) => (
        <Notice tone="warn" title={importText().bareCount(count())} actions={actions}>
          <p>{importText().bareVectors}</p>
        </Notice>
      )}
    </Show>
  );
}

function ModelsCard(): JSX.Element {
  return (
    <Card title={text().modelsTitle} lead={text().modelsLead}>
      <ButtonLink href="/admin/models" icon={Cpu}>
        {text().models}
      </ButtonLink>
    </Card>
  );
}

export default function PacksPage(): JSX.Element {
  const counts = createLive(libraryCounts);
  const following = createLive(followedPack.read);
  const empty = (): boolean => counts()?.patterns === 0;
  // Where a browser cannot keep a folder, as on an iPad, following a host is the usual way.
  const isFollowingUsual = (): boolean => Boolean(following()) || !canKeepFolder();
  return (
    <Page title={text().packs} narrow>
      <InstallHint />
      <BareVectorsNotice />
      <Show when={counts() && following() !== undefined} fallback={<Loading />}>
        <ImportCard empty={empty()} />
        <Show when={!empty()}>
          <BackupCard />
        </Show>
        <FolderCard />
        <Show when={isFollowingUsual()}>
          <FollowCard />
        </Show>
        <Disclosure summary={text().advanced}>
          <div class="stack">
            <Show when={!empty()}>
              <ExportCard />
            </Show>
            <PublishKindCard />
            <Show when={!isFollowingUsual()}>
              <FollowCard />
            </Show>
            <ModelsCard />
          </div>
        </Disclosure>
      </Show>
    </Page>
  );
}
