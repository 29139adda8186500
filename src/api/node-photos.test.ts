import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { GrainmatchError } from '../common/error';
import { decodeTiff } from '../vision/decoding/decoders/tiff';
import { turnUpright } from '../vision/decoding/orientation';
import { checkPhotoSize, inspectPhoto, MAX_PHOTO_BYTES } from '../vision/decoding/photo-header';
import { GREY } from '../vision/pixels/raster';
import { resample } from '../vision/pixels/resample';
import { cosine } from '../vision/testing/rasters';
import { decodePhoto, KEPT_SIDE } from './node-photos';
import { claimingSize, fixture, HEIC, motionPhoto, TRAILER, writeBmp, writeTiff } from './testing/odd-photos';

const [width, height] = [160, 120];
const clean = await sharp(readFileSync('public/demo/DEMO-01/1.jpg'))
  .extract({ left: 0, top: 0, width, height })
  .png()
  .toBuffer();
const photo = () => sharp(clean);
const jpeg = await photo().jpeg({ quality: 95 }).toBuffer();
const original = await decodePhoto(clean, 'clean');

/** The correlation of two pictures' greys, which a turn, a flip or a negative destroys. */
function likeness(a, b) {
  expect([a.width, a.height]).toEqual([b.width, b.height]);
  const [left, right] = [a, b].map((raster) => {
    const [{ data }] = resample(raster, { left: 0, top: 0, ...raster }, [GREY], raster);
    const mean = data.reduce((sum, value) => sum + value) / data.length;
    return data.map((value) => value - mean);
  });
  return cosine(left, right);
}

const withSegment = (marker, content) =>
  Buffer.concat([
    jpeg.subarray(0, 2),
    Buffer.from([0xff, marker, (content.length + 2) >> 8, (content.length + 2) & 255]),
    content,
    jpeg.subarray(2),
  ]);
const tables = jpeg.indexOf(Buffer.from([0xff, 0xc4]));

const TIFFS = {
  'uncompressed TIFF': () => photo().tiff({ compression: 'none' }).toBuffer(),
  'LZW TIFF': () => photo().tiff({ compression: 'lzw' }).toBuffer(),
  'deflate TIFF in tiles': () =>
    photo().tiff({ compression: 'deflate', tile: true, tileWidth: 48, tileHeight: 32 }).toBuffer(),
  'PackBits BigTIFF': () => photo().tiff({ compression: 'packbits', bigtiff: true }).toBuffer(),
  'TIFF with JPEG inside': () => photo().tiff({ quality: 85, tileHeight: 32 }).toBuffer(),
  'TIFF with RGB JPEG inside': () => photo().tiff({ quality: 95 }).toBuffer(),
  'grey TIFF with JPEG inside': () => photo().toColourspace('b-w').tiff({ quality: 95 }).toBuffer(),
  '16-bit TIFF': () => photo().toColourspace('rgb16').tiff({ compression: 'lzw' }).toBuffer(),
  '16-bit grey TIFF with alpha': () =>
    photo().toColourspace('grey16').ensureAlpha().tiff({ compression: 'deflate' }).toBuffer(),
  'Display P3 TIFF': () => photo().withIccProfile('p3').tiff({ compression: 'lzw' }).toBuffer(),
  'big-endian 16-bit TIFF in tiles of one colour': () => fixture('planes.tif'),
  'palette TIFF': () => fixture('palette.tif'),
};

const FORMS = {
  ...TIFFS,
  'CMYK TIFF': () => photo().toColourspace('cmyk').tiff({ compression: 'lzw' }).toBuffer(),
  'JPEG in an old TIFF': () => writeTiff({ 256: width, 257: height, 259: 6, 513: 200 }, jpeg),
  BMP: () => writeBmp(original),
  'BMP of 32 bits with a long header': () => writeBmp(original, { bits: 32, header: 124, topFirst: true }),
  'HEIC of 10 bits': () => fixture('10-bit.heic'),
  'HEIC with alpha': () => fixture('alpha.heic'),
  progressive: () => photo().jpeg({ progressive: true, quality: 95 }).toBuffer(),
  grey: () => photo().toColourspace('b-w').jpeg({ quality: 95 }).toBuffer(),
  CMYK: () => photo().toColourspace('cmyk').jpeg({ quality: 95 }).toBuffer(),
  'CMYK with a profile': () => photo().withIccProfile('cmyk').jpeg({ quality: 95 }).toBuffer(),
  'Display P3': () => photo().withIccProfile('p3').jpeg({ quality: 95 }).toBuffer(),
  'motion photo': () => motionPhoto(jpeg),
  'stray bytes between segments': () =>
    Buffer.concat([jpeg.subarray(0, tables), Buffer.alloc(3), jpeg.subarray(tables)]),
  'damaged EXIF': () => withSegment(0xe1, Buffer.from('Exif\0\0II*\0\xff\xff\xff\x7f', 'latin1')),
  'half transparent': () => photo().ensureAlpha(0.5).png().toBuffer(),
  'grey with alpha': () => photo().toColourspace('b-w').ensureAlpha().png().toBuffer(),
  '16-bit': () => photo().toColourspace('rgb16').png().toBuffer(),
  '16-bit grey': () => photo().toColourspace('grey16').png().toBuffer(),
  palette: () => photo().png({ palette: true, effort: 1 }).toBuffer(),
  interlaced: () => photo().png({ progressive: true }).toBuffer(),
  'PNG with trailing bytes': () => Buffer.concat([clean, Buffer.from('\r\n')]),
  WebP: () => photo().webp({ quality: 95 }).toBuffer(),
  'lossless WebP': () => photo().webp({ lossless: true, effort: 0 }).toBuffer(),
  'WebP with alpha': () => photo().ensureAlpha(0.8).webp({ quality: 95 }).toBuffer(),
  AVIF: () => photo().avif({ quality: 90, effort: 0 }).toBuffer(),
};

