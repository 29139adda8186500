import Layers from 'lucide-solid/icons/layers';
import { Match, Switch, type JSX } from 'solid-js';
import { libraryCounts } from '../../store/library/patterns';
import { EmptyState } from '../../ui/notice';
import { Page } from '../../ui/page';
import { Loading } from '../../ui/progress';
import { createLive } from '../common/create-live';
import { addingDemo } from '../demo/add-demo';
import { Welcome } from './welcome';
import { text as patternsText } from '../patterns/messages';
import { mayAdminister } from '../common/session';
import { text } from './messages';

/** Shows its children, and so asks for the camera, only once there is something to recognise. */
export function NeedsLibrary(props: { children: JSX.Element }): JSX.Element {
  const counts = createLive(libraryCounts);
  return (
    <Switch fallback={<Loading />}>
      <Match when={counts()?.references && !addingDemo.pending()}>{props.children}</Match>
      <Match when={counts() && mayAdminister()}>
        <Welcome />
      </Match>
      <Match when={counts()}>
        <Page title={text().scan} narrow>
          <EmptyState icon={Layers} title={patternsText().empty}>
            {text().emptyOperator}
          </EmptyState>
        </Page>
      </Match>
    </Switch>
  );
}
