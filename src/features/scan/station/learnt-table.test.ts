import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { db } from '../../../store/database';
import { readLearntTable, writeLearntTable } from './learnt-table';

const block = { colour: [90, 60, 40], detail: Float32Array.of(1), energy: 1, grain: Float32Array.of(2) };
const grey = { width: 1, height: 1, data: Float32Array.of(70) };
const surface = { modelId: 'made', dimensions: 1, vectors: Float32Array.of(1), colour: null };

test('a table that a released version stored is read whole, and stored again in the same form', async () => {
  const value = { view: [{ ...block, hiss: 0.4 }], grey, surface: { ...surface, looks: [3] } };
  await db.preferences.put({ key: 'station-table', value, backedUp: false });
  const table = await readLearntTable();
  expect(table).toEqual({
    blockGrid: [{ ...block, noiseEnergy: 0.4 }],
    grey,
    surface: { ...surface, cropCounts: [3] },
  });
  await writeLearntTable(null);
  expect(await readLearntTable()).toBeNull();
  await writeLearntTable(table);
  expect((await db.preferences.get('station-table')).value).toEqual(value);
});
