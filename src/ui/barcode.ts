import { onCleanup } from 'solid-js';
import { ReaderEvents } from './reader-events';
import { ReaderKeys, type Barcode, type Meaning } from './reader-keys';
import { TextCatcher } from './text-catcher';

type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

interface Listener {
  handle: (barcode: Barcode, field?: Field) => void;
  within?: () => Element;
}

/** A field as it was before a code began. */
interface TypedOver {
  field: Field;
  value: string;
  /** Its text before and after the caret, if it has one. */
  around?: string[];
}

const PRESSED = 'button, summary, [type=checkbox], [type=radio]';
const TYPED_IN = `textarea, select, input:not(${PRESSED}, [type=range], [type=file])`;
/** Space presses a button only once it is clear that it did not begin a code. */
const SPACE_MS = 120;

const listeners = new Set<Listener>();
const keys = new ReaderKeys();
const events = new ReaderEvents(keys);
let catcher: TextCatcher | undefined;
let typedOver: TypedOver | undefined;
let spacePress: number | undefined;
/** Whether the latest characters came without keys. */
let wasInserted = false;
/** Whether a person has moved the focus with a keyboard. */
let hasTabbed = false;

/**
 * Hears barcodes for as long as the calling component lives. One listener gets each: the earliest in the top
 * dialog, or on the screen if none is open. `within` says which dialog is the listener's, and which fields:
 * a code that was read into one of those is taken out again, and one in any other field just stays there.
 */
export function onBarcode(handle: Listener['handle'], within?: Listener['within']): void {
  const listener = { handle, within };
  listeners.add(listener);
  onCleanup(() => listeners.delete(listener));
}

/** For giving a button the focus, which the rest of a reader's keys must not find there. */
export function afterBarcode(run: () => void): void {
  const wait = (): number => keys.quietAt() - performance.now();
  setTimeout(() => (wait() > 0 ? afterBarcode(run) : run()), Math.min(wait(), 50));
}

function topDialog(): Element | null {
  // A modal dialog's backdrop covers the corner, and counts as the dialog.
  return document.elementFromPoint(0, 0)?.closest('dialog') ?? null;
}

function asField(target: EventTarget | null): Field | undefined {
  const isField = target instanceof HTMLElement && target.matches(TYPED_IN) && target !== catcher?.element;
  return isField ? (target as Field) : undefined;
}

function snapshotOf(field: Field): TypedOver {
  const [start, end] = 'selectionStart' in field ? [field.selectionStart, field.selectionEnd] : [];
  const around = [field.value.slice(0, start ?? 0), field.value.slice(end ?? 0)];
  return { field, value: field.value, around: typeof start === 'number' ? around : undefined };
}

function fill(field: Field, value: string): void {
  field.value = value;
  for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }));
}

function deliver(barcode: Barcode): void {
  const top = topDialog();
  const over = typedOver?.field.isConnected ? typedOver : undefined;
  const listener = [...listeners].find(
    ({ within }) =>
      (within?.().closest('dialog') ?? null) === top && (!over || within?.().contains(over.field)),
  );
  if (over && (listener || over.field instanceof HTMLSelectElement)) fill(over.field, over.value);
  // Any other field keeps the code, but not the reader's prefix.
  else if (over?.around) fill(over.field, over.around.join(barcode.text));
  listener?.handle(barcode, over?.field);
}

function isBarcode(meaning?: Meaning): meaning is Barcode {
  return typeof meaning === 'object';
}

function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Acts on what an event has turned out to mean, and gives those meanings. */
function follow(event: Event, interpret: (inField: boolean) => Meaning[]): Meaning[] {
  const field = asField(event.target);
  // A password manager types as fast as a reader, and means its Tab and Enter.
  if (field?.form?.querySelector('[autocomplete$=password]')) {
    keys.forget();
    return [];
  }
  const meanings = interpret(Boolean(field));
  for (const meaning of meanings) {
    if (meaning === 'first') typedOver = field && snapshotOf(field);
    else if (meaning !== 'free') clearTimeout(spacePress);
    if (isBarcode(meaning)) deliver(meaning);
  }
  if (meanings.at(-1) === 'swallowed' || meanings.some(isBarcode)) swallow(event);
  return meanings;
}

function holdBackSpace(event: KeyboardEvent, button: HTMLElement, isFirst: boolean): void {
  event.preventDefault();
  // Firefox presses at the key's release, whatever became of its start.
  addEventListener('keyup', (release) => release.preventDefault(), { once: true, capture: true });
  if (isFirst) spacePress = window.setTimeout(() => (keys.forget(), button.click()), SPACE_MS);
}

function hearKey(event: KeyboardEvent): void {
  const { key, target } = event;
  // Autofill sends key events without a key.
  if (!key || !(target instanceof HTMLElement)) return;
  const meaning = follow(event, (inField) => events.keyDown(event, inField)).at(-1);
  if (isBarcode(meaning) && wasInserted) catcher?.start();
  if (meaning && meaning !== 'free') wasInserted = false;
  if (key === ' ' && (meaning === 'first' || meaning === 'next') && target.matches(PRESSED))
    holdBackSpace(event, target, meaning === 'first');
  if (meaning !== 'free') return;
  if (key === 'Tab') {
    hasTabbed = true;
    catcher?.stop();
  } else if (key === 'Enter' && !asField(target) && !hasTabbed && matchMedia('(pointer: coarse)').matches) {
    // On a touch screen nobody has steered to this button, so this is a reader whose text was lost.
    swallow(event);
    catcher?.start();
  }
}

function hearText(event: InputEvent): void {
  // A touch keyboard pastes several lines in the same way, and here they are meant as lines.
  if (asField(event.target) instanceof HTMLTextAreaElement && (event.data?.length ?? 0) > 1)
    return keys.forget();
  const meanings = follow(event, (inField) => events.beforeInput(event, inField));
  if (meanings.length === 0) return;
  wasInserted = true;
  if (meanings.some(isBarcode)) catcher?.start();
  // Chromium would put it into the field that last had the focus.
  if (!asField(event.target)) event.preventDefault();
}

/** Call once. From then on a reader's keys press no button, send no form and move no focus. */
export function guardAgainstReaders(): void {
  catcher = new TextCatcher(() => Boolean(asField(document.activeElement)), topDialog);
  addEventListener('keydown', hearKey, true);
  window.addEventListener('keyup', (event) => follow(event, (inField) => events.keyUp(event, inField)), true);
  window.addEventListener('keypress', (event) => follow(event, () => events.keyPress(event)), true);
  addEventListener('beforeinput', hearText, true);
  addEventListener('compositionend', () => events.compositionEnd(), true);
  // At once, or text that is inserted meanwhile would be lost. A focus that leaves may be on its way to a field.
  addEventListener('focusin', () => queueMicrotask(() => catcher?.takeFocus()), true);
  addEventListener('focusout', () => setTimeout(() => catcher?.takeFocus()), true);
  // A person who has typed and then taps has finished. Outside a field, the tap may fall within a code.
  addEventListener('pointerdown', () => typedOver && keys.forget(), true);
}
