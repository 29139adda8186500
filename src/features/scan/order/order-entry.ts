import { createSignal } from 'solid-js';
import { createSerialQueue } from '../../../common/serial-queue';
import { codeKey } from '../../../pack/code';
import { findPlannedLines, type PlannedLine } from '../../../store/catalogue/planned-lines';
import { openOrder, readOrder, type Order } from '../../../store/records/orders';
import type { Barcode } from '../../../ui/reader-keys';
import { showToast } from '../../../ui/toast';
import { createAction } from '../../common/create-action';
import { readBadge } from '../../people/read-badge';
import { text as orderText } from '../../records/orders/messages';
import { text } from './tile-messages';

/** Every open order as tiles; the lines of one ticket; or the form, with the barcodes that led there. */
export type Step =
  { is: 'tiles' } | { is: 'lines'; lines: PlannedLine[] } | { is: 'typing'; tickets: Barcode[] };

export interface OrderEntry {
  step: () => Step | undefined;
  go: (step: Step) => void;
  close: () => void;
  openLine: (line: PlannedLine) => void;
  /** Acts on a planned order's ticket or on a badge. False for any other barcode. */
  actOn: (barcode: Barcode) => Promise<boolean>;
  /** The same, and any other barcode goes to the form. */
  read: (barcode: Barcode) => void;
}

export function orderOf({ id, number, pattern, quantity, colour }: PlannedLine): Order {
  return { number, pattern, quantity, line: id, colourCode: colour?.code };
}

/** The ways to an open order. `onClose` is called when one is open, or the worker gives up. */
export function createOrderEntry(onClose?: () => void): OrderEntry {
  const [step, setStep] = createSignal<Step>();
  function close(): void {
    setStep();
    onClose?.();
  }

  async function openLine(line: PlannedLine): Promise<void> {
    const before = await readOrder();
    if (before?.line === line.id) showToast(orderText().isOpen(line.number));
    else {
      await openOrder(orderOf(line));
      if (before) showToast(text().replaced(line.number, before.number));
    }
    close();
  }

  async function actOn(barcode: Barcode): Promise<boolean> {
    const found = await Promise.all([...new Set(barcode.spellings)].map(findPlannedLines));
    const planned = found.find((lines) => lines.length > 0);
    if (!planned) return (await readBadge(barcode)) !== undefined;
    const lines = planned.filter(({ isOpen }) => isOpen);
    if (lines.length === 0) showToast(text().closedByOffice(planned[0]!.number), { failed: true });
    else if (lines.length === 1 && lines[0]!.patternState === 'taught') await openLine(lines[0]!);
    else setStep({ is: 'lines', lines });
    return true;
  }

  const reading = createAction(async (barcode: Barcode) => {
    if (await actOn(barcode)) return;
    const open = (await readOrder())?.number;
    if (open && barcode.spellings.map(codeKey).includes(codeKey(open)))
      return showToast(orderText().isOpen(open));
    setStep((now) => ({ is: 'typing', tickets: [...(now?.is === 'typing' ? now.tickets : []), barcode] }));
  });
  // One at a time, because a ticket's next code may follow with no pause.
  const inTurn = createSerialQueue();

  return {
    step,
    go: setStep,
    close,
    openLine: createAction(openLine).run,
    actOn,
    read: (barcode) => void inTurn(() => reading.run(barcode)),
  };
}
