import { concatBytes } from '@noble/hashes/utils.js';
import type { Jpeg } from '../common/bytes';
import { toBase64 } from './base64';

const START_OF_SCAN = 0xda;

/** APP1 (EXIF and XMP), APP13 (IPTC) and comments. */
const METADATA = [0xe1, 0xed, 0xfe];

/** Safari's encoder adds an EXIF block, and a picture may have come in another program's pack. */
function withoutMetadata(jpeg: Jpeg): Uint8Array {
  const kept = [jpeg.subarray(0, 2)];
  let offset = 2;
  while (jpeg[offset] === 0xff && jpeg[offset + 1] !== START_OF_SCAN) {
    const [, marker = 0, high = 0, low = 0] = jpeg.subarray(offset, offset + 4);
    const end = offset + 2 + high * 256 + low;
    if (!METADATA.includes(marker)) kept.push(jpeg.subarray(offset, end));
    offset = end;
  }
  return concatBytes(...kept, jpeg.subarray(offset));
}

/** A picture as a pack holds it. */
export function encodeJpeg(jpeg: Jpeg | undefined): string | null {
  return jpeg ? toBase64(withoutMetadata(jpeg)) : null;
}
