import Palette from 'lucide-solid/icons/palette';
import Undo from 'lucide-solid/icons/undo-2';
import { createSignal, Show, type JSX } from 'solid-js';
import type { OrderColour } from '../../../common/dye';
import { cssColourOf } from '../../../matching/dye';
import type { GradeCounts } from '../../../pack/grade';
import {
  closeOrder,
  openOrder,
  setOrderColour,
  undoLastPiece,
  type Order,
} from '../../../store/records/orders';
import { Dialog } from '../../../ui/dialog';
import { Notice } from '../../../ui/notice';
import { showToast } from '../../../ui/toast';
import { ActionButton } from '../../common/controls';
import { offerUndo } from '../../common/create-action';
import { text as common } from '../../common/messages';
import { reportProblem } from '../../common/problems';
import { PatternThumbnail, ScanThumbnail } from '../../common/stored-photos';
import { text as resultText } from '../result/messages';
import { Counts } from './counts';
import { text } from './messages';
import type { OpenOrder } from './open-order';
import { OrderSummary } from './order-summary';
import styles from './order.module.css';

/** Shows the order's colour, and lets the worker reset it or allow any. */
function ColourButton(props: { colour: Order['colour'] }): JSX.Element {
  const [open, setOpen] = createSignal(false);
  const sample = (): OrderColour | undefined => (props.colour === 'any' ? undefined : props.colour);
  const kind = (): 'set' | 'any' | 'unset' => (sample() ? 'set' : props.colour ? 'any' : 'unset');
  const choose = (colour?: 'any'): Promise<boolean> => setOrderColour(colour).then(() => setOpen(false));
  return (
    <>
      <button
        type="button"
        class={styles.colour}
        aria-label={text().colourIs[kind()]}
        onClick={() => setOpen(true)}
      >
        <Show when={sample()} fallback={<Palette size={22} aria-hidden="true" />}>
          {(dye) => <i style={{ background: cssColourOf(dye()) }} />}
        </Show>
        {kind() === 'any' ? text().any : text().colour}
      </button>
      <Show when={open()}>
        <Dialog title={text().colourIs[kind()]} onClose={() => setOpen(false)}>
          <div class="row">
            <Show when={sample()}>
              {(dye) => <ScanThumbnail scanId={dye().scanId} alt={resultText().ordersColour} size={96} />}
            </Show>
            <p class="grow">{text().colourHelp[kind()]}</p>
          </div>
          {kind() !== 'unset' && (
            <ActionButton large run={choose}>
              {text().resetColour}
            </ActionButton>
          )}
          {kind() !== 'any' && (
            <ActionButton large run={() => choose('any')}>
              {text().allowAny}
            </ActionButton>
          )}
        </Dialog>
      </Show>
    </>
  );
}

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