describe.each(Object.entries(FORMS))('%s', (_, make) => {
  test('gives the picture of the clean photo', async () => {
    const bytes = await make();
    expect(inspectPhoto(bytes, 'a')).toMatchObject({ width, height, orientation: 1 });
    expect(likeness(await decodePhoto(bytes, 'a'), original)).toBeGreaterThan(0.97);
  });

  test('is refused when it is cut off', async () => {
    const bytes = await make();
    const refusal = { code: 'photo-cut-off', message: expect.stringContaining('a.jpg') };
    await expect(decodePhoto(bytes.subarray(0, bytes.length / 3), 'a.jpg')).rejects.toMatchObject(refusal);
  });
});

const meanDifference = (a, b) =>
  a.data.reduce((sum, level, at) => sum + Math.abs(level - b.data[at]), 0) / a.data.length;
const asInBrowser = async (bytes) => decodeTiff(inspectPhoto(bytes, 'a'), 'a');

test.each([
  'p3-grid.heic',
  'p3-nclx.heic',
  'second-is-main.heic',
  'turned-6-one.heic',
  ...[2, 3, 6, 7].map((orientation) => `turned-${orientation}-grid.heic`),
])('%s comes out upright and in its true colours', async (name) => {
  expect(meanDifference(await decodePhoto(fixture(name), name), original)).toBeLessThan(1.2);
});

describe("the browser's TIFF decoder", () => {
  test.each(Object.entries(TIFFS))('agrees with the one in Node on a %s', async (_, make) => {
    const bytes = await make();
    expect(meanDifference(await asInBrowser(bytes), await decodePhoto(bytes, 'a'))).toBeLessThan(0.7);
  });

  test('reads CMYK, turns a scan upright and reduces a large one', async () => {
    expect(likeness(await asInBrowser(await FORMS['CMYK TIFF']()), original)).toBeGreaterThan(0.95);
    const turned = await photo().withMetadata({ orientation: 6 }).tiff({ compression: 'lzw' }).toBuffer();
    expect(likeness(await asInBrowser(turned), turnUpright(original, 6))).toBeGreaterThan(0.99);
    const large = await photo()
      .resize(4 * KEPT_SIDE, 2 * KEPT_SIDE)
      .tiff({ compression: 'none' })
      .toBuffer();
    expect(likeness(await asInBrowser(large), await decodePhoto(large, 'a'))).toBeGreaterThan(0.99);
  });

  test('ends on damaged data', async () => {
    const whole = await TIFFS['LZW TIFF']();
    await expect(asInBrowser(Buffer.from(whole).fill(0xff, 3000, 3100))).rejects.toThrow(/LZW/);
    const property = fc.asyncProperty(fc.nat(whole.length - 1), fc.nat(255), async (at, value) => {
      const result = await asInBrowser(Buffer.from(whole).fill(value, at, at + 1)).catch((error) => error);
      return result instanceof Error || result.data.length > 0;
    });
    await fc.assert(property, { seed: 1 });
  });
});

describe.each([
  ['baseline', () => jpeg],
  ['progressive', FORMS.progressive],
  ['grey', FORMS.grey],
  ['CMYK', FORMS.CMYK],
  ['mozjpeg', () => photo().resize(157, 93).jpeg({ mozjpeg: true }).toBuffer()],
  ['restart markers', () => fixture('restarts.jpg')],
])('a JPEG without its end marker: %s', (_, make) => {
  test('gives the same pixels, whatever follows its last block', async () => {
    const whole = await make();
    const expected = await decodePhoto(whole, 'a');
    const video = Buffer.from('\0\0\0\x18ftypmp42 \xff\x31 \xff\xc0\0\x04.. \xff\xd9', 'latin1');
    for (const after of [Buffer.alloc(0), Buffer.of(0xff), Buffer.alloc(900), TRAILER, video, jpeg])
      expect(
        meanDifference(await decodePhoto(Buffer.concat([whole.subarray(0, -2), after]), 'a'), expected),
      ).toBe(0);
  });

  test('is cut off as soon as one more byte is missing', async () => {
    const whole = await make();
    for (let length = whole.length - 4; length > 2; length -= 13)
      expect(() => inspectPhoto(whole.subarray(0, length), 'a'), String(length)).toThrow(/cut off/);
    const filled = Buffer.concat([whole.subarray(0, -60), Buffer.alloc(100_000)]);
    expect(() => inspectPhoto(filled, 'a')).toThrow(/cut off/);
  });
});

