import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import sharp from 'sharp';
import { cosine } from '../src/vision/testing/rasters';
import { demoPhoto } from './support/demo';
import { expect } from './support/fixtures';
import { ignoreCopyFormat, offerFiles, test } from './support/lab';
import { largePhoto } from './support/large-photo';

const clean = readFileSync(demoPhoto('samples/DEMO-03.jpg'));

/** What must be done to an upright photo so that each EXIF orientation turns it upright again. */
const STORED_AS = {
  1: (image) => image,
  2: (image) => image.flop(),
  3: (image) => image.rotate(180),
  4: (image) => image.flip(),
  5: (image) => image.flop().rotate(270),
  6: (image) => image.rotate(270),
  7: (image) => image.flop().rotate(90),
  8: (image) => image.rotate(90),
};

async function inEveryOrientation(width, height) {
  const corners = Buffer.from([255, 0, 0, 0, 255, 0, 0, 0, 255, 255, 255, 255]);
  const upright = await sharp(corners, { raw: { width: 2, height: 2, channels: 3 } })
    .resize(width, height, { fit: 'fill', kernel: 'nearest' })
    .jpeg()
    .toBuffer();
  const files = Object.entries(STORED_AS).map(async ([orientation, store]) => [
    `${width}-${orientation}.jpg`,
    await store(sharp(upright)).withMetadata({ orientation: +orientation }).jpeg().toBuffer(),
  ]);
  return Object.fromEntries(await Promise.all(files));
}

function decodeCorners(page) {
  return page.evaluate(async () => {
    const found = [];
    for (const file of lab.files()) {
      const { width, height, data } = await lab.decodePhoto(await file.bytes(), file.name);
      const colourAt = (x, y) => [0, 1, 2].map((c) => data[(y * width + x) * 4 + c] >> 7).join('');
      const corners = [0, height - 1].flatMap((y) => [0, width - 1].map((x) => colourAt(x, y)));
      found.push(`${width}x${height} ${corners.join(' ')}`);
    }
    return found;
  });
}

test('every EXIF orientation comes out upright and reduced, by either decoder', async ({ page }) => {
  await offerFiles(page, {
    ...(await inEveryOrientation(300, 200)),
    ...(await inEveryOrientation(2002, 1502)),
  });
  const expected = ['300x200', '1001x751'].flatMap((size) => Array(8).fill(`${size} 100 010 001 111`));
  expect(await decodeCorners(page)).toEqual(expected);
  await page.evaluate(() => delete window.ImageDecoder);
  expect(await decodeCorners(page)).toEqual(expected);
});

test('a large JPEG keeps red and blue in a browser that copies a frame only as it is', async ({ page }) => {
  await page.evaluate(ignoreCopyFormat);
  await offerFiles(page, { 'large.jpg': (await inEveryOrientation(2002, 1502))['2002-1.jpg'] });
  expect(await decodeCorners(page)).toEqual(['1001x751 100 010 001 111']);
});

function scanAll(page) {
  return page.evaluate(async () => {
    const scans = lab.files().map((file) =>
      lab.engine.scan(file).then(
        ({ embedding }) => [file.name, [...embedding.vectors]],
        ({ name, code, details }) => [file.name, { name, code, file: details.file }],
      ),
    );
    return Object.fromEntries(await Promise.all(scans));
  });
}

test('a photo gives the same vector however it was saved', async ({ page }) => {
  const photo = () => sharp(clean);
  const forms = {
    'progressive.JPG': photo().jpeg({ progressive: true, quality: 95 }),
    'grey.jpeg': photo().toColourspace('b-w').jpeg({ quality: 95 }),
    'cmyk.jpg': photo().withIccProfile('cmyk').toColourspace('cmyk').jpeg({ quality: 95 }),
    'wide-gamut.jpg': photo().withIccProfile('p3').jpeg({ quality: 95 }),
    'alpha.png': photo().ensureAlpha(0.6).png({ compressionLevel: 1 }),
    '16-bit.PNG': photo().toColourspace('rgb16').png({ compressionLevel: 1 }),
    'palette.png': photo().png({ palette: true, effort: 1 }),
    'photo.webp': photo().webp({ quality: 95, effort: 0 }),
    'really-a-png.jpg': photo().png({ compressionLevel: 1 }),
    '50-megapixels.jpg': photo().resize(7072, 7072).jpeg({ optimiseCoding: false }),
  };
  const files = { 'clean.jpg': clean, 'another-grain.jpg': readFileSync(demoPhoto('samples/DEMO-08.jpg')) };
  for (const [name, image] of Object.entries(forms)) files[name] = await image.toBuffer();
  // A large photo is read at more sizes, so its clean form must have them too.
  files['clean-large.png'] = await photo().resize(884).png({ compressionLevel: 1 }).toBuffer();
  await offerFiles(page, files);

  const vectors = await scanAll(page);
  const cleanFormOf = (name) => (name === '50-megapixels.jpg' ? 'clean-large.png' : 'clean.jpg');
  const distanceOf = (name) => 1 - cosine(vectors[name], vectors[cleanFormOf(name)]);
  for (const name of Object.keys(forms)) {
    // Chromium ignores a CMYK profile, so the tones of such a file shift.
    const share = name === 'cmyk.jpg' ? 0.3 : 0.1;
    expect.soft(distanceOf(name), name).toBeLessThan(share * distanceOf('another-grain.jpg'));
  }
});

