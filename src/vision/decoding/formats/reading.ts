/** What a file's structure says, without decoding it. A size of 0 was not found. */
export interface Structure {
  width: number;
  height: number;
  orientation: number;
  /** False when the file ends before its format says it should. */
  whole: boolean;
  /** The name of a kind of file that shares the format's signature, but that we cannot read. */
  unsupported?: string;
}

export function blockGridOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function textAt(bytes: Uint8Array, at: number, length: number): string {
  return String.fromCharCode(...bytes.subarray(at, at + length));
}

const ORIENTATION_TAG = 0x0112;

/** The orientation in an EXIF block, 1 to 8. A damaged block counts as upright, as it does in decoders. */
export function exifOrientation(exif: Uint8Array): number {
  const tiff = textAt(exif, 0, 4) === 'Exif' ? exif.subarray(6) : exif;
  if (tiff.length < 8) return 1;
  const view = blockGridOf(tiff);
  const little = textAt(tiff, 0, 2) === 'II';
  const directory = view.getUint32(4, little);
  if (directory + 2 > tiff.length) return 1;
  const end = Math.min(tiff.length, directory + 2 + 12 * view.getUint16(directory, little));
  for (let at = directory + 2; at + 12 <= end; at += 12) {
    if (view.getUint16(at, little) !== ORIENTATION_TAG) continue;
    const orientation = view.getUint16(at + 8, little);
    return orientation >= 1 && orientation <= 8 ? orientation : 1;
  }
  return 1;
}
