import { createSignal, Show, type JSX } from 'solid-js';
import type { PatternLabel } from '../../../pack/activity';
import { codeKey } from '../../../pack/code';
import { TEXT_LIMITS } from '../../../pack/limits';
import { findOrder, openOrder, type Order } from '../../../store/records/orders';
import { afterBarcode, onBarcode } from '../../../ui/barcode';
import { Dialog } from '../../../ui/dialog';
import { TextField } from '../../../ui/fields';
import { Notice } from '../../../ui/notice';
import type { Barcode } from '../../../ui/reader-keys';
import { showToast } from '../../../ui/toast';
import { ActionButton } from '../../common/controls';
import { createAction } from '../../common/create-action';
import { NoSuchCode, PatternPicker, patternWithCode, PickedPattern } from '../../patterns/pattern-picker';
import { text } from './messages';

interface OrderFormProps {
  /** What was read to open the form. */
  ticket?: Barcode;
  /** The number of the order that is open. */
  replaces?: string;
  onClose: () => void;
}

const QUANTITY = /^\s*(0*[1-9]\d{0,6})?\s*$/;

/** A ticket's barcodes may be read in any order, and each finds its field. Only a person starts the order. */
export function OrderForm(props: OrderFormProps): JSX.Element {
  const [number, setNumber] = createSignal('');
  const [quantity, setQuantity] = createSignal('');
  const [pattern, setPattern] = createSignal<PatternLabel>();
  const [known, setKnown] = createSignal<Order>();
  const [missed, setMissed] = createSignal<string>();
  const isBadQuantity = (): boolean => !QUANTITY.test(quantity());
  const isKnown = (): boolean =>
    known()?.number === number() && known()?.pattern.patternId === pattern()?.patternId;
  let numberField!: HTMLInputElement;
  let quantityField!: HTMLInputElement;
  let rest!: HTMLDivElement;

  const goOn = (): void => {
    rest?.querySelector('input')?.focus();
    const from = document.activeElement;
    afterBarcode(
      () => document.activeElement === from && rest.querySelector<HTMLElement>('[data-start]')?.focus(),
    );
  };
  const choose = (chosen?: PatternLabel, miss?: string): void => {
    setPattern(chosen);
    setMissed(miss);
    goOn();
  };
  const read = createAction(async ({ text: code, spellings }: Barcode, field?: Element) => {
    if (field && field === quantityField && QUANTITY.test(code)) return (setQuantity(code), goOn());
    const before = number();
    const isNumber = field ? field === numberField : before === '';
    // At once, because the ticket's next code may follow with no pause.
    if (isNumber) {
      setNumber(code);
      goOn();
    }
    const [coded, ...orders] = await Promise.all([patternWithCode(spellings), ...spellings.map(findOrder)]);
    const order = orders.find(Boolean);
    if (order && (isNumber || !coded)) {
      setKnown(order);
      setNumber(order.number);
      if (order.quantity && !quantity()) setQuantity(String(order.quantity));
      if (!isNumber || !pattern()) choose(order.pattern);
    } else if (coded) {
      if (isNumber) setNumber(before);
      choose({ patternId: coded.id, code: coded.code });
    } else if (isNumber) goOn();
    else choose(undefined, code);
  });
  onBarcode(read.run, () => rest.parentElement!);
  if (props.ticket) void read.run(props.ticket);
  else setTimeout(() => numberField.focus());

  const onKeyDown = (event: KeyboardEvent): void => {
    const code = quantity();
    // A reader as slow as a typist gets here by its Tab.
    const isStray = event.target === quantityField && isBadQuantity() && /\p{L}/u.test(code);
    if (event.key !== 'Enter' && !(event.key === 'Tab' && isStray)) return;
    event.preventDefault();
    if (!isStray) return goOn();
    setQuantity('');
    void read.run({ text: code, spellings: [code] }, rest);
  };
  const start = (chosen: PatternLabel): Promise<void> =>
    openOrder({ number: number(), pattern: chosen, quantity: Number(quantity()) || null }).then(
      props.onClose,
    );
  return (
    <Dialog title={text().newOrder} onClose={props.onClose}>
      <Show when={props.replaces}>{(open) => <Notice tone="warn">{text().replaces(open())}</Notice>}</Show>
      <TextField
        ref={numberField}
        label={text().number}
        hint={text().numberHint}
        maxlength={TEXT_LIMITS.code}
        autocomplete="off"
        enterkeyhint="next"
        value={number()}
        onValue={setNumber}
        onKeyDown={onKeyDown}
      />
      <TextField
        ref={quantityField}
        label={text().quantity}
        error={isBadQuantity() ? text().badQuantity : undefined}
        inputmode="numeric"
        autocomplete="off"
        enterkeyhint="next"
        value={quantity()}
        onValue={setQuantity}
        onKeyDown={onKeyDown}
      />
      <div ref={rest} class="stack-tight">
        <strong>{text().pattern}</strong>
        <NoSuchCode code={missed()} />
        <Show
          when={pattern()}
          keyed
          fallback={<PatternPicker onPick={({ id, code }) => choose({ patternId: id, code })} />}
        >
          {(chosen) => (
            <>
              <PickedPattern {...chosen} onChange={() => setPattern()} />
              <ActionButton
                data-start
                variant="primary"
                large
                disabled={isBadQuantity()}
                run={() => start(chosen)}
              >
                {props.ticket && isKnown() ? text().goOn : text().start}
              </ActionButton>
            </>
          )}
        </Show>
      </div>
    </Dialog>
  );
}

/** Offers the order on a ticket that is read while no dialog is open. `order` is the open one. */
export function TicketReader(props: { order: { number: string } | null }): JSX.Element {
  const [ticket, setTicket] = createSignal<Barcode>();
  onBarcode((barcode) => {
    const open = props.order?.number;
    if (open && barcode.spellings.map(codeKey).includes(codeKey(open))) showToast(text().isOpen(open));
    else setTicket(barcode);
  });
  return (
    <Show when={ticket()}>
      <OrderForm ticket={ticket()} replaces={props.order?.number} onClose={() => setTicket()} />
    </Show>
  );
}
