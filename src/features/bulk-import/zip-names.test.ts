import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encodeName } from './testing/zip-writer';
import { decodeName, guessEncoding, NAME_ENCODINGS } from './zip-names';

const folder = fc.string({ unit: fc.constantFrom(...'çğıöşüÇĞİÖŞÜabIi-_ 019'), minLength: 1, maxLength: 12 });

test.each(NAME_ENCODINGS)('any Turkish names written in %s read as they were typed', (encoding) => {
  fc.assert(
    fc.property(fc.array(folder, { minLength: 1, maxLength: 4 }), (folders) => {
      const names = folders.map((name) => `${name}/1.jpg`);
      const written = names.map((name) => encodeName(name, encoding));
      const guess = guessEncoding(written);
      expect(written.map((bytes) => decodeName(bytes, guess))).toEqual(names);
    }),
    { seed: 857, numRuns: 500 },
  );
});

test('a single Turkish letter tells the code pages apart', () => {
  for (const letter of 'çğıöşüÇĞİÖŞÜ') {
    for (const encoding of NAME_ENCODINGS) {
      expect(guessEncoding([encodeName(`${letter}-01`, encoding)]), letter).toBe(encoding);
    }
  }
});

test.each([
  ['Geprägt', [0x47, 0x65, 0x70, 0x72, 0x84, 0x67, 0x74]],
  ['Geprägt', [0x47, 0x65, 0x70, 0x72, 0xe4, 0x67, 0x74]],
  ['Grainé', [0x47, 0x72, 0x61, 0x69, 0x6e, 0x82]],
  ['Grainé', [0x47, 0x72, 0x61, 0x69, 0x6e, 0xe9]],
])('%s from a western Windows reads too', (name, written) => {
  const bytes = Uint8Array.from(written);
  expect(decodeName(bytes, guessEncoding([bytes]))).toBe(name);
});
