import { createSignal, onCleanup, Show, type JSX } from 'solid-js';
import { requireOperator } from '../../store/accounts/access';
import { isClosedByOffice, overruleClosing } from '../../store/packs/closed-orders';
import { changeOrder, openOrder, readOrder, type Order } from '../../store/records/orders';
import { watch } from '../../store/watch';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { ActionButton } from '../common/controls';
import { reportProblem } from '../common/problems';
import { text } from './follow-messages';

const [stopped, setStopped] = createSignal<Order>();

/** Nobody counts while nobody is signed in, and the query runs again when somebody does. */
async function orderToStop(): Promise<Order | null> {
  const order = await readOrder();
  if (!order || !(await isClosedByOffice(order))) return null;
  return requireOperator().then(
    () => order,
    () => null,
  );
}

/** Closes this device's order as soon as the library says that the office has, however it was opened. */
export function stopClosedOrders(): void {
  const stop = (order: Order): Promise<unknown> =>
    // The worker may have opened another one since the query ran.
    changeOrder(async (open) =>
      open?.number === order.number && open.line === order.line ? null : open,
    ).then(() => setStopped(order));
  onCleanup(
    watch(orderToStop, {
      next: (order) => void (order && stop(order).catch(reportProblem)),
      // A failing database has its own banner.
      error: () => undefined,
    }),
  );
}

/** In the worker's way, since pieces that are checked from now on count towards nothing. */
export function ClosedOrderDialog(): JSX.Element {
  const close = (): void => void setStopped();
  const goOn = async (order: Order): Promise<void> => {
    await overruleClosing(order);
    await openOrder(order);
    close();
  };
  const actions = (order: Order): JSX.Element => (
    <>
      <ActionButton variant="quiet" run={() => goOn(order)}>
        {text().countAnyway}
      </ActionButton>
      <Button large variant="primary" onClick={close}>
        {text().understood}
      </Button>
    </>
  );
  return (
    <Show when={stopped()} keyed>
      {(order) => (
        <Dialog title={text().orderClosed(order.number)} onClose={close} actions={actions(order)}>
          <p>{text().orderClosedHint}</p>
        </Dialog>
      )}
    </Show>
  );
}
