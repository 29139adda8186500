import { useNavigate } from '@solidjs/router';
import Layers from 'lucide-solid/icons/layers';
import Plus from 'lucide-solid/icons/plus';
import { createSignal, Match, Show, Switch, type JSX } from 'solid-js';
import { libraryCounts } from '../../store/patterns';
import { Button, ButtonLink } from '../../ui/button';
import { EmptyState } from '../../ui/notice';
import { Page } from '../../ui/page';
import { Loading } from '../../ui/progress';
import { mayAdminister } from '../accounts/session';
import { createLive } from '../common/create-live';
import { DemoOffer } from '../demo/demo-offer';
import { addingDemo } from '../demo/demo-state';
import { teachingAddress } from '../patterns/addresses';
import { NewPatternDialog } from '../patterns/pattern-form';
import { text } from './messages';

function TeachFirstButton(): JSX.Element {
  const navigate = useNavigate();
  const [naming, setNaming] = createSignal(false);
  return (
    <>
      <Button variant="primary" icon={Plus} onClick={() => setNaming(true)}>
        {text().teachFirst}
      </Button>
      <Show when={naming()}>
        <NewPatternDialog
          onPattern={(id) => navigate(teachingAddress(id))}
          onClose={() => setNaming(false)}
        />
      </Show>
    </>
  );
}

/** Shows its children, and so asks for the camera, only once there is something to recognise. */
export function NeedsLibrary(props: { children: JSX.Element }): JSX.Element {
  const counts = createLive(libraryCounts);
  return (
    <Switch fallback={<Loading />}>
      <Match when={counts()?.references && !addingDemo.pending()}>{props.children}</Match>
      <Match when={counts()}>
        <Page title={text().scan} narrow>
          <EmptyState
            icon={Layers}
            title={text().empty}
            actions={
              <Show when={mayAdminister()}>
                <TeachFirstButton />
                <ButtonLink href="/admin/packs">{text().importPack}</ButtonLink>
              </Show>
            }
          >
            {mayAdminister() ? text().emptyAdmin : text().emptyOperator}
          </EmptyState>
          <DemoOffer />
        </Page>
      </Match>
    </Switch>
  );
}
