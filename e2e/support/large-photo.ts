import sharp from 'sharp';

const [WIDTH, HEIGHT] = [4032, 3024];
const MARGIN = (WIDTH - HEIGHT) / 2;
const TILE = 504;

/** Without a sensor's noise, an enlarged picture is much smaller and quicker to decode than a phone's. */
function sensorNoise(): Buffer {
  const pixels = Buffer.alloc(TILE * TILE * 4);
  let state = 1;
  for (let at = 0; at < pixels.length; at += 4) {
    state = (state * 48_271) % 2_147_483_647;
    pixels.fill(state % 256, at, at + 3)[at + 3] = 14;
  }
  return pixels;
}

/** The picture as a phone held upright would save it: 12 megapixels, on its side, with EXIF. */
export function largePhoto(picture: string | Buffer): Promise<Buffer> {
  return sharp(picture)
    .resize(HEIGHT, HEIGHT)
    .extend({ left: MARGIN, right: MARGIN, extendWith: 'mirror' })
    .composite([{ input: sensorNoise(), raw: { width: TILE, height: TILE, channels: 4 }, tile: true }])
    .withMetadata({ orientation: 6 })
    .jpeg({ quality: 92, optimiseCoding: false })
    .toBuffer();
}
