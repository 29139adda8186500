import { Match, Switch, type JSX } from 'solid-js';
import { listPlannedLines } from '../../../store/catalogue/planned-lines';
import { onBarcode } from '../../../ui/barcode';
import { reportProblem } from '../../common/problems';
import { createOrderEntry, type OrderEntry, type Step } from './order-entry';
import { TilesDialog } from './tiles-dialog';
import { TypedOrder } from './typed-order';

/** `replaces` is the number of the order that is open. */
function Steps(props: { entry: OrderEntry; replaces?: string }): JSX.Element {
  const { entry } = props;
  const stepOf = <Kind extends Step['is']>(kind: Kind): Extract<Step, { is: Kind }> | undefined =>
    entry.step()?.is === kind ? (entry.step() as Extract<Step, { is: Kind }>) : undefined;
  return (
    <Switch>
      <Match when={stepOf('typing')}>
        <TypedOrder
          entry={entry}
          tickets={stepOf('typing')?.tickets ?? []}
          replaces={props.replaces}
          onClose={entry.close}
        />
      </Match>
      <Match when={entry.step()}>
        <TilesDialog entry={entry} lines={stepOf('lines')?.lines} />
      </Match>
    </Switch>
  );
}

/** Offers the orders that the office has planned, or the form if there are none. */
export function OrderForm(props: { onClose: () => void }): JSX.Element {
  const entry = createOrderEntry(() => props.onClose());
  listPlannedLines()
    .then((lines) => entry.go(lines.length > 0 ? { is: 'tiles' } : { is: 'typing', tickets: [] }))
    .catch((error: unknown) => {
      reportProblem(error);
      entry.close();
    });
  return <Steps entry={entry} />;
}

/** Acts on a ticket, label or badge that is read while no dialog is open. `order` is the open one. */
export function TicketReader(props: { order: { number: string } | null }): JSX.Element {
  const entry = createOrderEntry();
  onBarcode(entry.read);
  return <Steps entry={entry} replaces={props.order?.number} />;
}
