// A barcode reader is a keyboard, and mostly only its pace tells it from a person.

export type Key = Pick<KeyboardEvent, 'key' | 'code' | 'timeStamp' | 'shiftKey' | 'repeat'> & {
  /** Held with Ctrl or Meta, as readers send a code's control characters. */
  isShortcut: boolean;
  /** Set when it was no plain key: a number typed with Alt, or one of several characters inserted at once. */
  way?: 'keypad' | 'inserted';
};

export interface Barcode {
  text: string;
  /** `text`, then what a reader set to the US layout meant: on a Turkish system its `-` arrives as `*`. */
  spellings: string[];
}

/** Whether a key begins a code, goes on with one, must do nothing, or is a person's. */
export type Meaning = 'first' | 'next' | 'swallowed' | 'free' | Barcode;

/** No typist keeps this up. Two or three keys can be rolled, so they must be three times as quick. */
const READER_MS = 90;
const PAUSE_MS = 1_000;
/** How long a reader's second ending may take, beyond twice its pace. */
const ENDING_MS = 150;
/** A person who pastes or taps a suggested word needs longer than this to reach Enter. Set by hand. */
const AFTER_INSERTION_MS = 400;

/** The AIM identifier (ISO/IEC 15424) that a reader may put first, such as `]C0` for Code 128. */
const SYMBOLOGY = /^\]([A-Za-z]\d|[Xx][A-F]|[Zz][A-C])/;
const SYMBOLOGY_LENGTH = 3;

const ENDINGS: Record<string, string> = { '\r': 'Enter', '\n': 'Enter', '\t': 'Tab' };
const MODIFIER = /^(Shift|Control|Alt|AltGraph|Meta|CapsLock|NumLock|Dead)$/;
const US_SIGNS: Record<string, string> = {
  Minus: '-_',
  Equal: '=+',
  Period: '.>',
  Comma: ',<',
  Slash: '/?',
  BracketRight: ']}',
};

function onUsLayout({ key, code, shiftKey }: Key): string {
  const [, letter, digit] = /^(?:Key(.)|Digit(.))$/.exec(code) ?? [];
  const signs = digit ? digit + ')!@#$%^&*('[Number(digit)] : US_SIGNS[code];
  return letter ?? signs?.[Number(shiftKey)] ?? key;
}

/** The median, because a busy device holds up a key now and then. */
function paceOf(keys: Key[]): number {
  const gaps = keys.slice(1).map(({ timeStamp }, index) => timeStamp - keys[index]!.timeStamp);
  return gaps.sort((a, b) => a - b)[(gaps.length - 1) >> 1]!;
}

function spellingsOf(keys: Key[]): string[] {
  return [keys.map(({ key }) => key).join(''), keys.map(onUsLayout).join('')];
}

function couldBeTypist(keys: Key[], ending: Key, pace: number): boolean {
  if (keys.at(-1)!.way === 'inserted') return ending.timeStamp - keys.at(-1)!.timeStamp > AFTER_INSERTION_MS;
  // A person uses Alt for one rare letter, never for a whole code.
  if (keys.length > 1 && keys.every(({ way }) => way === 'keypad')) return false;
  return pace >= (keys.length < 3 ? READER_MS / 3 : READER_MS);
}

export class ReaderKeys {
  private run: Key[] = [];
  private beganInField = false;
  private ended?: { at: number; pace: number; byReader: boolean };

  /** Outside a field a person has no use for letters, so there a reader may be as slow as it likes. */
  hear(key: Key, inField: boolean): Meaning {
    if (MODIFIER.test(key.key)) return 'free';
    const gap = key.timeStamp - (this.run.at(-1)?.timeStamp ?? -Infinity);
    if (gap > PAUSE_MS || key.repeat) this.run = [];
    if (key.repeat) return 'free';
    if (key.key.length === 1 && !key.isShortcut) {
      if (this.run.length === 0) this.beganInField = inField;
      return this.run.push(key) === 1 ? 'first' : 'next';
    }
    const isEnding = key.key === 'Enter' || key.key === 'Tab';
    // No reader sends it, so the next Enter is a person's too.
    if (key.key === 'Escape') this.forget();
    if (this.run.length === 0) return this.trails(key, inField) ? 'swallowed' : 'free';
    if (isEnding) return this.end(key);
    if (key.isShortcut && (key.way || gap < READER_MS / 3)) return 'swallowed';
    this.forget();
    return 'free';
  }

  /** For text that came without keys. It may hold the ending too. */
  hearText(text: string, timeStamp: number, inField: boolean): Meaning[] {
    const way = text.length > 1 ? 'inserted' : undefined;
    const gap = timeStamp - (this.run.at(-1)?.timeStamp ?? -Infinity);
    // A code that is inserted whole does not go on with what a person had typed.
    if (way && gap > READER_MS) this.run = [];
    return text.split('').map((character) => {
      const key = ENDINGS[character] ?? character;
      const isShortcut = key === character && character < ' ';
      return this.hear(
        { key, code: '', timeStamp, shiftKey: false, repeat: false, isShortcut, way },
        inField,
      );
    });
  }

  /** When no more of a code can come. */
  quietAt(): number {
    const last = this.run.at(-1);
    if (last) return last.timeStamp + PAUSE_MS;
    const { at = 0, pace = 0, byReader = false } = this.ended ?? {};
    return at + (byReader ? 2 * pace + ENDING_MS : 1.2 * pace);
  }

  forget(): void {
    this.run = [];
    this.ended = undefined;
  }

  private end(ending: Key): Meaning {
    const keys = this.run;
    const pace = paceOf([...keys, ending]);
    const hasPrefix = spellingsOf(keys).some((spelling) => SYMBOLOGY.test(spelling));
    const spellings = spellingsOf(hasPrefix ? keys.slice(SYMBOLOGY_LENGTH) : keys);
    const text = spellings[0]!.trim();
    const byReader = text !== '' && (hasPrefix || !this.beganInField || !couldBeTypist(keys, ending, pace));
    this.run = [];
    this.ended = { at: ending.timeStamp, pace, byReader };
    return byReader ? { text, spellings } : 'free';
  }

  /** Readers end with Enter, Tab, both, Enter twice, or a line feed that arrives as Ctrl+J or ArrowDown. */
  private trails({ key, timeStamp, isShortcut }: Key, inField: boolean): boolean {
    if (!this.ended || timeStamp > this.quietAt()) return false;
    const { at, pace, byReader } = this.ended;
    if (byReader) return isShortcut || ['Enter', 'Tab', 'ArrowDown'].includes(key);
    // What passed for a typist keeps the beat like a machine, and is about to press a button.
    return key === 'Enter' && !inField && timeStamp - at > 0.8 * pace;
  }
}
