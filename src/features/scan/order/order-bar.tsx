import Undo from 'lucide-solid/icons/undo-2';
import { createSignal, Show, type JSX } from 'solid-js';
import type { GradeCounts } from '../../../pack/grade';
import { closeOrder, openOrder, undoLastPiece } from '../../../store/records/orders';
import { Notice } from '../../../ui/notice';
import { showToast } from '../../../ui/toast';
import { ActionButton } from '../../common/controls';
import { offerUndo } from '../../common/create-action';
import { text as common } from '../../common/messages';
import { reportProblem } from '../../common/problems';
import { PatternThumbnail } from '../../common/stored-photos';
import { Counts } from './counts';
import { text } from './messages';
import type { OpenOrder } from './open-order';
import { ColourButton } from './order-colour';
import { OrderSummary } from './order-summary';
import styles from './order.module.css';

/** The open order and its count. A tap on it leads to the summary, where it is closed. */
export function OrderBar(props: { order: OpenOrder; counts: GradeCounts }): JSX.Element {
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
        <span class="grow">
          <span class="muted small truncate">{text().named(props.order.number)}</span>{' '}
          <strong class="truncate">{props.order.pattern.code}</strong>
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
        <ColourButton colour={props.order.colour} />
        <ActionButton class={styles.undo} icon={Undo} aria-label={text().undo} run={undo}>
          {common().undo}
        </ActionButton>
      </Counts>
      <Show when={props.order.orphaned}>
        <Notice tone="bad">{text().orphaned}</Notice>
      </Show>
      <Show when={summing()}>
        <OrderSummary order={props.order} counts={props.counts} onClose={() => setSumming(false)}>
          <ActionButton variant="primary" run={close}>
            {text().close}
          </ActionButton>
        </OrderSummary>
      </Show>
    </div>
  );
}
