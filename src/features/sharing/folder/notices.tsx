import { Show, type JSX } from 'solid-js';
import { Button } from '../../../ui/button';
import { Notice } from '../../../ui/notice';
import { ActionButton, ProblemNotice } from '../../common/controls';
import { useRoute } from '../../common/route';
import { mayAdminister } from '../../common/session';
import { text as sharingText } from '../messages';
import { PublishButton } from './folder-card';
import { text } from './messages';
import { mismatch, setWasMended, wasMended } from './publishing';
import { folderProblem, reconnect } from './rounds';

const ROUTES_WITH_PUBLISH = ['/admin', '/admin/feedback', '/admin/packs'];

/** For whoever stands at the device. */
export function FolderNotice(): JSX.Element {
  const route = useRoute();
  return (
    <>
      <ProblemNotice
        of={folderProblem()}
        tone="warn"
        actions={<ActionButton run={reconnect}>{text().reconnect}</ActionButton>}
      />
      <Show when={mismatch()}>
        {(found) => (
          <Notice
            tone="warn"
            title={text().notPublished}
            {...(mayAdminister() && !ROUTES_WITH_PUBLISH.includes(route()) && { actions: <PublishButton /> })}
          >
            <p>{text().mismatches[found()]}</p>
          </Notice>
        )}
      </Show>
      <Show when={wasMended() && !mismatch()}>
        <Notice actions={<Button onClick={() => setWasMended(false)}>{sharingText().dismiss}</Button>}>
          <p>{text().mended}</p>
        </Notice>
      </Show>
    </>
  );
}
