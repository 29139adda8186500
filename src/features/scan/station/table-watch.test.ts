import { expect, test } from 'vitest';
import { GLIMPSE_SIDE, glimpseOf } from '../glimpse';
import { lookAt, UNSEEN_TABLE, withEmpty } from './table-watch';

const FRAME_MS = 200;

function speckle(x, y, seed) {
  const wave = Math.sin(x * 127.1 + y * 311.7 + seed * 74.7) * 43758.5453;
  return 2 * (wave - Math.floor(wave)) - 1;
}

// A surface gives the grey level at each point.
const grain =
  (seed, level, contrast = 14) =>
  (x, y) =>
    level + contrast * speckle(x, y, seed);
const lit = (surface, gain) => (x, y) => gain * surface(x, y);
const handOver = (surface, left) => (x, y) => (x >= left && x < left + 40 ? 215 : surface(x, y));
const PLAIN = () => 170;
const WOOD = grain(1, 150);
const [A, B] = [grain(2, 40), grain(3, 40)];

const lying = (surface, seconds = 2) => Array((seconds * 1000) / FRAME_MS).fill(surface);
const wave = (surface) => [0, 15, 30, 45, 60].map((left) => handOver(surface, left));

function film(surface, frame) {
  const rgba = new Uint8ClampedArray(GLIMPSE_SIDE ** 2 * 4);
  for (let i = 0; i < GLIMPSE_SIDE ** 2; i++) {
    const [x, y] = [i % GLIMPSE_SIDE, Math.floor(i / GLIMPSE_SIDE)];
    rgba.fill(surface(x, y) + 1.5 * speckle(x, y, 100 + frame), i * 4, i * 4 + 3);
  }
  return glimpseOf({ width: GLIMPSE_SIDE, height: GLIMPSE_SIDE, data: rgba });
}

function watch(scenes, table = UNSEEN_TABLE) {
  const scanned = [];
  scenes.flat().forEach((surface, frame) => {
    const look = lookAt(table, film(surface, frame), frame * FRAME_MS);
    table = look.table;
    if (look.scan) scanned.push(surface);
  });
  return { scanned, table };
}

test.each([
  ['plain', PLAIN],
  ['wooden', WOOD],
])('on a %s table each piece is scanned once, and the table never', (_, empty) => {
  const { scanned, table } = watch([
    lying(empty),
    lying(A, 8),
    wave(A),
    lying(B),
    lying(empty),
    lying(B),
    lying(empty),
  ]);
  expect(scanned).toEqual([A, B, B]);
  expect(table.phase).toBe('empty');
});

test('a faint black piece is noticed on a black table, and after another like it', () => {
  const [first, second] = [grain(4, 30, 5), grain(5, 30, 5)];
  expect(watch([lying(() => 30), lying(first), lying(second)]).scanned).toEqual([first, second]);
});

test('a hand that passes or rests a moment causes no scan', () => {
  const scenes = [lying(WOOD), wave(WOOD), lying(A), wave(A), lying(A), lying(handOver(A, 20)), lying(A)];
  expect(watch(scenes).scanned).toEqual([A]);
});

test('a small piece that stays is scanned after all', () => {
  const offcut = handOver(WOOD, 20);
  expect(watch([lying(WOOD), lying(offcut, 5)]).scanned).toEqual([offcut]);
});

test('a change of light is no piece', () => {
  const dusk = [1, 0.92, 0.84, 0.76, 0.68, 0.6].flatMap((gain) => lying(lit(PLAIN, gain), 11));
  expect(watch([dusk]).scanned).toEqual([]);
  expect(watch([lying(WOOD), lying(lit(WOOD, 0.5)), lying(A), lying(lit(A, 1.6))]).scanned).toEqual([A]);
});

test('a sliding piece is scanned only once it has stopped', () => {
  const sliding = Array.from({ length: 20 }, (_, shift) => (x, y) => A(x + 20 - shift, y));
  expect(watch([lying(PLAIN), sliding, lying(A)]).scanned).toEqual([A]);
});

test('two glimpses far apart are not stillness', () => {
  const { table } = watch([lying(PLAIN)]);
  const first = lookAt(table, film(A, 0), 10_000);
  expect(lookAt(first.table, film(A, 1), 20_000).scan).toBe(false);
});

test('a station that was started on a piece can be told which scene is the table', () => {
  const { table } = watch([lying(A), lying(WOOD)]);
  expect(watch([lying(B), lying(WOOD), lying(A)], withEmpty(table, table.piece)).scanned).toEqual([B, A]);
});
