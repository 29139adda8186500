import type { Embedder } from './embedder';
import { modelError } from './model-error';
import type { Raster } from './raster';

const SIDE = 256;

function drawn(shade: (x: number, y: number) => number): Raster {
  const data = new Uint8ClampedArray(SIDE * SIDE * 4).fill(255);
  for (let i = 0; i < SIDE * SIDE; i++) data.fill(shade(i % SIDE, Math.floor(i / SIDE)), i * 4, i * 4 + 3);
  return { width: SIDE, height: SIDE, data };
}

function distance(a: Float32Array, b: Float32Array): number {
  return Math.sqrt(a.reduce((sum, value, i) => sum + (value - b[i]!) ** 2, 0));
}

/** Unit vectors closer than this differ by rounding alone. */
const ROUNDING = 1e-3;

/**
 * Throws unless the model gives usable numbers, the same for the same picture and others for another.
 * It says nothing of accuracy on leather: that takes the accuracy check.
 */
export async function testEmbedder(embedder: Embedder): Promise<{ milliseconds: number }> {
  const { file } = embedder.manifest;
  const pebbles = drawn((x, y) => 150 + 80 * Math.sin(x / 3 + Math.sin(y / 7)) * Math.sin(y / 3));
  const ribs = drawn((x, y) => 70 + 50 * Math.sin((x + y / 4) / 5));
  const first = await embedder.embed(pebbles, 'frame');
  const other = await embedder.embed(ribs, 'frame');
  const started = performance.now();
  const again = await embedder.embed(pebbles, 'frame');
  const milliseconds = performance.now() - started;
  if (distance(first.vectors, again.vectors) > ROUNDING) {
    throw modelError('model-unsteady', `${file} gives different vectors for the same picture`, { file });
  }
  if (distance(first.vectors, other.vectors) < ROUNDING) {
    throw modelError('model-indifferent', `${file} gives the same vector for different pictures`, { file });
  }
  return { milliseconds };
}
