import { packError } from './errors';
import { PACK_LIMITS } from './limits';

/** A member of the top-level object. A list comes as its start, then its items one by one. */
export type Member =
  | { kind: 'value'; key: string; value: unknown }
  | { kind: 'list'; key: string }
  | { kind: 'item'; key: string; index: number; value: unknown };

function endOfString(text: string, opening: number): number {
  for (let quote = text.indexOf('"', opening + 1); quote >= 0; quote = text.indexOf('"', quote + 1)) {
    let backslashes = 0;
    while (text[quote - 1 - backslashes] === '\\') backslashes++;
    if (backslashes % 2 === 0) return quote;
  }
  return text.length;
}

/** What a value costs once it is parsed. */
interface Size {
  characters: number;
  parts: number;
}

function checkSize({ characters, parts }: Size): void {
  if (characters > PACK_LIMITS.value) throw packError('pack-value-too-long', { limit: PACK_LIMITS.value });
  if (parts > PACK_LIMITS.parts) throw packError('pack-value-too-complex', { limit: PACK_LIMITS.parts });
}

/** Measures a value up to the punctuation after it, or up to the end of the text if that comes first. */
function measureValue(text: string, start: number): Size & { isWhole: boolean } {
  let [depth, parts] = [0, 0];
  for (let index = start; index < text.length; index++) {
    const character = text[index];
    if (character === '"') {
      index = endOfString(text, index);
    } else if (character === '{' || character === '[') {
      parts++;
      if (++depth > PACK_LIMITS.depth) throw packError('pack-too-deep', { limit: PACK_LIMITS.depth });
    } else if (character === '}' || character === ']' || character === ',' || character === ':') {
      if (depth === 0) return { characters: index - start, parts, isWhole: true };
      if (character === ',') parts++;
      else if (character !== ':') depth--;
    }
  }
  return { characters: text.length - start, parts, isWhole: false };
}

/** Python writes NaN and Infinity, which JSON lacks. They pass here, to be refused by name later. */
function parse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return JSON.parse(json.replace(/\b(NaN|Infinity)\b/g, '1e999'));
  }
}

/**
 * Finds where values end and leaves the rest to `JSON.parse`. @streamparser/json is as fast, but stops at
 * Python's NaN before we can name the pattern that has it.
 */
class Cursor {
  readonly #pieces: AsyncIterator<string>;
  #text = '';
  #index = 0;
  #dropped = 0;

  constructor(pieces: AsyncIterator<string>) {
    this.#pieces = pieces;
  }

  /** At least doubles the unread text, so that a long value is scanned only a few times. */
  async #readMore(): Promise<boolean> {
    const unread = this.#text.slice(this.#index);
    this.#dropped += this.#index;
    this.#index = 0;
    this.#text = unread;
    while (this.#text.length <= 2 * unread.length) {
      const piece = await this.#pieces.next();
      if (piece.done) break;
      this.#text += piece.value;
    }
    return this.#text.length > unread.length;
  }

  notJson(): Error {
    return packError('pack-not-json', { position: this.#dropped + this.#index + 1 });
  }

  /** The next character that is not white space; undefined at the end. */
  async peek(): Promise<string | undefined> {
    do {
      while (/\s/.test(this.#text[this.#index] ?? '')) this.#index++;
    } while (this.#index === this.#text.length && (await this.#readMore()));
    return this.#text[this.#index];
  }

  async accept(character: string): Promise<boolean> {
    const next = await this.peek();
    if (next === undefined) throw packError('pack-cut-off');
    if (next === character) this.#index++;
    return next === character;
  }

  async expect(character: string): Promise<void> {
    if (!(await this.accept(character))) throw this.notJson();
  }

  /** Values that the reader keeps share one limit, and `kept` is their size so far. */
  async value(kept: Size = { characters: 0, parts: 0 }): Promise<unknown> {
    for (;;) {
      const { characters, parts, isWhole } = measureValue(this.#text, this.#index);
      const size = { characters: kept.characters + characters, parts: kept.parts + parts };
      checkSize(size);
      if (isWhole) {
        Object.assign(kept, size);
        return this.#take(this.#index + characters);
      }
      if (!(await this.#readMore())) throw packError('pack-cut-off');
    }
  }

  #take(end: number): unknown {
    try {
      const value = parse(this.#text.slice(this.#index, end));
      this.#index = end;
      return value;
    } catch {
      throw this.notJson();
    }
  }
}

/** Walks a JSON object of any size, holding one item at a time. */
export async function* readMembers(pieces: AsyncGenerator<string>): AsyncGenerator<Member> {
  const cursor = new Cursor(pieces);
  const kept = { characters: 0, parts: 0 };
  try {
    if ((await cursor.peek()) === undefined) throw packError('pack-empty');
    if (!(await cursor.accept('{'))) throw packError('pack-foreign');
    for (let keys = 0; !(await cursor.accept('}')); keys++) {
      if (keys >= PACK_LIMITS.keys) throw packError('pack-too-many', { list: 'keys', limit: keys });
      if (keys > 0) await cursor.expect(',');
      const key = await cursor.value(kept);
      if (typeof key !== 'string') throw cursor.notJson();
      await cursor.expect(':');
      if (!(await cursor.accept('['))) {
        yield { kind: 'value', key, value: await cursor.value(kept) };
        continue;
      }
      yield { kind: 'list', key };
      for (let index = 0; !(await cursor.accept(']')); index++) {
        if (index > 0) await cursor.expect(',');
        yield { kind: 'item', key, index, value: await cursor.value() };
      }
    }
    if ((await cursor.peek()) !== undefined) throw cursor.notJson();
  } finally {
    await pieces.return(undefined);
  }
}
