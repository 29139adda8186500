import { Show, type JSX } from 'solid-js';
import { deleteBareVectors, listBareVectors } from '../../store/library/bare-vectors';
import { libraryCounts } from '../../store/library/patterns';
import { ButtonLink } from '../../ui/button';
import { Notice } from '../../ui/notice';
import { Page } from '../../ui/page';
import { Loading } from '../../ui/progress';
import { ActionButton } from '../common/controls';
import { offerUndo } from '../common/create-action';
import { createLive } from '../common/create-live';
import { InstallHint } from '../settings/install/install-hint';
import { BackupCard, ExportCard } from './export-cards';
import { FolderCard } from './folder/folder-card';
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

export default function PacksPage(): JSX.Element {
  const counts = createLive(libraryCounts);
  const empty = (): boolean => counts()?.patterns === 0;
  return (
    <Page title={text().packs} lead={text().packsLead}>
      <InstallHint />
      <BareVectorsNotice />
      <Show when={counts()} fallback={<Loading />}>
        <div class="columns">
          <div class="stack">
            <ImportCard empty={empty()} />
            <Show when={!empty()}>
              <ExportCard />
            </Show>
          </div>
          <div class="stack">
            <FolderCard />
            <Show when={!empty()}>
              <BackupCard />
            </Show>
            <FollowCard />
          </div>
        </div>
      </Show>
    </Page>
  );
}
