import { exported, idOf, newDevice, resetDevice, shown, take, teach } from '../testing/devices';
import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { TEXT_LIMITS } from '../../pack/limits';
import { jpegOf } from '../../pack/testing/samples';
import { db } from '../database';
import {
  createPattern,
  findPatternByCode,
  listMergedPatterns,
  listPatterns,
  mergePatterns,
  patternThumbnail,
  setThumbnail,
  unmergePattern,
  updatePattern,
} from './patterns';
import { deleteReference, moveReference } from './references';

beforeEach(() => resetDevice());

const merge = async (from, into) => mergePatterns(await idOf(from), await idOf(into));
const mergedInto = async (code) => listMergedPatterns(await idOf(code));
const part = async (code, from) =>
  unmergePattern((await mergedInto(from)).find((merged) => merged.code === code).id);

test.each([
  ['both have notes', { name: 'Nappa', notes: 'one\ntwo' }, { name: 'Suede', notes: 'three\none' }],
  ['only the first has any', { name: 'Nappa', notes: 'one' }, {}],
  ['they are the same', { notes: 'one' }, { notes: 'one' }],
  ['together they pass the limit', { notes: 'a'.repeat(50) }, { notes: 'b'.repeat(TEXT_LIMITS.notes - 9) }],
])('undo gives back photos, names and notes when %s', async (_, first, second) => {
  await createPattern({ code: 'A', ...first });
  await createPattern({ code: 'B', ...second });
  await teach('A', 'a', 'both');
  await teach('B', 'b', 'both');
  const before = await listPatterns();
  const undo = await merge('A', 'B');
  await undo();
  await undo();
  expect(await listPatterns()).toEqual(before);
  expect(await shown()).toEqual({ A: ['a', 'both'], B: ['b', 'both'] });
  expect(await mergedInto('B')).toEqual([]);
});

test('what was done after the merge stays done', async () => {
  await createPattern({ code: 'A', name: 'Nappa' });
  const [first, second] = await teach('A', 'a', 'gone');
  await teach('B', 'b');
  await merge('A', 'B');
  await teach('B', 'later');
  await deleteReference(second);
  await setThumbnail(await idOf('B'), { referenceId: first });
  await updatePattern(await idOf('B'), { code: 'C', name: 'Suede' });
  await part('A', 'C');
  expect(await shown()).toEqual({ A: ['a'], C: ['b', 'later'] });
  expect((await listPatterns()).map(({ name }) => name)).toEqual(['Nappa', 'Suede']);
  expect(await patternThumbnail(await idOf('C'))).toEqual(jpegOf('thumbnail b'));
});

test.each([
  ['the last first', ['B', 'C'], ['A', 'B']],
  ['the first first', ['A', 'C'], ['B', 'C']],
])('a chain of merges comes apart, %s', async (_, ...steps) => {
  for (const code of 'ABC') await teach(code, code.toLowerCase());
  await merge('A', 'B');
  await merge('B', 'C');
  for (const [code, from] of steps) await part(code, from);
  expect(await shown()).toEqual({ A: ['a'], B: ['b'], C: ['c'] });
});

test('any run of merges and separations gives each pattern the photos of those that are in it', async () => {
  const CODES = [...'ABCD'];
  const check = async (steps) => {
    await resetDevice();
    for (const code of CODES) await teach(code, code.toLowerCase());
    const into = new Map();
    const rootOf = (code) => (into.has(code) ? rootOf(into.get(code)) : code);
    // A step separates its first pattern if that is merged away, and merges it otherwise.
    for (const [code, other] of steps) {
      if (into.has(code)) {
        await part(code, rootOf(code));
        into.delete(code);
      } else if (rootOf(other) !== code) {
        await merge(code, rootOf(other));
        into.set(code, rootOf(other));
      }
      const photosOf = (root) => CODES.filter((own) => rootOf(own) === root).map((own) => own.toLowerCase());
      expect(await shown()).toEqual(
        Object.fromEntries(CODES.map(rootOf).map((root) => [root, photosOf(root)])),
      );
    }
  };
  const step = fc.tuple(fc.constantFrom(...CODES), fc.constantFrom(...CODES));
  await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 12, maxLength: 16 }), check), {
    seed: 1,
    numRuns: 30,
    examples: [[['AB', 'BC', 'AA', 'AC', 'BB']]],
  });
});

