import { AltCodes } from './alt-codes';
import type { Key, Meaning, ReaderKeys } from './reader-keys';

type KeyEvent = Omit<Key, 'isShortcut' | 'way'> & Pick<KeyboardEvent, 'altKey' | 'ctrlKey' | 'metaKey'>;
type TextEvent = Pick<InputEvent, 'inputType' | 'data' | 'timeStamp'>;

/** What Android sends around inserted text. */
const NO_KEY = /^(Unidentified|Process)$/;
const INSERTING = ['insertText', 'insertFromPaste', 'insertCompositionText'];

/**
 * Brings the three ways in which a reader can type down to one: plain keys, Alt with the keypad, and text
 * without keys. Each method gives the meanings of the characters that its event completes.
 */
export class ReaderEvents {
  private readonly altCodes = new AltCodes();
  /** What explains the next text, which the browser or the system makes of keys that were already heard. */
  private awaited?: 'key' | Key;
  private composed?: string;

  constructor(private readonly keys: ReaderKeys) {}

  keyDown(event: KeyEvent, inField: boolean): Meaning[] {
    const { key, code, timeStamp, shiftKey, repeat } = event;
    if (this.altCodes.collect(event)) return ['swallowed'];
    if (key === 'Alt' && repeat) return [];
    const before = this.finishAltCode(timeStamp, inField);
    this.awaited = key.length === 1 || key === 'Insert' ? 'key' : undefined;
    if (NO_KEY.test(key)) return before;
    const isShortcut = event.metaKey || (event.ctrlKey && !event.altKey);
    return [...before, this.keys.hear({ key, code, timeStamp, shiftKey, repeat, isShortcut }, inField)];
  }

  keyUp({ key, timeStamp }: KeyEvent, inField: boolean): Meaning[] {
    if (this.awaited === 'key') this.awaited = undefined;
    return key === 'Alt' ? this.finishAltCode(timeStamp, inField) : [];
  }

  /** Windows follows a keypad number with its character. Beyond ASCII, only Windows knows which that is. */
  keyPress({ key }: Pick<KeyEvent, 'key'>): Meaning[] {
    if (typeof this.awaited !== 'object') return [];
    if (this.awaited.key.length > 1 || this.awaited.isShortcut) return ['swallowed'];
    if (key.length === 1) Object.assign(this.awaited, { key });
    return [];
  }

  beforeInput({ inputType, data, timeStamp }: TextEvent, inField: boolean): Meaning[] {
    const [awaited, composed] = [this.awaited, this.composed];
    this.awaited = undefined;
    if (awaited === 'key' || (awaited && data?.length === 1)) return [];
    if (inputType === 'insertCompositionText') this.composed = data ?? '';
    if (composed !== undefined && data === composed) return [];
    // A word that is built up or changed in steps is a person's, on an on-screen keyboard.
    if (composed === undefined && data && INSERTING.includes(inputType))
      return this.keys.hearText(data, timeStamp, inField);
    this.keys.forget();
    return [];
  }

  compositionEnd(): void {
    this.composed = undefined;
  }

  private finishAltCode(timeStamp: number, inField: boolean): Meaning[] {
    const key = this.altCodes.finish(timeStamp);
    if (!key) return [];
    this.awaited = key;
    return [this.keys.hear(key, inField)];
  }
}
