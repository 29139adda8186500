import type { Page } from '@playwright/test';
import sharp from 'sharp';
import { stillOf } from './scenes';

/** The camera never rests: it wanders, and unless it is only crossing, it nears, withdraws and turns. */
function wanderingCamera() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 640, height: 480 });
  const context = canvas.getContext('2d');
  let [ground, leaving, since, crossing] = [null, null, 0, false];
  function draw() {
    const seconds = performance.now() / 1000;
    const [pace, slide] = [
      crossing ? 0 : seconds,
      new DOMMatrix().translate(150 * Math.sin(seconds * 0.9), 110 * Math.cos(seconds * 0.6)),
    ];
    const place = new DOMMatrix()
      .translate(320, 240)
      .rotate(25 * Math.sin(pace * 0.7))
      .scale(1.05 * Math.exp(0.17 * Math.sin(pace * 1.1)))
      .multiply(slide);
    const edge = Math.max(0, 640 * (1 - (performance.now() - since) / 600));
    for (const [pattern, from, to] of [
      [leaving, 0, edge],
      [ground, edge, 640],
    ]) {
      pattern?.setTransform(place);
      context.fillStyle = pattern ?? 'grey';
      context.fillRect(from, 0, to - from, 480);
    }
  }
  window.showGround = async (base64, onlyCrossing) => {
    crossing = onlyCrossing;
    const picture = await createImageBitmap(
      new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]),
    );
    [ground, leaving, since] = [context.createPattern(picture, 'repeat'), ground, performance.now()];
  };
  navigator.mediaDevices.getUserMedia = async () => {
    const stream = canvas.captureStream();
    const timer = setInterval(() => (stream.active ? draw() : clearInterval(timer)), 100);
    return stream;
  };
}

export async function woodenTable(): Promise<Buffer> {
  const size = { width: 448, height: 448 };
  return sharp(await stillOf({ seconds: 0, table: {} }, size), { raw: { ...size, channels: 3 } })
    .jpeg()
    .toBuffer();
}

/**
 * A video that is drawn as it plays, so that each scene can last until the app is done with it, as it would
 * in a person's hand. Returns what slides the next surface into view.
 */
export async function filmShelf(page: Page): Promise<(photo: Buffer, how?: 'crossing') => Promise<void>> {
  await page.addInitScript(wanderingCamera);
  return async (photo, how) => {
    const { width, height } = await sharp(photo).metadata();
    const seamless = await sharp(photo)
      .extend({ right: width, bottom: height, extendWith: 'mirror' })
      .jpeg({ quality: 92 })
      .toBuffer();
    await page.evaluate((given) => window.showGround(...given), [seamless.toString('base64'), Boolean(how)]);
  };
}
