/** More than a camera's JPEG, and little enough to keep. */
const MOST_KEPT = 20_000_000;

let spare: ArrayBuffer | undefined;

/** Into memory that is used again and again, because the first touch of new memory costs as much as the reading. */
async function* inPieces(file: Blob): AsyncGenerator<Uint8Array> {
  const reader = file.stream().getReader({ mode: 'byob' });
  let buffer = spare && spare.byteLength >= file.size ? spare : new ArrayBuffer(Math.ceil(1.25 * file.size));
  spare = undefined;
  try {
    for (let length = 0; length < file.size;) {
      const { value, done } = await reader.read(new Uint8Array(buffer, length));
      if (done) return;
      buffer = value.buffer;
      yield new Uint8Array(buffer, 0, (length += value.length));
    }
  } finally {
    if (buffer.byteLength <= MOST_KEPT) spare = buffer;
    reader.cancel().catch(() => undefined);
  }
}

/**
 * Ever more of a file, each time from its first byte and valid until the next, so that work on it can
 * overlap the reading. Where it cannot be read in pieces, `readWhole` gives it at once.
 */
export async function* arrivingBytes(
  file: Blob,
  readWhole: () => Promise<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  try {
    yield* inPieces(file);
  } catch {
    yield await readWhole();
  }
}
