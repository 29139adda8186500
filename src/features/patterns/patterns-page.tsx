import FolderInput from 'lucide-solid/icons/folder-input';
import LayoutGrid from 'lucide-solid/icons/layout-grid';
import { Match, Show, Switch, type JSX } from 'solid-js';
import { listPatterns } from '../../store/library/patterns';
import { ButtonLink } from '../../ui/button';
import { EmptyState } from '../../ui/notice';
import { Card, Page } from '../../ui/page';
import { Loading } from '../../ui/progress';
import { createLive } from '../common/create-live';
import { DemoButton, RemoveDemoButton } from '../demo/demo-buttons';
import { text as demoText } from '../demo/messages';
import { text } from './messages';
import { NewPatternButton } from './pattern-form';
import { PatternGrid } from './pattern-grid';

export default function PatternsPage(): JSX.Element {
  const patterns = createLive(listPatterns);

  const actions = (
    <>
      <NewPatternButton variant="primary">{text().newPattern}</NewPatternButton>
      <ButtonLink href="/admin/import" icon={FolderInput}>
        {text().importPhotos}
      </ButtonLink>
    </>
  );
  return (
    <Page title={text().patterns} actions={actions}>
      <Switch fallback={<Loading />}>
        <Match when={patterns()?.length === 0}>
          <EmptyState
            icon={LayoutGrid}
            title={text().empty}
            actions={
              <ButtonLink href="/admin/packs" variant="quiet">
                {text().openPack}
              </ButtonLink>
            }
          >
            {text().emptyForAdmin}
          </EmptyState>
          <Card title={demoText().offer} lead={demoText().offerLead}>
            <DemoButton />
          </Card>
        </Match>
        <Match when={patterns()}>
          {(all) => (
            <PatternGrid patterns={all()} library="/admin/patterns">
              <Show when={all().some(({ demo }) => demo)}>
                <RemoveDemoButton />
              </Show>
            </PatternGrid>
          )}
        </Match>
      </Switch>
    </Page>
  );
}
