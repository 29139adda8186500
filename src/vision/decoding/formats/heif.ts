import { textAt, blockGridOf, type Structure } from './reading';

/** Boxes on the way to the sizes, with the length of their own headers. */
const CONTAINERS = new Map([
  ['meta', 12],
  ['iprp', 8],
  ['ipco', 8],
]);

/** HEIC and AVIF. The largest size is the photo's; the others belong to tiles and thumbnails. */
export function readHeif(bytes: Uint8Array): Structure {
  const view = blockGridOf(bytes);
  const found = { width: 0, height: 0, orientation: 1, whole: false };
  let pictureSeen = false;
  for (let at = 0; at + 8 <= bytes.length;) {
    const type = textAt(bytes, at + 4, 4);
    let length = view.getUint32(at) || bytes.length - at;
    if (length === 1 && at + 16 <= bytes.length) length = Number(view.getBigUint64(at + 8));
    if (length < 8 || at + length > bytes.length) {
      // Some cameras put the description after the picture, and a phone may add a trailer to both.
      if (type === 'meta') pictureSeen = false;
      break;
    }
    if (type === 'ispe' && length >= 20) {
      const [width, height] = [view.getUint32(at + 12), view.getUint32(at + 16)];
      if (width * height > found.width * found.height) Object.assign(found, { width, height });
    } else if (type === 'irot' && (bytes[at + 8] ?? 0) & 1) {
      found.orientation = bytes[at + 8]! & 2 ? 6 : 8;
    }
    pictureSeen ||= type === 'mdat';
    at += CONTAINERS.get(type) ?? length;
  }
  return { ...found, whole: pictureSeen };
}
