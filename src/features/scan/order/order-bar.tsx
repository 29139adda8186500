import Undo from 'lucide-solid/icons/undo-2';
import { createSignal, Show, type JSX } from 'solid-js';
import type { GradeCounts } from '../../../pack/grade';
import type { Scan } from '../../../piece/types';
import { closeOrder, openOrder, undoLastPiece } from '../../../store/records/orders';
import { Notice } from '../../../ui/notice';
import { showToast } from '../../../ui/toast';
import { ActionButton } from '../../common/controls';
import { offerUndo } from '../../common/create-action';
import { text as common } from '../../common/messages';
import { reportProblem } from '../../common/problems';
import { PatternThumbnail } from '../../common/stored-photos';
import { WorkingButton } from '../../people/working-button';
import { ApprovedButton } from '../approval/approved-button';
import { Counts } from '../../records/orders/counts';
import countStyles from '../../records/orders/counts.module.css';
import { text } from '../../records/orders/messages';
import { OrderSummary } from '../../records/orders/order-summary';
import styles from './order.module.css';
import type { OpenOrder } from './read-open-order';

interface OrderBarProps {
  order: OpenOrder;
  counts: GradeCounts;
  /** The answer on the screen. */
  last: Scan | undefined;
}

/** The open order and its count. A tap on it leads to the summary, where it is closed. */
export function OrderBar(props: OrderBarProps): JSX.Element {
  const [summing, setSumming] = createSignal(false);
  const passed = (): number => props.counts.pass;
  const undo = async (): Promise<void> => {
    const undone = await undoLastPiece(props.order);
    if (!undone) return showToast(text().nothingToUndo);
    const run = (): void => void undone.redo().catch(reportProblem);
    showToast(text().undone, { action: { label: text().redo, run } });
  };
  const close = async (): Promise<void> => {
    const { order } = props;
    await closeOrder();
    offerUndo(text().closed(order.number), () => openOrder(order));
  };
  return (
    <div class={styles.bar}>
      <button type="button" class={styles.order} onClick={() => setSumming(true)}>
        <PatternThumbnail patternId={props.order.patternId} size={40} />
        <span class={styles.names}>
          <span class="muted small">{text().named(props.order.number)}</span>{' '}
          <strong>{[props.order.pattern.code, props.order.colourCode].filter(Boolean).join(' · ')}</strong>
        </span>{' '}
        <Show when={props.order.quantity}>
          {(quantity) => (
            <span class={styles.progress} data-complete={passed() >= quantity()}>
              {text().progress(Math.min(passed(), quantity()), quantity())}{' '}
              <small hidden={passed() < quantity()}>
                {passed() > quantity() ? text().extra(passed() - quantity()) : text().complete}
              </small>
              <i style={{ '--done': Math.min(1, passed() / quantity()) }} />
            </span>
          )}
        </Show>{' '}
        <span class={styles.summary}>{text().summary}</span>
      </button>
      <Counts counts={props.counts}>
        <ApprovedButton order={props.order} last={props.last} />
        <ActionButton class={countStyles.undo} icon={Undo} aria-label={text().undo} run={undo}>
          {common().undo}
        </ActionButton>
      </Counts>
      <Show when={props.order.orphaned}>
        <Notice tone="bad">{text().orphaned}</Notice>
      </Show>
      <Show when={summing()}>
        <OrderSummary order={props.order} counts={props.counts} onClose={() => setSumming(false)}>
          <WorkingButton />
          <ActionButton variant="primary" run={close}>
            {text().close}
          </ActionButton>
        </OrderSummary>
      </Show>
    </div>
  );
}
