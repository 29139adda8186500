import type { Key } from './reader-keys';

type Press = Pick<KeyboardEvent, 'code' | 'altKey' | 'ctrlKey'>;

const NAMED: Record<number, string> = { 9: 'Tab', 13: 'Enter' };
const SPACE = 32;
/** A character's number has at most five digits in every reader's keypad mode. */
const LARGEST = 0xffff;

/**
 * Some readers type each character as Alt and its number on the keypad, so that the keyboard's layout
 * does not matter. This turns those keys back into one.
 */
export class AltCodes {
  private digits = '';

  /** Whether the key was a digit of such a number. Without Num Lock only its `code` shows that. */
  collect({ code, altKey, ctrlKey }: Press): boolean {
    const digit = altKey && !ctrlKey ? /^Numpad(\d)$/.exec(code)?.[1] : undefined;
    this.digits += digit ?? '';
    return digit !== undefined;
  }

  /** Call when Alt is released, or another key is pressed. */
  finish(timeStamp: number): Key | undefined {
    const number = Number(this.digits);
    this.digits = '';
    if (number === 0 || number > LARGEST) return undefined;
    const key = NAMED[number] ?? String.fromCharCode(number);
    const isShortcut = number < SPACE && !NAMED[number];
    return { key, code: '', timeStamp, shiftKey: false, repeat: false, isShortcut, way: 'keypad' };
  }
}
