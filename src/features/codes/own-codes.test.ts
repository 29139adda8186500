import fc from 'fast-check';
import sharp from 'sharp';
import { renderSVG } from 'uqr';
import { expect, test } from 'vitest';
import { cleanCode, codeKey } from '../../pack/code';
import { findQrCode } from './find-qr-code';
import { asPatternCode, badgeCode, labelCode, readOwnCode } from './own-codes';

const barcode = (...spellings: string[]) => ({ text: spellings[0], spellings });
const code = fc
  .oneof(fc.string({ unit: 'grapheme' }), fc.string({ unit: fc.constantFrom(...'aZ09-./%İıŞğ ') }))
  .map(cleanCode)
  .filter(Boolean);

test('any code and name comes back, in plain keys, with Caps Lock or without', () => {
  fc.assert(
    fc.property(code, code, fc.boolean(), (pattern, colour, isLowered) => {
      const typed = (text) => barcode(isLowered ? text.toLowerCase() : text);
      expect(labelCode(pattern, colour)).toMatch(/^[A-Z0-9./-]+$/);
      const label = readOwnCode(typed(labelCode(pattern, colour)));
      expect([label.pattern, label.colour].map(codeKey)).toEqual([pattern, colour].map(codeKey));
      expect(codeKey(readOwnCode(typed(badgeCode(pattern))).name)).toBe(codeKey(pattern));
    }),
    { seed: 1 },
  );
});

test('a label is read through the wrong keyboard layout', () => {
  expect(asPatternCode(barcode('GM.P.AB*1.02', 'GM/P/AB-1/02')).text).toBe('AB-1');
});

test.each(['AB-1', 'GM/P/', 'GM/P/A/B/C', 'GM/P/.FF', 'GM/X/A', 'xGM/W/A'])('%s is not ours', (text) => {
  expect(readOwnCode(barcode(text))).toBeUndefined();
  expect(asPatternCode(barcode(text)).text).toBe(text);
});

test('the camera finds a label that is small, turned, blurred and dim, and none in leather', async () => {
  const text = labelCode('Ağ-Işık 7', '014');
  const pixelsOf = async (picture) => {
    const { data, info } = await picture.ensureAlpha().raw().toBuffer({ resolveWithObject: true });
    return { width: info.width, height: info.height, data: new Uint8ClampedArray(data) };
  };
  const mask = () => sharp('public/demo/samples/DEMO-03.jpg').resize(620, 620);
  for (const degrees of [0, 12, 45, 100, 200]) {
    const label = await sharp(Buffer.from(renderSVG(text, { ecc: 'Q', border: 4 })))
      .resize(190)
      .rotate(degrees, { background: '#0000' })
      .png()
      .toBuffer();
    const stuck = await mask()
      .composite([{ input: label }])
      .png()
      .toBuffer();
    expect(findQrCode(await pixelsOf(sharp(stuck).blur(1).linear(0.5, 30))), `${degrees}°`).toBe(text);
  }
  expect(findQrCode(await pixelsOf(mask()))).toBeUndefined();
});
