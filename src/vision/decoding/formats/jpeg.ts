import { exifOrientation, textAt, blockGridOf, type Structure } from './reading';

export const [PROGRESSIVE_FRAME, END_OF_IMAGE, START_OF_SCAN] = [0xc2, 0xd9, 0xda];
const [START_OF_IMAGE, EXIF] = [0xd8, 0xe1];

export interface JpegStructure extends Structure {
  progressive: boolean;
  /** A marker that belongs in no picture came first, so the end marker may be a trailer's. */
  strayed: boolean;
}

/** C4, C8 and CC lie among the frame markers but mean other things. */
export function startsFrame(marker: number): boolean {
  return marker >= 0xc0 && marker <= 0xcf && marker !== 0xc4 && marker !== 0xc8 && marker !== 0xcc;
}

/** Escaped data, padding and restart markers have no length. */
export function startsSegment(marker: number): boolean {
  return marker >= 0xc0 && marker !== 0xff && (marker < 0xd0 || marker > 0xd9);
}

/** The next 0xff that is not escaped data. Most of a file has none, so four bytes are ruled out at a time. */
function nextMarker(view: DataView, from: number): number {
  const end = view.byteLength;
  for (let at = from; at + 1 < end; at++) {
    while (at + 6 <= end && !holdsMarker(view.getInt32(at, true), view.getInt32(at + 1, true))) at += 4;
    if (view.getUint8(at) === 0xff && view.getUint8(at + 1) !== 0) return at;
  }
  return -1;
}

/** Whether a byte of `word` is 0xff, and the same byte of `next` is not zero. */
function holdsMarker(word: number, next: number): boolean {
  const full = ((word & 0x7f7f7f7f) + 0x01010101) & word;
  return (full & (((next & 0x7f7f7f7f) + 0x7f7f7f7f) | next) & 0x80808080) !== 0;
}

/**
 * Walks the markers to the picture's own end. The last bytes of the file would not do: a motion photo
 * goes on with a video, and a cut-off file still holds the end marker of its EXIF thumbnail.
 */
export function readJpeg(bytes: Uint8Array): JpegStructure {
  const view = blockGridOf(bytes);
  const found = { width: 0, height: 0, orientation: 1, whole: false, progressive: false, strayed: false };
  let exifSeen = false;
  for (let at = nextMarker(view, 2); at >= 0; at = nextMarker(view, at)) {
    const marker = bytes[at + 1]!;
    if (marker === END_OF_IMAGE) return { ...found, whole: true };
    if (!startsSegment(marker)) {
      found.strayed ||= marker === START_OF_IMAGE || marker < 0xc0;
      at++;
      continue;
    }
    if (at + 9 > bytes.length) break;
    const end = at + 2 + view.getUint16(at + 2);
    if (startsFrame(marker) && found.width === 0) {
      found.height = view.getUint16(at + 5);
      found.width = view.getUint16(at + 7);
      found.progressive = marker === PROGRESSIVE_FRAME;
    } else if (marker === EXIF && !exifSeen && textAt(bytes, at + 4, 4) === 'Exif') {
      found.orientation = exifOrientation(bytes.subarray(at + 4, end));
      exifSeen = true;
    }
    at = end;
  }
  return found;
}
