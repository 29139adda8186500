import { summariseFrame } from '../following/frame-summary';

const SIDE = 192;

function speckle(x, y, seed) {
  const wave = Math.sin(x * 127.1 + y * 311.7 + seed * 74.7) * 43758.5453;
  return 2 * (wave - Math.floor(wave)) - 1;
}

/** A surface gives the grey level at each point. Two seeds are two pieces of one pattern. */
export const grain =
  (seed, level = 90, contrast = 30) =>
  (x, y) => {
    const [u, v] = [Math.floor(x / 4), Math.floor(y / 4)];
    const [across, down] = [x / 4 - u, y / 4 - v];
    const row = (line) => (1 - across) * speckle(u, line, seed) + across * speckle(u + 1, line, seed);
    return level + contrast * ((1 - down) * row(v) + down * row(v + 1));
  };

export const moved =
  (surface, { right = 0, down = 0, turn = 0, zoom = 1 }) =>
  (x, y) => {
    const [u, v] = [(x - SIDE / 2 - right) / zoom, (y - SIDE / 2 - down) / zoom];
    return surface(
      SIDE / 2 + u * Math.cos(turn) - v * Math.sin(turn),
      SIDE / 2 + u * Math.sin(turn) + v * Math.cos(turn),
    );
  };

export const lit = (surface, gain) => (x, y) => gain * surface(x, y);

/** `upper` covers this share of the square, from the left. */
export const over = (lower, upper, share) => (x, y) => (x < share * SIDE ? upper : lower)(x, y);

/** What a camera with some noise makes of it. */
export function rasterOf(surface, frame = 0, tint = [1, 1, 1]) {
  const data = new Uint8ClampedArray(SIDE ** 2 * 4);
  for (let i = 0; i < SIDE ** 2; i++) {
    const [x, y] = [i % SIDE, Math.floor(i / SIDE)];
    const level = surface(x, y) + 2 * speckle(x, y, 100 + frame);
    for (let channel = 0; channel < 3; channel++) data[i * 4 + channel] = tint[channel] * level;
  }
  return { width: SIDE, height: SIDE, data };
}

export function film(...filmed) {
  const raster = rasterOf(...filmed);
  return summariseFrame({ pixels: () => raster });
}
