import { afterAll, beforeAll, expect, test } from 'vitest';
import { compareDyes } from '../matching/dye';
import { buildIndex } from '../matching/library-index';
import { demo, LABEL, loadBuiltIn, onTable, rasterOf } from '../vision/testing/built-in';
import {
  beyond,
  cutPiece,
  dyedLike,
  exposed,
  folded,
  laid,
  painted,
  seamed,
  seeded,
  shaded,
} from '../vision/testing/compose';
import { examine } from './examine';

const LINE = beyond(0.4, 0.3);
const beside = (own, other) => laid(own, other, (x, y) => LINE(x, y) > 0);
const sample = (name) => rasterOf(demo(`samples/${name}`));

let embedder, index, tan, blue, hairy, stranger, wood, grey;

beforeAll(async () => {
  embedder = await loadBuiltIn();
  [tan, blue, hairy, stranger] = await Promise.all(['DEMO-02', 'DEMO-01', 'DEMO-08', 'stranger'].map(sample));
  wood = await rasterOf(await onTable(demo('samples/DEMO-01'), ''));
  const random = seeded(1);
  grey = painted(wood, () => 150 + 6 * random());
  const references = [];
  for (const id of ['DEMO-02/1', 'DEMO-08/1', 'DEMO-08/2', 'DEMO-08/3'])
    references.push({
      id,
      patternId: id.slice(0, -2),
      embedding: await embedder.embed(await rasterOf(demo(id)), 'reference'),
    });
  index = buildIndex(references, 'calibrated');
}, 60_000);

afterAll(() => embedder.dispose());

const look = async (raster, wide) =>
  examine({ embedder, index }, raster, (await embedder.inspect(raster)).mask, wide);
const lying = (piece, table = wood) => laid(table, piece, cutPiece(0.7));

test.each([
  ['a stranger', () => beside(tan, stranger)],
  ['another grain in its own colour', () => beside(tan, dyedLike(blue, tan))],
  ['its own grain in another dye', () => beside(tan, dyedLike(tan, blue))],
  ['its own grain in a darker dye', () => beside(tan, exposed(tan, [0.6, 0.6, 0.6]))],
  [
    'another dye, on a table',
    () =>
      lying(
        laid(tan, dyedLike(tan, blue), (x) => x > 0.55),
        grey,
      ),
  ],
  ['a taught grain that has lines like wood', () => beside(blue, hairy)],
  [
    'another piece, on a table',
    () =>
      lying(
        laid(tan, blue, (x) => x > 0.55),
        grey,
      ),
  ],
])('a piece that touches %s is two', async (_, scene) => {
  expect((await look(scene())).twoPieces).toBe(true);
});

test.each([
  ['a seam', () => seamed(tan, LINE)],
  ['a fold', () => folded(tan, LINE)],
  ['a shadow', () => shaded(tan, LINE)],
  ['a label', () => rasterOf(demo('samples/DEMO-02').composite([{ input: LABEL }]))],
  ['a table around it', () => lying(tan)],
  ['a table on one side', () => beside(blue, wood)],
  ['a plain table on one side', () => beside(tan, grey)],
])('a piece with %s is one', async (_, scene) => {
  expect((await look(await scene())).twoPieces).toBe(false);
});

test.each([
  [[1.46, 1.33, 1.2], false],
  [[0.6, 0.67, 0.74], false],
  [[1.2, 1.33, 1.46], true],
])('the table takes out gains of %j (on light: %s), and another dye still fails', async (gains, inLight) => {
  const ordered = (await look(lying(tan))).dye;
  const seen = async (piece) => (await look(exposed(lying(piece), gains, inLight))).dye;
  expect(compareDyes(ordered, await seen(tan))).toBe('same');
  expect(compareDyes(ordered, await seen(dyedLike(tan, blue)))).toBe('other');
  expect(compareDyes(ordered, await seen(exposed(tan, [0.55, 0.55, 0.55])))).toBe('other');
});

test('a table that shows only around the square serves as well', async () => {
  const wide = laid(grey, tan, (x, y) => Math.abs(x - 0.5) < 0.34 && Math.abs(y - 0.5) < 0.46);
  const dimmed = [tan, wide].map((raster) => exposed(raster, [0.6, 0.67, 0.74]));
  expect(compareDyes((await look(tan, wide)).dye, (await look(...dimmed)).dye)).toBe('same');
  expect(compareDyes((await look(tan)).dye, (await look(dimmed[0])).dye)).toBe('near');
});

test('neither a shadow nor the table beside a piece is its dye', async () => {
  const ordered = (await look(blue)).dye;
  for (const scene of [shaded(blue, beyond(2, 0.45)), beside(blue, wood)])
    expect(compareDyes(ordered, (await look(scene)).dye)).toBe('same');
});
