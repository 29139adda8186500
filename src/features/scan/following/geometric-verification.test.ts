import fc from 'fast-check';
import { expect, test } from 'vitest';
import { film, grain, lit, moved, over } from '../testing/surfaces';
import { isSamePiece } from '../../../piece/same-piece';
import { moveBetween, keypointsMatch } from '../../../vision/tracking/geometric-verification';

const snapshotOf = (surface, frame = 0, mask = null) => ({ grey: film(surface, frame).grey, mask });
const between = (min, max) => fc.double({ min, max, noNaN: true });
const moves = fc.record({
  right: between(-40, 40),
  down: between(-40, 40),
  turn: between(0, 6.28),
  zoom: between(0.93, 1.07),
});

test('a piece is known again after any nudge, turn and change of light, and another of its pattern is not', () => {
  const property = fc.property(fc.nat(50), moves, between(0.4, 1.5), (seed, move, gain) => {
    const before = snapshotOf(grain(seed));
    expect(keypointsMatch(before, snapshotOf(lit(moved(grain(seed), move), gain), 1))).toBe(true);
    expect(keypointsMatch(before, snapshotOf(moved(grain(seed + 1), move), 1))).toBe(false);
  });
  fc.assert(property, { seed: 4, numRuns: 15 });
}, 30_000);

test('a piece laid on another is new, though an edge of the first still shows', () => {
  expect(keypointsMatch(snapshotOf(grain(1)), snapshotOf(over(grain(1), grain(2), 0.7)))).toBe(false);
});

test('the table around two pieces does not make them one', () => {
  const leftThird = { side: 3, cells: Uint8Array.from([255, 0, 0, 255, 0, 0, 255, 0, 0]) };
  const onTable = (seed, mask) => snapshotOf(over(grain(9), grain(seed), 1 / 3), seed, mask);
  expect(keypointsMatch(onTable(1, null), onTable(2, null))).toBe(true);
  expect(keypointsMatch(onTable(1, leftThird), onTable(2, leftThird))).toBe(false);
});

test('two featureless pictures prove nothing', () => {
  expect(
    keypointsMatch(
      snapshotOf(() => 120),
      snapshotOf(() => 120, 1),
    ),
  ).toBe(false);
});

const isSame = (known, now, isLatest?) =>
  isSamePiece(
    { snapshot: known, dye: null },
    { snapshot: now, dye: null },
    async (...snapshots) => moveBetween(...snapshots),
    isLatest,
  );

test('two pieces of a regular grain fit each other, but only the same piece is taken for it', async () => {
  const tile = grain(50, 0, 40);
  const woven = (seed) => (x, y) => tile((x + 320) % 32, (y + 320) % 32) + grain(seed, 100, 14)(x, y);
  const nudge = { right: 9, turn: 0.2 };
  const [first, nudged, second] = [woven(1), moved(woven(1), nudge), moved(woven(2), nudge)].map(
    (surface, frame) => snapshotOf(surface, frame),
  );
  expect(keypointsMatch(first, second)).toBe(true);
  expect([await isSame(first, nudged), await isSame(first, second)]).toEqual([true, false]);
});

test('only the latest piece is known again after a wide turn', async () => {
  const [before, turned, nudged] = [0, 2, 0.2].map((turn) => snapshotOf(moved(grain(1), { turn })));
  const answers = [
    isSame(before, turned, true),
    isSame(before, turned, false),
    isSame(before, nudged, false),
  ];
  expect(await Promise.all(answers)).toEqual([true, false, true]);
});
