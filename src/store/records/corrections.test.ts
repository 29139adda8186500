import { passTime, useFreshDevice } from '../testing/fresh-device';
import { expect, it } from 'vitest';
import { countCorrections, decideCorrection, listCorrections, sendCorrection } from './corrections';
import { createPattern, getPattern } from '../library/patterns';
import { teachLessons } from './lessons';
import { readPatternEmbeddings } from '../library/embeddings';
import { readStatistics } from './statistics';
import { label, madeUpScan, storeScans } from '../testing/made-up-scans';

const photo = new Uint8Array([1]);
const embedding = { modelId: 'model', dimensions: 1, vectors: new Float32Array([1]), colour: null };
const reference = { hash: 'hash', photo, thumbnail: photo, embedding };
const send = (scan, corrected = label('B')) => sendCorrection({ scan, corrected, note: ' =1+1 ', photo });

useFreshDevice();

it('lists by status, newest first', async () => {
  const first = await send(madeUpScan());
  passTime(1);
  const second = await send(madeUpScan(), null);
  expect(first).toMatchObject({ predicted: label('A'), corrected: label('B'), note: '=1+1' });
  expect(await listCorrections('pending', 5)).toEqual([second, first]);
  await decideCorrection(first.id, 'approved');
  expect(await countCorrections('pending')).toBe(1);
  expect(await listCorrections('approved', 5)).toMatchObject([{ id: first.id }]);
  expect(await listCorrections('all', 1)).toEqual([second]);
});

it('counts a scan as corrected once, until every correction of it is rejected', async () => {
  const scan = madeUpScan();
  const counts = async () => (await readStatistics(1)).patterns;
  const disputed = [
    { code: 'A', scans: 1, named: 2, corrected: 1, doubts: 0 },
    { code: 'B', scans: 1, named: 0, corrected: 0, doubts: 0 },
  ];
  const early = await send(scan);
  await storeScans([scan, madeUpScan()]);
  expect(await counts()).toEqual(disputed);
  const late = await send(scan);
  await decideCorrection(early.id, 'rejected');
  expect(await counts()).toEqual(disputed);
  await decideCorrection(late.id, 'rejected');
  expect(await counts()).toEqual([{ code: 'A', scans: 2, named: 2, corrected: 0, doubts: 0 }]);
});

it('adds the photo as a reference until that is undone, or leaves the correction waiting', async () => {
  const { id } = await send(madeUpScan(), null);
  await expect(teachLessons([{ id, patternId: 'gone', reference }])).rejects.toMatchObject({
    code: 'pattern-missing',
  });
  expect(await countCorrections('pending')).toBe(1);
  const pattern = await createPattern({ code: '007' });
  const other = await send(madeUpScan());
  const undo = await teachLessons([{ id, patternId: pattern.id, reference }], { agreed: [other.id] });
  expect(await readPatternEmbeddings(pattern.id, 'model')).toMatchObject([{ origin: 'floor' }]);
  expect(await countCorrections('pending')).toBe(0);
  expect((await getPattern(pattern.id)).referenceCount).toBe(1);
  expect(await listCorrections('added', 5)).toMatchObject([{ corrected: { code: '007' } }]);
  await expect(decideCorrection(id, 'pending')).rejects.toMatchObject({ code: 'correction-decided' });
  await undo();
  expect((await getPattern(pattern.id)).referenceCount).toBe(0);
  expect(await countCorrections('pending')).toBe(2);
});
