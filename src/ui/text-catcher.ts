// The readers that are built into Android devices insert their text as an on-screen keyboard does, which
// works only while a field has the focus. Otherwise the text is lost, and their Enter arrives alone.
import { defineMessages } from '../i18n/messages';

const text = defineMessages({ en: { label: 'Barcode' }, tr: { label: 'Barkod' } });

const NOTE = 'grainmatch.reader-inserts-text';

/** An unseen field that takes the focus whenever no other field has it, on a device with such a reader. */
export class TextCatcher {
  readonly element = document.createElement('input');
  private isOn = false;
  /** No event tells that a focused element has been removed. */
  private readonly changes = new MutationObserver(() => this.takeFocus());

  constructor(
    private readonly isFieldFocused: () => boolean,
    private readonly topDialog: () => Element | null,
  ) {
    // Without `inputMode`, the on-screen keyboard would open.
    Object.assign(this.element, { inputMode: 'none', tabIndex: -1, autocomplete: 'off' });
    this.element.style.cssText = 'position:fixed;top:50%;left:0;width:1px;opacity:0;pointer-events:none';
    this.element.addEventListener('input', () => (this.element.value = ''));
    try {
      if (localStorage.getItem(NOTE)) this.start();
    } catch {
      // Where storage is blocked, the first code of each visit starts it.
    }
  }

  start(): void {
    this.isOn = true;
    this.changes.observe(document.body, { childList: true, subtree: true, attributeFilter: ['open'] });
    this.remember(true);
    this.takeFocus();
  }

  /** For a person with a keyboard, who needs the focus where they put it. */
  stop(): void {
    if (!this.isOn) return;
    this.isOn = false;
    this.changes.disconnect();
    this.element.remove();
    this.remember(false);
  }

  takeFocus(): void {
    if (!this.isOn || document.activeElement === this.element || this.isFieldFocused()) return;
    this.element.ariaLabel = text().label;
    // Outside a modal dialog, nothing can have the focus.
    const parent = this.topDialog() ?? document.body;
    // Appending it again would be a change, which would call this again.
    if (this.element.parentElement !== parent) parent.append(this.element);
    this.element.focus({ preventScroll: true });
  }

  private remember(isOn: boolean): void {
    try {
      if (isOn) localStorage.setItem(NOTE, 'true');
      else localStorage.removeItem(NOTE);
    } catch {
      // As above.
    }
  }
}
