import { exifOrientation, textAt, viewOf, type Structure } from './reading';

const END_OF_IMAGE = 0xd9;
const EXIF = 0xe1;

/** C4, C8 and CC lie among the frame markers but mean other things. */
function startsFrame(marker: number): boolean {
  return marker >= 0xc0 && marker <= 0xcf && marker !== 0xc4 && marker !== 0xc8 && marker !== 0xcc;
}

/** Escaped data, padding and restart markers have no length. */
function startsSegment(marker: number): boolean {
  return marker >= 0xc0 && marker !== 0xff && (marker < 0xd0 || marker > 0xd9);
}

/**
 * Walks the markers to the picture's own end. The last bytes of the file would not do: a motion photo
 * goes on with a video, and a cut-off file still holds the end marker of its EXIF thumbnail.
 */
export function readJpeg(bytes: Uint8Array): Structure {
  const view = viewOf(bytes);
  const found = { width: 0, height: 0, orientation: 1, whole: false };
  let exifSeen = false;
  for (let at = bytes.indexOf(0xff, 2); at >= 0 && at + 1 < bytes.length; at = bytes.indexOf(0xff, at)) {
    const marker = bytes[at + 1]!;
    if (marker === END_OF_IMAGE) return { ...found, whole: true };
    if (!startsSegment(marker)) {
      at++;
      continue;
    }
    if (at + 9 > bytes.length) break;
    const end = at + 2 + view.getUint16(at + 2);
    if (startsFrame(marker) && found.width === 0) {
      found.height = view.getUint16(at + 5);
      found.width = view.getUint16(at + 7);
    } else if (marker === EXIF && !exifSeen && textAt(bytes, at + 4, 4) === 'Exif') {
      found.orientation = exifOrientation(bytes.subarray(at + 4, end));
      exifSeen = true;
    }
    at = end;
  }
  return found;
}
