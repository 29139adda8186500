import { concatBytes } from '@noble/hashes/utils.js';
import { isAbort } from '../common/error';
import type { OnProgress } from '../common/progress';
import { packError } from './errors';
import { PACK_LIMITS } from './limits';

const SLICE_BYTES = 2 ** 20;

/** A `Blob`, or a file on a disk in Node. */
export type PackSource = Pick<Blob, 'size' | 'stream'> & { name?: string };

/** JSON starts with an ASCII character, so UTF-16 shows itself even without a byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return 'utf-8';
}

export function checkPackSize(bytes: number): void {
  if (bytes > PACK_LIMITS.bytes) throw packError('pack-too-large', { gigabytes: PACK_LIMITS.bytes / 1e9 });
}

async function* chunksOf(source: PackSource): AsyncGenerator<Uint8Array> {
  try {
    if (!(source instanceof Blob)) return yield* source.stream();
    // WebKit's `Blob.stream()` reads the whole file into memory, however slowly it is consumed.
    for (let at = 0; at < source.size; at += SLICE_BYTES)
      yield new Uint8Array(await source.slice(at, at + SLICE_BYTES).arrayBuffer());
  } catch (error) {
    throw isAbort(error) ? error : packError('pack-unreadable');
  }
}

/** The text of a file, piece by piece, without its byte-order mark. Progress is in bytes. */
export async function* readText(source: PackSource, onProgress?: OnProgress): AsyncGenerator<string> {
  checkPackSize(source.size);
  let decoder: TextDecoder | undefined;
  let held: Uint8Array = new Uint8Array();
  let done = 0;
  for await (const chunk of chunksOf(source)) {
    done += chunk.length;
    // The encoding shows only once two bytes have come.
    held = decoder ? chunk : concatBytes(held, chunk);
    if (done < 2) continue;
    decoder ??= new TextDecoder(encodingOf(held));
    yield decoder.decode(held, { stream: true });
    onProgress?.({ done, total: source.size });
  }
  if (!decoder) yield String.fromCharCode(...held);
}
