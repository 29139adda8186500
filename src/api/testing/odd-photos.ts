/** The start of an iPhone's HEIC file. */
export const HEIC = Buffer.from('\0\0\0\x18ftypheic\0\0\0\0mif1heic\0\0\0\x10mdat12345678', 'latin1');

/** A JPEG whose header claims another size. */
export function claimingSize(jpeg, width, height) {
  const copy = Buffer.from(jpeg);
  const frame = copy.indexOf(Buffer.from([0xff, 0xc0]));
  copy.writeUInt16BE(height, frame + 5);
  copy.writeUInt16BE(width, frame + 7);
  return copy;
}

/** As a phone writes it: the JPEG, and then a video. */
export function motionPhoto(jpeg) {
  return Buffer.concat([jpeg, Buffer.from('\0\0\0\x18ftypmp42'), Buffer.alloc(5000, 'a\xff\xc0', 'latin1')]);
}
