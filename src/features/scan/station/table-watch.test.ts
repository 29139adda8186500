import { expect, test } from 'vitest';
import { film, grain, lit, moved } from '../testing/surfaces';
import { updateTable } from './table-watch';

const FRAME_MS = 500;
const PLAIN = () => 170;
const WOOD = grain(1, 150);
const PIECE = grain(2, 40);

/** What it shows in turn, without repeats. */
function watch(empty, surfaces) {
  let table = { empty: empty && film(empty), scene: null };
  const shown = surfaces.map((surface, frame) => {
    const liveFrame = updateTable(table, film(surface, frame + 1), frame * FRAME_MS);
    table = liveFrame.table;
    return liveFrame.shows;
  });
  return shown.filter((shows, frame) => shows !== shown[frame - 1]);
}

test.each([
  ['plain', PLAIN, PIECE],
  ['wooden', WOOD, PIECE],
  ['black', () => 30, grain(4, 30, 16)],
])('a piece that comes to rest on a %s table is noticed, and so is its going', (_, empty, piece) => {
  expect(watch(empty, [empty, piece, piece, empty])).toEqual(['empty', 'moving', 'something', 'empty']);
});

test('a sliding piece is not at rest', () => {
  const sliding = [8, 6, 4, 2].map((right) => moved(PIECE, { right }));
  expect(watch(PLAIN, sliding)).toEqual(['moving']);
});

test('neither dusk nor a shadow is a piece', () => {
  const dusk = [1, 0.9, 0.8, 0.7, 0.6].flatMap((gain) => Array(22).fill(lit(PLAIN, gain)));
  expect(watch(PLAIN, dusk)).toEqual(['empty']);
  expect(watch(WOOD, [WOOD, lit(WOOD, 0.5), lit(WOOD, 0.5)])).toEqual(['empty']);
});

test('a table is offered for learning only once it has lain still for a while', () => {
  expect(watch(null, [WOOD, WOOD])).toEqual(['moving']);
  expect(watch(null, [WOOD, WOOD, WOOD])).toEqual(['moving', 'unlearnt']);
});

const rest = (surface, frames = 6) => Array(frames).fill(surface);
const DARK_TABLE = grain(5, 48, 2);

test.each([
  ['fine', () => 48, grain(6, 48, 6)],
  ['faint', DARK_TABLE, grain(7, 48, 5)],
  ['smooth', grain(5, 48, 7), () => 48],
])('a dark, %s piece of the colour of its table is noticed, however long it lies', (_, empty, piece) => {
  const shown = watch(empty, [...rest(empty), ...rest(piece, 50), ...rest(empty)]);
  expect(shown).toEqual(['empty', 'moving', 'something', 'empty']);
});

test.each([PLAIN, WOOD, DARK_TABLE])('exposure and a flickering lamp leave table %# empty', (empty) => {
  const exposures = [1, 1.33, 1, 0.67].flatMap((gain) => rest(lit(empty, gain)));
  const bands = [0, 2, 4, 6].map((phase) => (x, y) => empty(x, y) * (1 + 0.08 * Math.sin(phase + y / 8)));
  expect(watch(empty, [...exposures, ...bands])).toEqual(['empty']);
});

test('a piece that creeps in does not become the table', () => {
  const cornered = (blocks) => (x, y) => (6 * (y >> 5) + (x >> 5) < blocks ? PIECE : WOOD)(x, y);
  expect(
    watch(
      WOOD,
      [3, 6].flatMap((blocks) => rest(cornered(blocks), 23)),
    ).at(-1),
  ).toBe('something');
});

test('the very same texture in another dye is a change, and in another white balance is none', () => {
  const shows = (tint) => updateTable({ empty: film(WOOD), scene: null }, film(WOOD, 1, tint), 0).shows;
  expect([shows([1.46, 1.33, 1.2]), shows([0.5, 0.8, 1.3])]).toEqual(['empty', 'moving']);
});
