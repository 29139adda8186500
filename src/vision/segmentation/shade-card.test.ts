import { readdirSync } from 'node:fs';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { isShadeCard } from './shade-card';
import { demo, LABEL, onTable, rasterOf } from '../testing/built-in';
import { shadeCard } from '../testing/shade-card';

test.each([
  { columns: 3, rows: 3 },
  { columns: 2, rows: 1 },
  { columns: 4, rows: 5, card: '#141414' },
  { columns: 1, rows: 5, gap: 0 },
  { columns: 3, rows: 2, turn: 12 },
  { columns: 2, rows: 2, dyes: ['#2a2522'] },
])('%j is a shade card', async (layout) => {
  expect(isShadeCard(await rasterOf(sharp(await shadeCard(layout))))).toBe(true);
});

test('one hide is none, also under a label or cut and on a table', async () => {
  const codes = readdirSync('public/demo').filter((name) => name.startsWith('DEMO-'));
  expect(codes).not.toHaveLength(0);
  for (const code of codes) {
    const photo = () => demo(`${code}/1`);
    const piece = await onTable(photo(), '<rect x="90" y="70" width="260" height="300"/>');
    for (const image of [photo(), photo().composite([{ input: LABEL }]), piece])
      expect(isShadeCard(await rasterOf(image)), code).toBe(false);
  }
});
