type Bytes = Uint8Array<ArrayBuffer>;

/** Many times faster than `atob` and `btoa`, but only in recent browsers. */
const native = Uint8Array as unknown as {
  fromBase64?: (text: string) => Bytes;
  prototype: { toBase64?: (this: Uint8Array) => string };
};

/** Few enough to pass as the arguments of one call. */
const CHUNK = 8192;

export function toBase64(bytes: Uint8Array): string {
  if (native.prototype.toBase64) return native.prototype.toBase64.call(bytes);
  let binary = '';
  for (let start = 0; start < bytes.length; start += CHUNK) {
    binary += Reflect.apply(String.fromCharCode, null, bytes.subarray(start, start + CHUNK));
  }
  return btoa(binary);
}

export function fromBase64(text: string): Bytes {
  if (native.fromBase64) return native.fromBase64(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}
