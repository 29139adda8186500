import { exifOrientation, textAt, blockGridOf, type Structure } from './reading';

export function readPng(bytes: Uint8Array): Structure {
  const view = blockGridOf(bytes);
  const found = { width: 0, height: 0, orientation: 1, whole: false };
  for (let at = 8; at + 12 <= bytes.length; at += 12 + view.getUint32(at)) {
    const type = textAt(bytes, at + 4, 4);
    if (type === 'IEND') return { ...found, whole: true };
    // Not a chunk: stop, rather than step through megabytes of padding.
    if (!/^[a-z]{4}$/i.test(type)) break;
    if (type === 'IHDR' && at + 16 <= bytes.length) {
      found.width = view.getUint32(at + 8);
      found.height = view.getUint32(at + 12);
    } else if (type === 'eXIf') {
      found.orientation = exifOrientation(bytes.subarray(at + 8, at + 8 + view.getUint32(at)));
    }
  }
  return found;
}