test('a pattern without photos can be separated', async () => {
  const [moved] = await teach('C', 'moved');
  await teach('B', 'b');
  await moveReference(moved, await idOf('B'));
  await createPattern({ code: 'A', notes: 'Shelf 4' });
  await merge('A', 'B');
  await part('A', 'B');
  expect(await shown()).toEqual({ A: [], B: ['b', 'moved'], C: [] });
});

test('separating takes the note along, whatever was written around it since', async () => {
  await createPattern({ code: 'A', notes: 'Shelf 4\n1.2 mm' });
  await createPattern({ code: 'B', notes: 'Shelf 9' });
  await merge('A', 'B');
  await updatePattern(await idOf('B'), { notes: 'Shelf 9\nShelf 4\n1.2 mm\nSold out' });
  await part('A', 'B');
  expect((await listPatterns()).map(({ notes }) => notes)).toEqual(['Shelf 4\n1.2 mm', 'Shelf 9\nSold out']);
});

test('after any merges, separated in any order, each pattern is as it was', async () => {
  const details = fc.record({ named: fc.boolean(), noted: fc.boolean(), taught: fc.boolean() });
  const codes = fc.constantFrom(...'ABCD');
  const check = async (patterns, merges, order) => {
    await resetDevice();
    const ids = {};
    for (const [at, { named, noted, taught }] of patterns.entries()) {
      const code = 'ABCD'[at];
      const texts = { name: named ? `Name ${code}` : '', notes: noted ? `Shelf ${code}\nFrom ${code}` : '' };
      ids[code] = (await createPattern({ code, ...texts })).id;
      if (taught) await teach(code, code);
    }
    const before = [await listPatterns(), await shown()];
    for (const [from, into] of merges) await mergePatterns(ids[from], ids[into]);
    for (const code of order) {
      if (await findPatternByCode(code)) continue;
      expect(await listMergedPatterns(ids[code])).toContainEqual({ id: ids[code], code });
      await unmergePattern(ids[code]);
    }
    expect([await listPatterns(), await shown()]).toEqual(before);
  };
  const four = { minLength: 4, maxLength: 4 };
  await fc.assert(
    fc.asyncProperty(
      fc.array(details, four),
      fc.array(fc.tuple(codes, codes), four),
      fc.shuffledSubarray([...'ABCD'], four),
      check,
    ),
    { seed: 1, numRuns: 40 },
  );
});

test('a photo that was moved by hand stays where it was put', async () => {
  const [, misfiled] = await teach('A', 'a', 'misfiled');
  for (const code of 'BC') await teach(code, code.toLowerCase());
  await merge('A', 'B');
  await moveReference(misfiled, await idOf('C'));
  await merge('B', 'C');
  await part('A', 'C');
  await part('B', 'C');
  expect(await shown()).toEqual({ A: ['a'], B: ['b'], C: ['c', 'misfiled'] });
});

test('merges that two devices made unknown to each other come apart', async () => {
  const [first, second] = [await newDevice('First'), await newDevice('Second')];
  const start = await first(async () => {
    for (const code of 'ABC') await teach(code, code.toLowerCase());
    return exported();
  });
  const theirs = await second(async () => {
    await take(start);
    await merge('B', 'C');
    return exported();
  });
  await first(async () => {
    await merge('A', 'B');
    await take(theirs);
    await part('A', 'C');
    expect(await shown()).toEqual({ A: ['a'], C: ['b', 'c'] });
  });
});

test('a merge that came in a pack is undone, and the undo travels back', async () => {
  const [first, second] = [await newDevice('First'), await newDevice('Second')];
  const merged = await first(async () => {
    await teach('A', 'a');
    await teach('B', 'b');
    await merge('A', 'B');
    return exported();
  });
  const parted = await second(async () => {
    await take(merged);
    await part('A', 'B');
    return exported();
  });
  await first(() => take(parted));
  expect(await first(shown)).toEqual({ A: ['a'], B: ['b'] });
});

test('a code that was used again is named, and nothing changes', async () => {
  await teach('A', 'a');
  await teach('B', 'b');
  const undo = await merge('A', 'B');
  await teach('A', 'new');
  await expect(undo()).rejects.toMatchObject({ code: 'code-taken', details: { code: 'A' } });
  expect(await shown()).toEqual({ A: ['new'], B: ['a', 'b'] });
});

test('a merge whose edits share no tag, as the first release made them, is not offered', async () => {
  const [id] = await teach('A', 'a');
  await teach('B', 'b');
  await merge('A', 'B');
  await db.referenceRecords.update(id, { edits: { patternId: ['1-00000000'] } });
  expect(await findPatternByCode('A')).toBeUndefined();
  expect(await mergedInto('B')).toEqual([]);
});