test('a JPEG of 200 megapixels is read', async () => {
  const create = { width: 16_384, height: 12_288, channels: 3, background: '#806040' };
  const large = await sharp({ create }).jpeg({ optimiseCoding: false }).toBuffer();
  const { height: side, data } = await decodePhoto(large, 'a');
  expect([side, data[0] >> 3]).toEqual([KEPT_SIDE, 0x80 >> 3]);
});

describe.each(['jpeg', 'png', 'webp', 'tiff'])('orientation in %s', (format) => {
  test.each([1, 2, 3, 4, 5, 6, 7, 8])('%i comes out upright', async (orientation) => {
    const bytes = await photo().withMetadata({ orientation }).toFormat(format).toBuffer();
    expect(inspectPhoto(bytes, 'a').orientation).toBe(orientation);
    expect(likeness(await decodePhoto(bytes, 'a'), turnUpright(original, orientation))).toBeGreaterThan(0.95);
  });
});

test('a large photo is reduced to the largest size that is read', async () => {
  const large = await photo().resize(2000, 1500).jpeg().toBuffer();
  expect(await decodePhoto(large, 'a')).toMatchObject({
    width: Math.round((KEPT_SIDE * 4) / 3),
    height: KEPT_SIDE,
  });
});

const half = jpeg.subarray(0, jpeg.length / 2);

test.each([
  ['not-an-image', /a\.jpg is empty/, Buffer.alloc(0)],
  ['not-an-image', /a\.jpg is not a photo/, Buffer.from('<html>Not found</html>')],
  ['not-an-image', /not a photo/, Buffer.from('BMW seats, black nappa, forty hides')],
  ['photo-format-unsupported', /RAW/, writeTiff({ 254: 1, 256: 160, 257: 120, 330: 200 }, jpeg)],
  ['photo-format-unsupported', /compression 34712/, writeTiff({ 256: 9, 257: 9, 259: 34712 }, jpeg)],
  ['photo-too-many-pixels', /220 megapixels/, writeTiff({ 256: 20_000, 257: 20_000 }, jpeg)],
  ['photo-cut-off', /cut off/, fixture('p3-grid.heic').subarray(0, -40)],
  ['photo-format-unsupported', /GIF/, await photo().gif({ effort: 1 }).toBuffer()],
  ['photo-heic', /HEIC.*JPEG/, HEIC],
  ['photo-too-many-pixels', /60000 x 60000/, claimingSize(half, 60_000, 60_000)],
  ['photo-cut-off', /cut off/, withSegment(0xe2, jpeg).subarray(0, jpeg.length * 1.5)],
  ['photo-cut-off', /cut off/, Buffer.concat([half, Buffer.alloc(half.length)])],
  ['photo-damaged', /damaged/, Buffer.concat([half, Buffer.from([0xff, 0xd9])])],
  ['photo-damaged', /damaged/, Buffer.from(clean).fill(7, 500, 900)],
])('refusal %#: %s', async (code, message, bytes) => {
  await expect(decodePhoto(bytes, 'a.jpg')).rejects.toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});

test('the limit on bytes needs only the size', () => {
  expect(() => checkPhotoSize(MAX_PHOTO_BYTES, 'a')).not.toThrow();
  expect(() => checkPhotoSize(MAX_PHOTO_BYTES + 1, 'a')).toThrow(/limit/);
});

test('inspecting a mangled file fails only with an error of ours', async () => {
  const turned = (format) => photo().resize(8).withMetadata({ orientation: 6 }).toFormat(format).toBuffer();
  const files = [
    HEIC,
    writeBmp(original),
    fixture('planes.tif'),
    ...(await Promise.all(['jpeg', 'png', 'webp', 'avif', 'tiff'].map(turned))),
  ];
  const changes = fc.array(fc.tuple(fc.nat(400), fc.nat(255)), { maxLength: 8 });
  const property = fc.property(fc.constantFrom(...files), changes, fc.nat(1500), (file, edits, length) => {
    const bytes = Uint8Array.from(file.subarray(0, length));
    for (const [at, value] of edits) bytes[at] = value;
    try {
      return inspectPhoto(bytes, 'a').orientation <= 8;
    } catch (error) {
      return error instanceof GrainmatchError;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});
