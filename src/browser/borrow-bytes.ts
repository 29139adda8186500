/** More than a camera's JPEG, and little enough to keep. */
const MOST_KEPT = 16_000_000;

let spare: ArrayBuffer | undefined;

/**
 * A file's bytes, valid until the next call. They go into memory that is used again and again,
 * because the first touch of new memory costs as much as the reading. Null where that cannot be done.
 */
export async function borrowBytes(file: Blob): Promise<Uint8Array | null> {
  if (file.size > MOST_KEPT) return null;
  // The spare byte leaves room to read the end.
  let buffer =
    spare && spare.byteLength > file.size ? spare : new ArrayBuffer(Math.ceil(1.25 * file.size) + 1);
  spare = undefined;
  try {
    const reader = file.stream().getReader({ mode: 'byob' });
    for (let length = 0; ;) {
      const { value, done } = await reader.read(new Uint8Array(buffer, length));
      buffer = value!.buffer;
      length += value!.length;
      if (done) return new Uint8Array((spare = buffer), 0, length);
    }
  } catch {
    return null;
  }
}
