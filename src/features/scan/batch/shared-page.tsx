import Layers from 'lucide-solid/icons/layers';
import { createResource, Show, type JSX } from 'solid-js';
import { takeSharedPhotos } from '../../../offline/shared-photos';
import { libraryCounts } from '../../../store/library/patterns';
import { EmptyState } from '../../../ui/notice';
import { Page } from '../../../ui/page';
import { text as patternsText } from '../../patterns/messages';
import { TeachPhotosButton } from '../../patterns/teach-photos';
import { mayAdminister } from '../../common/session';
import { text as scanText } from '../messages';
import { BatchScreen } from './batch-page';
import { text } from './messages';

function NothingToMatch(props: { files: File[] }): JSX.Element {
  return (
    <Page title={text().sharedTitle} back="/match" narrow>
      <EmptyState
        icon={Layers}
        title={patternsText().empty}
        actions={<TeachPhotosButton variant="primary" photos={props.files} />}
      >
        {mayAdminister() ? scanText().emptyAdmin : scanText().emptyOperator}
      </EmptyState>
    </Page>
  );
}

/** Where the service worker sends the user with photos from another app. */
export default function SharedPage(): JSX.Element {
  // The library is counted once, so that teaching its first photo does not swap the screen.
  const [arrival] = createResource(() => Promise.all([takeSharedPhotos(), libraryCounts()]));
  return (
    <Show when={arrival()} keyed>
      {([files, { references }]) => (
        <Show when={references > 0 || files.length === 0} fallback={<NothingToMatch files={files} />}>
          <BatchScreen files={files} shared />
        </Show>
      )}
    </Show>
  );
}
