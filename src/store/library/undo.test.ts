import { dumpTables, idOf, resetDevice, shown, teach } from '../testing/devices';
import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { jpegOf } from '../../pack/testing/samples';
import { db } from '../database';
import {
  deletePattern,
  findPatternByCode,
  listPatterns,
  mergePatterns,
  patternThumbnail,
  setThumbnail,
  unmergePattern,
  updatePattern,
} from './patterns';
import {
  deleteReference,
  deleteReferences,
  listReferences,
  moveReference,
  takeBackReferences,
} from './references';

beforeEach(() => resetDevice());

async function expectRefusal(undo, error) {
  const before = await dumpTables();
  await expect(undo()).rejects.toMatchObject(error);
  expect(await dumpTables()).toEqual(before);
}

test('a deleted pattern does not fuse with the one that took its code, and returns once the code is free', async () => {
  await teach('CREASE', 'crease');
  await teach('PEBBLE', 'pebble');
  const undo = await deletePattern(await idOf('CREASE'));
  await updatePattern(await idOf('PEBBLE'), { code: 'crease' });
  await expectRefusal(undo, { code: 'undo-code-taken', details: { code: 'crease' } });
  await updatePattern(await idOf('crease'), { code: 'PEBBLE' });
  await undo();
  expect(await shown()).toEqual({ CREASE: ['crease'], PEBBLE: ['pebble'] });
});

test('taking back added photos leaves alone those that were deleted or moved since', async () => {
  await teach('A', 'old');
  await teach('B');
  const ids = await teach('A', 'first', 'deleted', 'moved', 'last');
  await deleteReference(ids[1]);
  await moveReference(ids[2], await idOf('B'));
  const { count, undo } = await takeBackReferences(await idOf('A'), ids);
  expect([count, await shown()]).toEqual([2, { A: ['old'], B: ['moved'] }]);
  await undo();
  expect(await shown()).toEqual({ A: ['first', 'last', 'old'], B: ['moved'] });
});

test('several photos are deleted together or not at all', async () => {
  const ids = await teach('A', 'a', 'b', 'c');
  await deleteReference(ids[1]);
  await expectRefusal(() => deleteReferences(ids), { code: 'reference-missing' });
});

test('a photo comes back as the thumbnail that it was', async () => {
  const [, chosen] = await teach('A', 'a', 'b');
  await teach('B', 'b');
  await setThumbnail(await idOf('A'), { referenceId: chosen });
  for (const change of [() => deleteReference(chosen), async () => moveReference(chosen, await idOf('B'))]) {
    const undo = await change();
    await undo();
    expect(await shown()).toEqual({ A: ['a', 'b'], B: ['b'] });
    expect(await patternThumbnail(await idOf('A'))).toEqual(jpegOf('thumbnail b'));
  }
});

test('a photo does not come back to a pattern that is gone, or that it is no longer of', async () => {
  const [a] = await teach('A', 'a', 'other');
  const [b] = await teach('B', 'b');
  const from = await idOf('A');
  await mergePatterns(from, await idOf('B'));
  const undoA = await deleteReference(a);
  await unmergePattern(from);
  await expectRefusal(undoA, { code: 'undo-pattern-changed' });
  const undoB = await deleteReference(b);
  await deletePattern(await idOf('B'));
  await expectRefusal(undoB, { code: 'undo-pattern-changed', details: { code: 'B' } });
});

test('a photo that was taught elsewhere, or deleted after its move, stays as it is', async () => {
  const [misfiled, moved] = await teach('A', 'misfiled', 'moved');
  const undoDeletion = await deleteReference(misfiled);
  await teach('B', 'misfiled');
  await expectRefusal(undoDeletion, { code: 'undo-photo-taught', details: { code: 'B' } });
  const undoMove = await moveReference(moved, await idOf('B'));
  await deleteReference(moved);
  await expectRefusal(undoMove, { code: 'undo-photo-changed' });
});

test('whatever happens before an undo, it restores its photos and touches no others, or changes nothing', async () => {
  const pick = (items, number) => items[number % items.length];
  const ACTIONS = {
    deletePattern: ({ pattern }) => deletePattern(pattern.id),
    deletePhoto: ({ photo }) => photo && deleteReference(photo.id),
    movePhoto: ({ photo, other }) => photo && moveReference(photo.id, other.id),
    merge: ({ pattern, other }) => mergePatterns(pattern.id, other.id),
    rename: async ({ pattern, code }) =>
      (await findPatternByCode(code)) ?? updatePattern(pattern.id, { code }),
    teach: ({ code }) => teach(code, crypto.randomUUID()),
  };
  const act = async ([name, first, second]) => {
    const patterns = await listPatterns();
    if (patterns.length === 0) return undefined;
    const [pattern, other] = [pick(patterns, first), pick(patterns, second)];
    const photo = pick(await listReferences(pattern.id), second);
    return ACTIONS[name]({ pattern, other, photo, code: pick('ABC', second) });
  };
  /** By the hash of each photo: its pattern. */
  const owners = async () =>
    new Map(
      (await db.patterns.toArray()).flatMap((pattern) =>
        pattern.references.map(({ hash }) => [hash, pattern]),
      ),
    );
  const outcomes = new Set();

  const check = async (change, meanwhile) => {
    await resetDevice();
    for (const code of 'ABC') await teach(code, `${code}1`, `${code}2`);
    const start = await owners();
    const undo = await act(change);
    const changed = await owners();
    for (const step of meanwhile) await act(step);
    const [later, tables] = [await owners(), await dumpTables()];
    const refusal = await undo().catch((error) => error);
    outcomes.add(refusal?.code ?? 'restored');
    if (refusal) {
      expect([meanwhile.length > 0, refusal.code]).toEqual([true, expect.stringMatching(/^undo-/)]);
      expect(await dumpTables()).toEqual(tables);
      return;
    }
    const end = await owners();
    for (const hash of new Set([...start.keys(), ...later.keys()])) {
      if (start.get(hash)?.id !== changed.get(hash)?.id)
        expect(end.get(hash).members).toContain(start.get(hash).id);
      else expect(end.get(hash)?.members).toEqual(later.get(hash)?.members);
    }
  };
  const step = (...names) => fc.tuple(fc.constantFrom(...names), fc.nat(5), fc.nat(5));
  const later = fc.array(step(...Object.keys(ACTIONS)), { maxLength: 4 });
  await fc.assert(fc.asyncProperty(step('deletePattern', 'deletePhoto', 'movePhoto'), later, check), {
    seed: 1,
    numRuns: 80,
  });
  expect([...outcomes]).toEqual(
    expect.arrayContaining(['restored', 'undo-code-taken', 'undo-pattern-changed']),
  );
}, 60_000);
