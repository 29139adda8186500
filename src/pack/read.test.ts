import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { buildPack } from './build';
import { cleanCode, codeKey } from './code';
import { PACK_LIMITS } from './limits';
import { loadPack } from './load';
import { readPack } from './read';
import { embeddingOf, hashOf, MODEL, packOf, preparedPhoto, sealed, textOf } from './testing/samples';
import { encodeVectors } from './vectors';

const text = await packOf({ 'Ş-İ01': ['a', 'b'], '007': ['c'], 'say "\\': ['d'] });
const load = (content) => loadPack(new Blob([content]));
const original = await load(text);
const failure = (content) =>
  load(content).then(
    () => 'accepted',
    ({ code }) => code,
  );

function inPieces(bytes, size) {
  let offset = 0;
  const pull = (controller) =>
    offset < bytes.length ? controller.enqueue(bytes.subarray(offset, (offset += size))) : controller.close();
  return { size: bytes.length, stream: () => new ReadableStream({ pull }) };
}

function changed(change, seal = true) {
  const pack = JSON.parse(text);
  change(pack);
  return JSON.stringify(seal ? sealed(pack) : pack);
}

test('any codes and photos come back, however the bytes arrive', async () => {
  const code = fc.string({ unit: 'binary', maxLength: 12 }).filter((value) => cleanCode(value) !== '');
  const patterns = fc.uniqueArray(
    fc.tuple(code, fc.uniqueArray(fc.string(), { minLength: 1, maxLength: 3 })),
    {
      selector: ([value]) => codeKey(value),
      maxLength: 4,
    },
  );
  const property = fc.asyncProperty(
    patterns,
    fc.integer({ min: 1, max: 300 }),
    fc.constantFrom('utf8', 'utf16le'),
    async (tree, size, encoding) => {
      const loaded = await loadPack(
        inPieces(Buffer.from(await packOf(Object.fromEntries(tree)), encoding), size),
      );
      expect(loaded.patterns).toHaveLength(tree.length);
      for (const [value, names] of tree) {
        const { references } = loaded.patterns.find((pattern) => pattern.code === cleanCode(value));
        expect(references.map(({ hash }) => loaded.embeddings.get(MODEL.id).get(hash))).toEqual(
          names.map((name) => embeddingOf(name)),
        );
      }
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

test('the checksum is the documented one', () => {
  expect(sealed(JSON.parse(text)).checksum).toBe(original.pack.checksum);
});

describe('a file saved another way gives the same result', () => {
  const reversed = (_, value) =>
    value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value;
  const pretty = JSON.stringify(JSON.parse(text), null, '\t');
  const forms = {
    'byte-order mark': `\uFEFF${text}`,
    'UTF-16LE': Buffer.from(`\uFEFF${text}`, 'utf16le'),
    'UTF-16BE': Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
    'UTF-16BE without a mark': Buffer.from(text, 'utf16le').swap16(),
    'pretty-printed with CRLF': pretty.replaceAll('\n', '\r\n'),
    'keys reordered': JSON.stringify(JSON.parse(text), reversed),
    'escaped letters and slashes': text.replaceAll('Ş', '\\u015e').replaceAll('/', '\\/'),
    'accents decomposed': text.normalize('NFD'),
    'numbers respelled': text.replace('"version":1', '"version":1.0').replaceAll('10.5', '1.05e1'),
    'an empty list added': changed((pack) => (pack.scans = []), false),
  };
  test.each(Object.entries(forms))('%s', async (_, content) => expect(await load(content)).toEqual(original));
});

test('keys that a later version may add are passed over', async () => {
  const extended = changed((pack) =>
    Object.assign(pack, { extra: [{ a: 1 }], note: 'x' }).patterns.forEach((item) => (item.tag = 1)),
  );
  expect((await load(extended)).patterns).toEqual(original.patterns);
});

test('no text from a pack can reverse the text around it', async () => {
  const control = fc.constantFrom(
    ...'\u061c\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069',
  );
  const read = async (mark) => {
    const spoilt = changed((pack) => {
      const [pattern] = pack.patterns;
      Object.assign(pattern, { code: `AB${mark}-12`, name: `${mark}جلد` });
      pack.device = `Office${mark}`;
      const label = { patternId: pattern.id, code: pattern.code };
      const order = { id: 'a', deviceTag: 'b', quantity: 5, at: 0, closedAt: null, revision: 1 };
      pack.orders = [{ ...order, number: `PO-${mark}71`, pattern: label }];
    });
    const entries = [];
    const pack = await readPack(new Blob([spoilt]), { onEntry: (entry) => void entries.push(entry) });
    return { ...pack, checksum: '', entries };
  };
  const plain = await read('');
  expect(plain.entries.at(-1).item).toMatchObject({ number: 'PO-71', pattern: { code: 'AB-12' } });
  const property = fc.asyncProperty(fc.string({ unit: control, minLength: 1 }), async (mark) => {
    expect(await read(mark)).toEqual(plain);
  });
  await fc.assert(property, { seed: 1, numRuns: 30 });
});

describe('a bad file is refused with its cause', () => {
  const withVector = (...values) =>
    changed((pack) => (pack.embeddings[0].vectors = encodeVectors(Float32Array.from(values))), false);
  test.each([
    ['pack-empty', ''],
    ['pack-empty', '\uFEFF \r\n'],
    ['pack-foreign', 'code,name\n'],
    ['pack-foreign', '[1, 2]'],
    ['pack-foreign', '{}'],
    ['pack-foreign', '{"name": "app", "files": ["a"]}'],
    ['pack-foreign', Buffer.from([0xff, 0xd8, 0xff, 0xe0, 0, 16])],
    ['pack-not-json', `${text}{}`],
    ['pack-not-json', text.replace('"references":', '"references"')],
    ['pack-encoding', Buffer.from(text.replace('Ş-İ', '\xde-\xdd'), 'latin1')],
    ['pack-newer', changed((pack) => (pack.version = 2))],
    ['pack-newer', '{"patterns": [7], "version": 2, "format": "grainmatch-pack"}'],
    ['pack-altered', text.replace('007', '008')],
    ['pack-altered', changed((pack) => pack.pictures.pop(), false)],
    ['pack-invalid', changed((pack) => delete pack.checksum, false)],
    ['pack-invalid', changed((pack) => pack.patterns.pop())],
    ['pack-invalid', changed((pack) => pack.patterns.push(pack.patterns[0]))],
    ['pack-invalid', changed((pack) => (pack.references = null))],
    ['pack-invalid', changed((pack) => (pack.pictures[0].photo = btoa('<svg/>')))],
    ['pack-vector-length', withVector(1, 0, 0)],
    ['pack-vector-length', changed((pack) => (pack.model.dimensions = 8))],
    ['pack-vector-values', withVector(1, 0, 0, NaN)],
    ['pack-vector-values', withVector(Infinity, 0, 0, 0)],
    ['pack-vector-scale', withVector(0, 0, 0, 0)],
    ['pack-too-deep', `{"a": ${'['.repeat(100_000)}`],
    ['pack-too-many', changed((pack) => (pack.models = Array(11).fill({})))],
    ['pack-value-too-long', `{"a": "${'x'.repeat(PACK_LIMITS.value)}"}`],
    ['pack-value-too-complex', `{"a": {"b": [${'{},'.repeat(5_000_000)}{}]}}`],
    ['pack-value-too-complex', `{"a": [[${'0,'.repeat(PACK_LIMITS.parts)}0]]}`],
    // Each is within the limit, but all of them would be kept.
    ['pack-value-too-complex', `{${[...'abc'].map((key) => `"${key}": {"b": [${'0,'.repeat(200_000)}0]}`)}}`],
    ['pack-value-too-long', `{${[...'abc'].map((key) => `"${key.repeat(6_000_000)}": 0`)}}`],
  ])('%s, case %#', async (code, content) => expect(await failure(content)).toBe(code));

  test('a file past the size limit is not even opened', async () => {
    await expect(readPack({ size: PACK_LIMITS.bytes + 1 })).rejects.toMatchObject({ code: 'pack-too-large' });
  });

  test('by its name', async () => {
    await expect(readPack(new File(['{"a'], 'old.json'))).rejects.toMatchObject({
      message: expect.stringMatching(/^old\.json: .*cut off/),
      details: { file: 'old.json' },
    });
  });

  test('cut off anywhere', async () => {
    const bytes = Buffer.from(text.trimEnd());
    const property = fc.asyncProperty(fc.integer({ min: 1, max: bytes.length - 1 }), async (length) => {
      expect(await failure(bytes.subarray(0, length))).toBe('pack-cut-off');
    });
    await fc.assert(property, { seed: 1, numRuns: 150 });
  });

  test('with any byte changed, unless the content is the same', async () => {
    const property = fc.asyncProperty(
      fc.nat(Buffer.byteLength(text) - 1),
      fc.nat(255),
      async (position, byte) => {
        const damaged = Buffer.from(text).fill(byte, position, position + 1);
        const outcome = await load(damaged).catch((error) => error);
        if (outcome instanceof Error) expect(outcome.code).toMatch(/^pack-/);
        else expect(outcome).toEqual(original);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

test('a light pack has one thumbnail for each pattern and no photo', async () => {
  const { pictures } = JSON.parse(await packOf({ A: ['a', 'b'], B: ['c'] }, { light: true }));
  expect(pictures.map(({ hash, photo }) => [hash, photo])).toEqual([
    [hashOf('a'), null],
    [hashOf('c'), null],
  ]);
});

test('EXIF never gets into a pack', async () => {
  const exif = [0xff, 0xe1, 0, 9, ...Buffer.from('ExifGPS')];
  const rest = [0xff, 0xdb, 0, 3, 7, 0xff, 0xda, 1, 2];
  const reference = { ...preparedPhoto('a'), photo: Uint8Array.from([0xff, 0xd8, ...exif, ...rest]) };
  const { pictures } = JSON.parse(await textOf(buildPack([{ code: 'A', reference }], { model: MODEL })));
  expect([...Buffer.from(pictures[0].photo, 'base64')]).toEqual([0xff, 0xd8, ...rest]);
});
