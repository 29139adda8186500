import { createEffect, createSignal, Show, untrack, type JSX } from 'solid-js';
import type { PatternLabel } from '../../../pack/activity';
import { TEXT_LIMITS } from '../../../pack/limits';
import { findPlannedLines } from '../../../store/catalogue/planned-lines';
import { findOrder, openOrder, type Order } from '../../../store/records/orders';
import { afterBarcode, onBarcode } from '../../../ui/barcode';
import { Dialog } from '../../../ui/dialog';
import { TextField } from '../../../ui/fields';
import { Notice } from '../../../ui/notice';
import type { Barcode } from '../../../ui/reader-keys';
import { asPatternCode } from '../../codes/own-codes';
import { ActionButton } from '../../common/controls';
import { createAction } from '../../common/create-action';
import { createLive } from '../../common/create-live';
import { NoSuchCode, PatternPicker, patternWithCode, PickedPattern } from '../../patterns/pattern-picker';
import { WorkingButton } from '../../people/working-button';
import { text } from '../../records/orders/messages';
import { OrderTiles } from './order-tiles';
import type { OrderEntry } from './order-entry';

interface TypedOrderProps {
  entry: OrderEntry;
  /** What was read while the form opened. The list only grows. */
  tickets: Barcode[];
  /** The number of the order that is open. */
  replaces?: string;
  onClose: () => void;
}

const QUANTITY = /^\s*(0*[1-9]\d{0,6})?\s*$/;

/**
 * For an order that the office has not planned. A ticket's barcodes may be read in any order, and each finds
 * its field. Only a person starts the order.
 */
export function TypedOrder(props: TypedOrderProps): JSX.Element {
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
  const read = createAction(async (barcode: Barcode, field?: Element) => {
    const { text: code, spellings } = asPatternCode(barcode);
    if (field && field === quantityField && QUANTITY.test(code)) return (setQuantity(code), goOn());
    const before = number();
    const isNumber = field ? field === numberField : before === '';
    // At once, because the ticket's next code may follow with no pause.
    if (isNumber) {
      setNumber(code);
      goOn();
    }
    if (await props.entry.actOn(barcode)) return void (isNumber && setNumber(before));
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
  createEffect((done: number) => {
    for (const ticket of props.tickets.slice(done)) void untrack(() => read.run(ticket));
    return props.tickets.length;
  }, 0);
  if (props.tickets.length === 0) setTimeout(() => numberField.focus());
  // Typed by hand with another pattern or none of its lines, a planned order would miss the office's sheet.
  const planned = createLive(number, async (typed) =>
    (await findPlannedLines(typed)).filter(({ isOpen }) => isOpen),
  );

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
      <Show when={planned()?.length}>
        <OrderTiles lines={planned()!} onOpen={props.entry.openLine} />
      </Show>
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
                {props.tickets.length > 0 && isKnown() ? text().goOn : text().start}
              </ActionButton>
            </>
          )}
        </Show>
      </div>
      <WorkingButton />
    </Dialog>
  );
}
