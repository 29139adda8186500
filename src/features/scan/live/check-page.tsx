import ClipboardCheck from 'lucide-solid/icons/clipboard-check';
import { createSignal, Match, Show, Switch, type JSX } from 'solid-js';
import type { PatternSummary } from '../../../store/patterns';
import { definePreference } from '../../../store/preferences';
import { Card } from '../../../ui/page';
import { PatternPicker } from '../../patterns/pattern-picker';
import { createRemembered } from '../create-remembered';
import { countIn, NO_PIECES, type Tally } from '../grade';
import { text as scanText } from '../messages';
import { NeedsLibrary } from '../needs-library';
import { createOnOrder, OrderButton, OrderPicker, TallyBar } from '../order';
import { Idle, Workspace } from '../workspace';
import { LiveScreen } from './live-screen';
import { text } from './messages';

interface Order {
  patternId: string | null;
  tally: Tally;
}

const orderPreference = definePreference<Order>('check', { patternId: null, tally: NO_PIECES });

function CheckScreen(props: { order: Order; onChange: (changes: Partial<Order>) => void }): JSX.Element {
  const onOrder = createOnOrder(() => props.order.patternId);
  const [picking, setPicking] = createSignal(false);
  const pick = ({ id }: PatternSummary): void => {
    if (id !== props.order.patternId) props.onChange({ patternId: id, tally: NO_PIECES });
  };
  return (
    <Switch>
      <Match when={onOrder()}>
        {(pattern) => (
          <>
            <LiveScreen
              title={text().checkTitle}
              onOrder={pattern()}
              onGrade={(grade) => props.onChange({ tally: countIn(props.order.tally, grade) })}
            >
              <TallyBar tally={props.order.tally} onTally={(tally) => props.onChange({ tally })} />
              <OrderButton pattern={pattern()} onPress={() => setPicking(true)} />
            </LiveScreen>
            <Show when={picking()}>
              <OrderPicker onPick={pick} onClose={() => setPicking(false)} />
            </Show>
          </>
        )}
      </Match>
      <Match when={onOrder() === null}>
        <Workspace
          title={text().checkTitle}
          camera={
            <Card title={scanText().choosePattern}>
              <PatternPicker onPick={pick} />
            </Card>
          }
        >
          <Idle icon={ClipboardCheck} title={text().checkTitle} help={text().checkHelp} />
        </Workspace>
      </Match>
    </Switch>
  );
}

export default function CheckPage(): JSX.Element {
  const [order, change] = createRemembered(orderPreference);
  return (
    <NeedsLibrary>
      <Show when={order()}>{(current) => <CheckScreen order={current()} onChange={change} />}</Show>
    </NeedsLibrary>
  );
}
