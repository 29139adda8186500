import ChevronRight from 'lucide-solid/icons/chevron-right';
import { createMemo, createSignal, For, Show, type JSX } from 'solid-js';
import { formatList } from '../../../i18n/format';
import { cssColourOf } from '../../../matching/dye';
import { codeKey } from '../../../pack/code';
import { closeOrderLine, listOrders, type OrderLine } from '../../../store/records/order-lines';
import { startOfDay } from '../../../store/records/scan-rows';
import { ButtonLink } from '../../../ui/button';
import { TextField } from '../../../ui/fields';
import { GrowingList } from '../../../ui/keyed';
import { Badge, Notice } from '../../../ui/notice';
import { Card } from '../../../ui/page';
import { ActionButton } from '../../common/controls';
import { offerUndo } from '../../common/create-action';
import { createLive } from '../../common/create-live';
import { Counts } from '../orders/counts';
import { text as order } from '../orders/messages';
import { OrderSummary } from '../orders/order-summary';
import { logAddress } from '../log-address';
import { text as records } from '../messages';
import { ResultsButton } from '../results/results-button';
import { text } from './messages';
import styles from './office.module.css';

const FIRST_LINES = 5;
const MORE_LINES = 30;
/** So long after its last piece, a closed order's two colours are still news. Set by hand. */
const WARNING_DAYS = 7;

function titleOf({ number, pattern, colourCode }: OrderLine): string {
  return records().orderFor(number, [pattern.code, colourCode].filter(Boolean).join(' · '));
}

/** Above the list, since the order may be far down in it. */
function ColourWarning(props: { lines: OrderLine[] }): JSX.Element {
  const isNews = ({ isOpen, lastDay }: OrderLine): boolean =>
    isOpen || Date.now() < startOfDay(lastDay, WARNING_DAYS);
  const numbers = (): string[] => [
    ...new Set(props.lines.filter((line) => line.coloursDiffer && isNews(line)).map(({ number }) => number)),
  ];
  return (
    <Show when={numbers().length > 0}>
      <Notice tone="warn" title={text().twoColoursIn(formatList(numbers()))}>
        <p>{text().twoColoursHelp}</p>
      </Notice>
    </Show>
  );
}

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
        <strong class="truncate">{titleOf(props.line)}</strong>
        <span class="row small">
          <For each={props.line.colours}>{(colour) => <Swatch colour={colour} />}</For>
          <Show when={props.line.coloursDiffer}>
            <Badge tone="warn">{text().twoColours}</Badge>
          </Show>
          <Show when={props.line.quantity}>
            {(ordered) => <span>{text().passedOf(props.line.counts.pass, ordered())}</span>}
          </Show>
          <Show when={extra() > 0}>
            <Badge tone="warn">{order().extra(extra())}</Badge>
          </Show>
          <Show when={props.line.overridden}>{(count) => <Badge>{text().overridden(count())}</Badge>}</Show>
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
  const [search, setSearch] = createSignal('');
  const found = createMemo(() => {
    const wanted = codeKey(search());
    return (lines() ?? []).filter(
      ({ number, pattern }) =>
        !wanted || [number, pattern.code].some((name) => codeKey(name).includes(wanted)),
    );
  });
  const close = async (line: OrderLine): Promise<void> => {
    offerUndo(text().closedAtOffice(line.number), await closeOrderLine(line));
    setChosenKey();
  };
  return (
    <Card title={text().orders} actions={<ResultsButton />}>
      <Show when={lines()?.length !== 0} fallback={<p class="muted">{text().noOrders}</p>}>
        <ColourWarning lines={lines() ?? []} />
        <Show when={(lines()?.length ?? 0) > FIRST_LINES || search()}>
          <TextField
            label={text().findOrder}
            type="search"
            autocomplete="off"
            value={search()}
            onValue={setSearch}
          />
        </Show>
        <Show when={search() && found().length === 0}>
          <p class="muted">{text().noneFound}</p>
        </Show>
        <GrowingList items={found()} keyOf={({ key }) => key} first={FIRST_LINES} step={MORE_LINES}>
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
