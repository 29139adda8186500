import { concatBytes } from '@noble/hashes/utils.js';
import { isAbort } from '../common/error';
import type { OnProgress } from '../common/progress';
import { packError } from './errors';
import { PACK_LIMITS } from './limits';

const SLICE_BYTES = 2 ** 20;

export type PackSource = Pick<Blob, 'size' | 'stream'> | ReadableStream<Uint8Array>;

export interface TextOptions {
  /** In bytes. The total is 0 for a stream. */
  onProgress?: OnProgress;
}

/** JSON starts with an ASCII character, so UTF-16 shows itself even without a byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return 'utf-8';
}

export function checkPackSize(bytes: number): void {
  if (bytes > PACK_LIMITS.bytes) throw packError('pack-too-large', { gigabytes: PACK_LIMITS.bytes / 1e9 });
}

/** WebKit's `Blob.stream()` reads the whole file into memory, however slowly it is consumed. */
function inSlices(file: Blob): ReadableStream<Uint8Array> {
  let at = 0;
  return new ReadableStream({
    async pull(controller) {
      if (at >= file.size) return controller.close();
      controller.enqueue(new Uint8Array(await file.slice(at, (at += SLICE_BYTES)).arrayBuffer()));
    },
  });
}

function streamOf(source: PackSource): ReadableStream<Uint8Array> {
  if (source instanceof Blob) return inSlices(source);
  return 'size' in source ? source.stream() : source;
}

/** The text of a file, piece by piece, without its byte-order mark. */
export async function* readText(source: PackSource, { onProgress }: TextOptions): AsyncGenerator<string> {
  const total = 'size' in source ? source.size : 0;
  checkPackSize(total);
  // Safari cannot iterate over a stream.
  const reader = streamOf(source).getReader();
  let decoder: TextDecoder | undefined;
  let held: Uint8Array = new Uint8Array();
  let done = 0;
  const read = (): ReturnType<typeof reader.read> =>
    reader
      .read()
      .catch((error: unknown) => Promise.reject(isAbort(error) ? error : packError('pack-unreadable')));
  try {
    for (let chunk = await read(); !chunk.done; chunk = await read()) {
      done += chunk.value.length;
      checkPackSize(done);
      // The encoding shows only once two bytes have come.
      held = decoder ? chunk.value : concatBytes(held, chunk.value);
      if (done < 2) continue;
      decoder ??= new TextDecoder(encodingOf(held));
      yield decoder.decode(held, { stream: true });
      onProgress?.({ done, total });
    }
    if (!decoder) yield String.fromCharCode(...held);
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}
