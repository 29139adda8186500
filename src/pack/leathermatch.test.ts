import { expect, test } from 'vitest';
import { UNNAMED_MODEL, writePatternDatabase } from './leathermatch';
import { loadPack } from './load';
import { textOf } from './testing/samples';

const load = (content) => loadPack(new Blob([content]));

function contentOf({ patterns, embeddings }) {
  const vectors = embeddings.get(UNNAMED_MODEL);
  return patterns.map(({ code, references }) => ({
    code,
    embeddings: references.map(({ hash }) => vectors.get(hash)),
  }));
}

test('codes and vectors arrive, normalised, under their rule', async () => {
  const loaded = await load(
    '{"Ş-İ01": [[3, 4], [0, 2]], "patterns": [[1, 0]], "__proto__": [], "ş-i01": [[3, 4], [-1, 0]]}',
  );
  const rows = contentOf(loaded).map(({ code, embeddings }) => [
    code,
    embeddings.map(({ vectors }) => [...vectors]),
  ]);
  expect(new Map(rows)).toEqual(
    new Map([
      ['Ş-İ01', [[0.6, 0.8].map(Math.fround), [0, 1], [-1, 0]]],
      ['patterns', [[1, 0]]],
      ['__proto__', []],
    ]),
  );
  expect([loaded.pack.format, loaded.settings.rule]).toEqual(['leathermatch', 'cosine']);
});

test('what we export reads back as the same references', async () => {
  const loaded = await load('{"A": [[0.123, -7, 2.5], [1, 1, 1]], "B": [[9, 8, -0.0]]}');
  const written = await textOf(writePatternDatabase(contentOf(loaded)));
  expect(Object.keys(JSON.parse(written)).sort()).toEqual(['A', 'B']);
  expect((await load(written)).patterns).toEqual(loaded.patterns);
});

test.each([
  ['{"A": [[1, 2], [1, 2, 3]]}', 'A[1] has the wrong length: 3 numbers instead of 2'],
  ['{"A": [[1, 2]], "B": [[NaN, 1]]}', 'B[0] holds something other than finite numbers'],
  ['{"A": [[-Infinity, 1]]}', 'finite'],
  ['{"A": [[null, 1]]}', 'finite'],
  ['{"A": [[0, 0]]}', 'zero'],
  ['{" ": [[1, 0]]}', 'needs a code'],
  [Buffer.from('{"\xde": [[1, 0]]}', 'latin1'), 'UTF-8'],
])('%s is refused', (content, message) => expect(load(content)).rejects.toThrow(message));
