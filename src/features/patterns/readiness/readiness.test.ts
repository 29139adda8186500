import { passTime, useFreshDevice } from '../../../store/testing/fresh-device';
import { expect, test } from 'vitest';
import { saveColour } from '../../../store/catalogue/colours';
import { createPattern, mergePatterns } from '../../../store/library/patterns';
import { listPatternFacts } from '../../../store/readiness';
import { decideCorrection, sendCorrection } from '../../../store/records/corrections';
import { madeUpScan } from '../../../store/testing/made-up-scans';
import { readinessOf } from './readiness';

useFreshDevice();

const SOUND = { needsAnotherDye: false, lookAlikeIds: [] };
const label = ({ id, code }) => ({ patternId: id, code });
const create = (...codes) => Promise.all(codes.map((code) => createPattern({ code })));
const scanOf = (answered) => ({ ...madeUpScan(), candidates: [{ ...label(answered), score: 0.8 }] });
const correct = (scan, actual) =>
  sendCorrection({ scan, corrected: label(actual), note: '', photo: new Uint8Array(1) });

/** Each pattern's code, state and rivals. `surveys` is by code; a pattern is sound unless it is given. */
async function states(surveys = {}) {
  const facts = await listPatternFacts();
  const byId = new Map(facts.map(({ id, code }) => [id, code in surveys ? surveys[code] : SOUND]));
  return [...readinessOf(facts, byId).values()].map(({ code, state, rivals }) =>
    [code, state, ...rivals.map((rival) => rival.code)].join(' '),
  );
}

test('the photos say what a pattern lacks, and one sold in one colour needs no other', async () => {
  const [a, b, c] = await create('A', 'B', 'C', 'D');
  await saveColour(b.id, { code: '01', name: 'Black' });
  const oneDye = { ...SOUND, needsAnotherDye: true };
  expect(
    await states({ A: oneDye, B: oneDye, C: { ...oneDye, lookAlikeIds: [a.id, 'deleted'] }, D: undefined }),
  ).toEqual(['A needs-dye', 'B ready', `${c.code} confused A`, 'D untaught']);
});

test('two corrected scans make a confusion, until one is rejected or both are old', async () => {
  const [a, b] = await create('A', 'B');
  const [ready, confused] = [
    ['A ready', 'B ready'],
    ['A confused B', 'B confused A'],
  ];
  const scan = scanOf(a);
  await correct(scan, b);
  await correct(scan, b);
  await correct(scanOf(a), a);
  expect(await states()).toEqual(ready);
  const second = await correct(scanOf(b), a);
  expect(await states()).toEqual(confused);
  await decideCorrection(second.id, 'rejected');
  expect(await states()).toEqual(ready);
  await decideCorrection(second.id, 'approved');
  expect(await states()).toEqual(confused);
  passTime(31 * 86_400_000);
  expect(await states()).toEqual(ready);
});

test('a confusion follows a merge, and ends when its two patterns are merged', async () => {
  const [a, b, c] = await create('A', 'B', 'C');
  for (const scan of [scanOf(a), scanOf(a)]) await correct(scan, b);
  await mergePatterns(b.id, c.id);
  expect(await states()).toEqual(['A confused C', 'C confused A']);
  await mergePatterns(c.id, a.id);
  expect(await states()).toEqual(['A ready']);
});
