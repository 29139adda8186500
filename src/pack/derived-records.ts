import { sha256 } from '@noble/hashes/sha2.js';
import { utf8ToBytes } from '@noble/hashes/utils.js';
import { toHex } from '../common/bytes';
import { checkCode, codeKey } from './code';
import {
  newPatternRecord,
  newReferenceRecord,
  type PatternRecord,
  type Records,
  type ReferenceRecord,
} from './library';

function idFrom(text: string): string {
  return toHex(sha256(utf8ToBytes(text)).subarray(0, 12));
}

/**
 * Records for a source that has no ids. The same code and photo always get the same ids, so a second
 * import adds nothing and leaves the renames and deletions made since the first.
 */
export class DerivedRecords {
  readonly #patterns = new Map<string, PatternRecord>();
  readonly #references = new Map<string, ReferenceRecord>();

  pattern(code: string): PatternRecord {
    const key = codeKey(code);
    const record = this.#patterns.get(key) ?? newPatternRecord(idFrom(key), checkCode(code));
    this.#patterns.set(key, record);
    return record;
  }

  addReference(code: string, hash: string): void {
    const patternId = this.pattern(code).id;
    const id = idFrom(patternId + hash);
    if (this.#references.has(id)) return;
    this.#references.set(id, newReferenceRecord({ id, hash, position: this.#references.size, patternId }));
  }

  get records(): Records {
    return { patterns: [...this.#patterns.values()], references: [...this.#references.values()] };
  }
}
