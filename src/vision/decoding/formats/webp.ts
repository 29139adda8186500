import { exifOrientation, textAt, blockGridOf, type Structure } from './reading';

/** The first chunk gives the size, in one of three ways: extended, lossless or lossy. */
function sizeOf(type: string, view: DataView): [number, number] {
  if (type === 'VP8X') return [(view.getUint32(23, true) >>> 8) + 1, (view.getUint32(26, true) >>> 8) + 1];
  if (type === 'VP8 ') return [view.getUint16(26, true) & 0x3fff, view.getUint16(28, true) & 0x3fff];
  const bits = view.getUint32(21, true);
  return type === 'VP8L' ? [(bits & 0x3fff) + 1, ((bits >>> 14) & 0x3fff) + 1] : [0, 0];
}

export function readWebp(bytes: Uint8Array): Structure {
  if (bytes.length < 30) return { width: 0, height: 0, orientation: 1, whole: false };
  const view = blockGridOf(bytes);
  const [width, height] = sizeOf(textAt(bytes, 12, 4), view);
  const end = 8 + view.getUint32(4, true);
  let orientation = 1;
  for (let at = 12; at + 8 <= Math.min(end, bytes.length);) {
    const length = view.getUint32(at + 4, true);
    if (length === 0) break;
    if (textAt(bytes, at, 4) === 'EXIF')
      orientation = exifOrientation(bytes.subarray(at + 8, at + 8 + length));
    at += 8 + length + (length & 1);
  }
  return { width, height, orientation, whole: end <= bytes.length };
}
