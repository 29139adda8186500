import ChevronRight from 'lucide-solid/icons/chevron-right';
import { createMemo, createSignal, For, Show, type JSX } from 'solid-js';
import { cssColourOf } from '../../../matching/dye';
import { closeOrderLine, listOrders, type OrderLine } from '../../../store/records/order-lines';
import { ButtonLink } from '../../../ui/button';
import { GrowingList } from '../../../ui/keyed';
import { Badge } from '../../../ui/notice';
import { Card } from '../../../ui/page';
import { ActionButton } from '../../common/controls';
import { offerUndo } from '../../common/create-action';
import { createLive } from '../../common/create-live';
import { Counts } from '../../scan/order/counts';
import { text as order } from '../../scan/order/messages';
import { OrderSummary } from '../../scan/order/order-summary';
import { logAddress } from '../log-address';
import { text as records } from '../messages';
import { ResultsButton } from '../results/results-button';
import { text } from './messages';
import styles from './office.module.css';

const FIRST_LINES = 5;
const MORE_LINES = 30;

function Swatch(props: { colour: OrderLine['colours'][number] }): JSX.Element {
  return (
    <Show when={props.colour !== 'any' && props.colour} fallback={<Badge>{records().anyColour}</Badge>}>
      {(dye) => (
        <span
          class={styles.swatch}
          role="img"
          aria-label={records().orderColour}
          style={{ background: cssColourOf(dye()) }}
        />
      )}
    </Show>
  );
}

function Line(props: { line: OrderLine; onOpen: () => void }): JSX.Element {
  const extra = (): number => props.line.counts.pass - (props.line.quantity ?? Infinity);
  return (
    <button type="button" class={styles.line} onClick={() => props.onOpen()}>
      <span class="stack-tight">
        <strong class="truncate">{records().orderFor(props.line.number, props.line.pattern.code)}</strong>
        <span class="row small">
          <For each={props.line.colours}>{(colour) => <Swatch colour={colour} />}</For>
          <Show when={props.line.quantity}>
            {(ordered) => <span>{text().passedOf(props.line.counts.pass, ordered())}</span>}
          </Show>
          <Show when={extra() > 0}>
            <Badge tone="warn">{order().extra(extra())}</Badge>
          </Show>
          <Show when={props.line.isOpen || props.line.closedAt}>
            <Badge tone={props.line.isOpen ? 'accent' : 'neutral'}>
              {props.line.isOpen ? text().open : text().closed}
            </Badge>
          </Show>
        </span>
      </span>
      <Counts counts={props.line.counts} final>
        <ChevronRight size={20} aria-hidden="true" />
      </Counts>
    </button>
  );
}

/** Whole orders over all tablets, whatever period or device the charts below show. */
export function OrdersCard(): JSX.Element {
  const lines = createLive(listOrders);
  const [chosenKey, setChosenKey] = createSignal<string>();
  const chosen = createMemo(() => lines()?.find(({ key }) => key === chosenKey()));
  const close = async (line: OrderLine): Promise<void> => {
    offerUndo(order().closed(line.number), await closeOrderLine(line));
    setChosenKey();
  };
  return (
    <Card title={text().orders} actions={<ResultsButton />}>
      <Show when={lines()?.length !== 0} fallback={<p class="muted">{text().noOrders}</p>}>
        <GrowingList items={lines() ?? []} keyOf={({ key }) => key} first={FIRST_LINES} step={MORE_LINES}>
          {(line) => <Line line={line()} onOpen={() => setChosenKey(line().key)} />}
        </GrowingList>
      </Show>
      <Show when={chosen()}>
        {(line) => (
          <OrderSummary order={line()} counts={line().counts} onClose={() => setChosenKey()}>
            <ButtonLink href={logAddress({ order: line().number })}>{records().log}</ButtonLink>
            <Show when={line().isOpen}>
              <ActionButton run={() => close(line())}>{order().close}</ActionButton>
            </Show>
          </OrderSummary>
        )}
      </Show>
    </Card>
  );
}
