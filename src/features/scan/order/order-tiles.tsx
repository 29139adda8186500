import { Show, type JSX } from 'solid-js';
import { formatDate, formatNumber } from '../../../i18n/format';
import { colourLabel } from '../../../pack/catalogue/colours';
import type { PlannedLine } from '../../../store/catalogue/planned-lines';
import { countOrder } from '../../../store/records/orders';
import { startOfDay } from '../../../store/records/scan-rows';
import { GrowingList } from '../../../ui/keyed';
import { createLive } from '../../common/create-live';
import { PatternThumbnail } from '../../common/stored-photos';
import { SwatchPhoto } from '../../common/swatch-photo';
import { text as orderText } from '../../records/orders/messages';
import { orderOf } from './order-entry';
import styles from './order-tiles.module.css';
import { text } from './tile-messages';

function OrderTile(props: { line: PlannedLine; onOpen: (line: PlannedLine) => void }): JSX.Element {
  const counts = createLive(() => orderOf(props.line), countOrder);
  const passed = (): number => counts()?.pass ?? 0;
  const amount = ({ quantity }: PlannedLine): string | undefined => {
    if (passed() === 0) return quantity ? text().pieces(quantity) : undefined;
    return quantity
      ? orderText().progress(passed(), quantity)
      : `${orderText().grades.pass}: ${formatNumber(passed())}`;
  };
  const due = ({ due: day }: PlannedLine): string | undefined =>
    day ? text().due(formatDate(startOfDay(day), { day: 'numeric', month: 'short' })) : undefined;
  const obstacle = ({ patternState }: PlannedLine): string | undefined =>
    patternState === 'taught' ? undefined : text().unusable[patternState];
  return (
    <button
      type="button"
      class={styles.tile}
      disabled={Boolean(obstacle(props.line))}
      onClick={() => props.onOpen(props.line)}
    >
      {/* The pattern's own picture is of some other dye, so it is grey where a colour is ordered. */}
      <Show
        when={props.line.colour?.swatch}
        fallback={
          <PatternThumbnail
            patternId={props.line.pattern.patternId}
            class={props.line.colour ? styles.grey : ''}
          />
        }
      >
        {(swatch) => <SwatchPhoto swatch={swatch()} />}
      </Show>
      <strong>{props.line.number}</strong> <span>{props.line.pattern.code}</span>{' '}
      <span>{props.line.colour && colourLabel(props.line.colour)}</span>{' '}
      <span class={styles.facts} data-complete={passed() >= (props.line.quantity ?? Infinity)}>
        <span>{amount(props.line)}</span> <span>{due(props.line)}</span>
      </span>{' '}
      <span class={styles.obstacle}>{obstacle(props.line)}</span>
    </button>
  );
}

/** A tile for each line of the planned orders. A new `query` starts at the top again. */
export function OrderTiles(props: {
  lines: PlannedLine[];
  query?: string;
  onOpen: (line: PlannedLine) => void;
}): JSX.Element {
  return (
    <GrowingList
      items={props.lines}
      keyOf={({ id }) => id}
      step={24}
      onScroll
      resetOn={props.query}
      label={text().orders}
      class={styles.tiles}
    >
      {(line) => <OrderTile line={line()} onOpen={props.onOpen} />}
    </GrowingList>
  );
}
