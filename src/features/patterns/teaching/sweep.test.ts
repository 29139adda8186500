import { expect, test } from 'vitest';
import { studio } from '../../../matching/testing/made-library';
import { Sweep } from './sweep';

const { grain, photo } = studio(3);
const [swatch, table] = [grain(), grain()];

/** A move about the middle of the picture, as `moveBetween` gives it. */
function move({ slide = 0, zoom = 1, turn = 0 }) {
  const [a, b] = [zoom * Math.cos(turn), zoom * Math.sin(turn)];
  return { a, b, left: 64 - 64 * (a - b) + slide, top: 64 - 64 * (a + b) };
}
const [SLIDE, NEARER, FURTHER, TURN] = [{ slide: 30 }, { zoom: 1.12 }, { zoom: 0.89 }, { turn: 0.25 }].map(
  move,
);

function filming() {
  const sweep = new Sweep();
  let at = 0;
  function film(surface, motion, frames, sharpness = 1) {
    for (let i = 0; i < frames; i++) {
      const keyframe = sweep.see({ embedding: photo(surface), move: motion, sharpness, at: (at += 400) });
      if (keyframe) keyframe.picture = { surface, sharpness, at };
    }
    return sweep.lacks;
  }
  return { sweep, film };
}

test('asks for what it lacks, and ends when it has all', () => {
  const { sweep, film } = filming();
  expect(film(swatch, SLIDE, 3)).toEqual(['nearer', 'further', 'turned']);
  expect(film(swatch, TURN, 2)).toEqual(['nearer', 'further']);
  expect(film(swatch, NEARER, 2)).toEqual(['further']);
  expect(sweep.isDone).toBe(false);
  film(swatch, FURTHER, 2);
  expect(sweep.isDone).toBe(true);
  const { kept, spare } = sweep.choose();
  expect([kept.length, spare.length, new Set([...kept, ...spare]).size]).toEqual([5, 3, 8]);
});

test('a camera that rests or trembles gets nowhere', () => {
  const { sweep, film } = filming();
  film(table, undefined, 50);
  for (let i = 0; i < 50; i++) film(table, move({ slide: i % 2 ? 8 : -8 }), 1);
  expect(sweep.lacks).toHaveLength(4);
});

test.each([SLIDE, 'lost'])(
  'one that can only slide is let off in the end, and keeps no blurred frame',
  (motion) => {
    const { sweep, film } = filming();
    film(swatch, motion, 8);
    film(swatch, motion, 4, 0.5);
    expect(sweep.isDone).toBe(false);
    film(swatch, motion, 8);
    expect(sweep.isDone).toBe(true);
    expect(sweep.choose().kept.map(({ sharpness }) => sharpness)).toEqual([1, 1, 1, 1, 1]);
  },
);

test('the table before and in between counts for nothing, and costs nothing', () => {
  const { sweep, film } = filming();
  film(table, SLIDE, 3);
  film(swatch, SLIDE, 5);
  expect(film(swatch, NEARER, 2)).toEqual(['further', 'turned']);
  film(table, TURN, 6);
  expect(sweep.hasStrayed).toBe(true);
  expect(film(swatch, undefined, 3)).toEqual(['further', 'turned']);
  film(swatch, FURTHER, 2);
  film(swatch, TURN, 2);
  expect([sweep.isDone, sweep.hasStrayed]).toEqual([true, false]);
  expect(
    Object.values(sweep.choose())
      .flat()
      .filter(({ surface }) => surface === table),
  ).toEqual([]);
});
