import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { GrainmatchError } from '../common/error';
import { turnUpright } from '../vision/orientation';
import { checkPhotoSize, inspectPhoto, MAX_PHOTO_BYTES } from '../vision/photo-header';
import { GREY } from '../vision/raster';
import { resample } from '../vision/resample';
import { cosine } from '../vision/testing/rasters';
import { decodePhoto } from './node-photos';
import { claimingSize, HEIC, motionPhoto } from './testing/odd-photos';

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

const FORMS = {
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

describe.each(['jpeg', 'png', 'webp'])('orientation in %s', (format) => {
  test.each([1, 2, 3, 4, 5, 6, 7, 8])('%i comes out upright', async (orientation) => {
    const bytes = await photo().withMetadata({ orientation }).toFormat(format).toBuffer();
    expect(inspectPhoto(bytes, 'a').orientation).toBe(orientation);
    expect(likeness(await decodePhoto(bytes, 'a'), turnUpright(original, orientation))).toBeGreaterThan(0.95);
  });
});

test('a large photo is reduced to the side of a stored square', async () => {
  const large = await photo().resize(2000, 1500).jpeg().toBuffer();
  expect(await decodePhoto(large, 'a')).toMatchObject({ width: 853, height: 640 });
});

const half = jpeg.subarray(0, jpeg.length / 2);

test.each([
  ['not-an-image', /a\.jpg is empty/, Buffer.alloc(0)],
  ['not-an-image', /a\.jpg is not a photo/, Buffer.from('<html>Not found</html>')],
  ['photo-format-unsupported', /TIFF/, await photo().tiff().toBuffer()],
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
  const files = [HEIC, ...(await Promise.all(['jpeg', 'png', 'webp', 'avif'].map(turned)))];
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
