// Lays photos on each other, as a camera would see pieces on a table. Places run from 0 to 1.

import { toLevel, toLinear } from '../../common/srgb';
import type { Raster } from '../pixels/raster';

type Field<Value> = (x: number, y: number) => Value;

export function seeded(seed: number) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** `paint` gives the level of one channel at a place, from the level that is there. */
export function painted(
  { width, height, data: from }: Raster,
  paint: (level: number, channel: number, x: number, y: number) => number,
) {
  const data = new Uint8ClampedArray(from);
  for (let at = 0; at < data.length; at += 4) {
    const [x, y] = [((at / 4) % width) / width, Math.floor(at / 4 / width) / height];
    for (let channel = 0; channel < 3; channel++)
      data[at + channel] = paint(from[at + channel]!, channel, x, y);
  }
  return { width, height, data };
}

/** Both are of one size. */
export function laid(under: Raster, over: Raster, covers: Field<boolean>) {
  const { width, height } = under;
  const data = new Uint8ClampedArray(under.data);
  const [to, from] = [new Uint32Array(data.buffer), new Uint32Array(over.data.buffer)];
  for (let at = 0; at < to.length; at++)
    if (covers((at % width) / width, Math.floor(at / width) / height)) to[at] = from[at]!;
  return { width, height, data };
}

/** How far a place lies beyond a slightly wavy line, which has `share` of the square beyond it. */
export function beyond(angle: number, share: number): Field<number> {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const reach: Field<number> = (x, y) => x * cos + y * sin + 0.02 * Math.sin(9 * (y * cos - x * sin));
  const all = Array.from({ length: 1600 }, (_, i) => reach(((i % 40) + 0.5) / 40, i / 1600)).sort(
    (a, b) => b - a,
  );
  const line = all[Math.floor(share * all.length)]!;
  return (x, y) => reach(x, y) - line;
}

/** A cut piece in the middle, which covers about `share` of the square. */
export const cutPiece =
  (share: number, turn = 0): Field<boolean> =>
  (x, y) =>
    Math.hypot(x - 0.5, y - 0.5) <
    Math.sqrt(share / Math.PI) * (1 - 0.07 * Math.cos(4 * Math.atan2(y - 0.5, x - 0.5) + turn));

/** With a gain for each channel, which works on the light itself or on the stored levels. */
export function exposed(raster: Raster, gains: number[], inLight = false) {
  const curves = gains.map((gain) =>
    Array.from({ length: 256 }, (_, level) => (inLight ? toLevel(gain * toLinear(level)) : gain * level)),
  );
  return {
    ...raster,
    data: raster.data.map((level, at) => (at % 4 === 3 ? level : curves[at % 4]![level]!)),
  };
}

function meanLevels({ data }: Raster) {
  const sums = [0, 0, 0, 0];
  for (let at = 0; at < data.length; at++) sums[at % 4]! += data[at]!;
  return sums.slice(0, 3).map((sum) => sum / (data.length / 4));
}

/** Given the mean colour of `other`. */
export function dyedLike(raster: Raster, other: Raster) {
  const [own, wanted] = [meanLevels(raster), meanLevels(other)];
  const [ownGrey, wantedGrey] = [own, wanted].map(([red, green, blue]) => red! + 2 * green! + blue!) as [
    number,
    number,
  ];
  const { data } = raster;
  const greyAt = (at: number) => data[at]! + 2 * data[at + 1]! + data[at + 2]!;
  const depth = Math.min(1, (2 * ownGrey) / wantedGrey);
  return {
    ...raster,
    data: data.map((level, at) =>
      at % 4 === 3 ? level : wanted[at % 4]! * (1 + depth * (greyAt(at & ~3) / ownGrey - 1)),
    ),
  };
}

// Each marks one piece along a line from `beyond`.
export const shaded = (raster: Raster, line: Field<number>) =>
  painted(
    raster,
    (level, channel, x, y) => level * (1 - (0.45 - 0.03 * channel) / (1 + Math.exp(-line(x, y) / 0.02))),
  );

export const folded = (raster: Raster, line: Field<number>) =>
  painted(
    raster,
    (level, _, x, y) => level * (1 + (line(x, y) > 0 ? -0.6 : 0.35) * Math.exp(-Math.abs(line(x, y)) / 0.05)),
  );

export const seamed = (raster: Raster, line: Field<number>) =>
  painted(raster, (level, _, x, y) => {
    const away = Math.abs(line(x, y));
    if (Math.abs(away - 0.03) < 0.004 && (25 * (x + y)) % 1 < 0.7) return 220;
    return away < 0.005 ? 0.3 * level : level;
  });