test('a bad file is named with its cause, and the rest of the batch goes on', async ({ page }) => {
  const png = await sharp(clean).resize(200).png().toBuffer();
  const huge = Buffer.from(png);
  huge.writeUInt32BE(20_000, 16);
  huge.writeUInt32BE(20_000, 20);
  const bad = {
    'empty.jpg': [Buffer.alloc(0), 'not-an-image'],
    'notes.jpg': [Buffer.from('Order 4711: forty hides'), 'not-an-image'],
    'cut.jpg': [clean.subarray(0, clean.length >> 1), 'photo-cut-off'],
    'cut.png': [png.subarray(0, png.length >> 1), 'photo-cut-off'],
    'huge.png': [huge, 'photo-too-many-pixels'],
    'IMG_0001.HEIC': [Buffer.from('\0\0\0\x18ftypheic\0\0\0\0mif1heic', 'latin1'), 'photo-cut-off'],
  };
  const files = Object.entries(bad).map(([name, [bytes]]) => [name, bytes]);
  await offerFiles(page, { ...Object.fromEntries(files), 'good.jpg': clean });

  const results = await scanAll(page);
  for (const [file, [, code]] of Object.entries(bad))
    expect.soft(results[file]).toEqual({ name: 'GrainmatchError', code, file });
  expect(results['good.jpg'].length).toBeGreaterThan(1);
});

test('the browser and the command line agree on a large JPEG', async ({ page }, testInfo) => {
  const photo = await largePhoto(demoPhoto('samples/DEMO-03.jpg'));
  mkdirSync(testInfo.outputPath('photos/XY-001'), { recursive: true });
  writeFileSync(testInfo.outputPath('photos/XY-001/large.jpg'), photo);
  const pack = testInfo.outputPath('pack.json');
  execFileSync(
    process.execPath,
    ['bin/grainmatch.js', 'pack', testInfo.outputPath('photos'), '--out', pack],
    { stdio: 'pipe' },
  );
  const [{ vectors }] = JSON.parse(readFileSync(pack, 'utf8')).embeddings;
  const fromCommandLine = new Float32Array(Uint8Array.from(Buffer.from(vectors, 'base64')).buffer);

  await offerFiles(page, { 'large.jpg': photo });
  const fromBrowser = await page.evaluate(async () => [
    ...(await lab.engine.prepareReference(lab.files()[0])).embedding.vectors,
  ]);
  expect(fromBrowser).toHaveLength(fromCommandLine.length);
  expect(cosine(fromBrowser, fromCommandLine)).toBeGreaterThan(0.99);
});

test('the picture of a scanned file is made on request, at the size of a reference', async ({ page }) => {
  await offerFiles(page, { 'large.jpg': await largePhoto(clean) });
  const picture = await page.evaluate(async () => [
    ...(await lab.engine.photoOf(await lab.engine.scan(lab.files()[0]))),
  ]);
  expect(await sharp(Buffer.from(picture)).metadata()).toMatchObject({
    format: 'jpeg',
    width: 756,
    height: 756,
  });
});

test('a file’s pictures are its own and the same, from its scan’s pixels or after another’s', async ({
  page,
}) => {
  const [first, second] = await Promise.all(
    ['DEMO-01/1.jpg', 'DEMO-05/1.jpg'].map(demoPhoto).map(largePhoto),
  );
  await offerFiles(page, { 'first.jpg': first, 'second.jpg': second });
  await page.evaluate(() => lab.engine.start());
  const worker = page.workers().find((each) => each.url().includes('/main-'));
  await worker.evaluate(() => {
    globalThis.decodings = 0;
    globalThis.ImageDecoder = class extends ImageDecoder {
      ordinal = ++decodings;
    };
  });
  const picturesOf = (place) =>
    page.evaluate(async (at) => {
      const scan = ((window.scans ??= [])[at] ??= await lab.engine.scan(lab.files()[at]));
      return [await lab.engine.thumbnailOf(scan), await lab.engine.photoOf(scan)].join(' ');
    }, place);
  const [atOnce, other] = [await picturesOf(0), await picturesOf(1)];
  expect(await worker.evaluate(() => decodings)).toBe(2);
  expect(other === atOnce).toBe(false);
  expect([(await picturesOf(0)) === atOnce, (await picturesOf(1)) === other]).toEqual([true, true]);
});
