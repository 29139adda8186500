import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readJpeg } from './jpeg';

test('the end marker is found after data of any length, and data alone never ends a picture', () => {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0xff, 0xfe, 0x7f, 0xd9, 0));
  const property = fc.property(fc.array(byte, { maxLength: 60, size: 'max' }), fc.nat(7), (data, trailer) => {
    const start = [0xff, 0xd8, ...data.flatMap((each) => (each === 0xff ? [each, 0] : each))];
    const ended = Uint8Array.of(...start, 0xff, 0xd9, ...Array(trailer).fill(1));
    expect(readJpeg(ended)).toMatchObject({ whole: true, strayed: false });
    expect(readJpeg(ended.subarray(0, start.length + 1))).toMatchObject({ whole: false, strayed: false });
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
