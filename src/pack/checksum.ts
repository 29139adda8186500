import { compareText } from '../common/compare-text';
import { sha256 } from '@noble/hashes/sha2.js';
import { hexToBytes } from '@noble/hashes/utils.js';
import { sha256Hex, toHex } from '../common/bytes';

const encoder = new TextEncoder();

/** Some editors save Ş as S and a cedilla, which is the same content. */
const encode = (text: string): Uint8Array<ArrayBuffer> => encoder.encode(text.normalize('NFC'));

/** JSON without spaces and with sorted keys, as in RFC 8785: one text for one content. */
export function canonicalJson(value: unknown): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'null';
  if (Array.isArray(value)) return `[${value.map(canonicalJson).join()}]`;
  const members = Object.entries(value).sort(([a], [b]) => compareText(a, b));
  return `{${members.map(([key, member]) => `${JSON.stringify(key)}:${canonicalJson(member)}`).join()}}`;
}

/** From about this size the platform's asynchronous SHA-256 repays its cost for each call. */
const LARGE_ITEM_BYTES = 4096;

/** A pack's checksum, taken item by item, in whatever order its keys come. */
export class Checksum {
  readonly #lists = new Map<string, ReturnType<typeof sha256.create>>();

  /** An empty list counts as an absent one. Await each call before the next. */
  async addItem(list: string, canonical: string): Promise<void> {
    const bytes = encode(canonical);
    const digest = bytes.length < LARGE_ITEM_BYTES ? sha256(bytes) : hexToBytes(await sha256Hex(bytes));
    this.#lists.set(list, (this.#lists.get(list) ?? sha256.create()).update(digest));
  }

  /** `values` holds the top-level members that are not lists. */
  finish(values: Record<string, unknown>): Promise<string> {
    const lists = Array.from(this.#lists, ([list, hash]) => [list, toHex(hash.digest())]);
    const content = Object.entries(values).filter(([key]) => key !== 'checksum');
    return sha256Hex(encode(canonicalJson(Object.fromEntries([...content, ...lists]))));
  }
}
