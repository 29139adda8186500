import type { Embedder } from './embedder';
import { modelError } from '../runtime/model-error';
import type { Raster } from '../pixels/raster';

const SIDE = 256;

function drawn(dye: number[], shade: (x: number, y: number) => number): Raster {
  const data = Uint8ClampedArray.from({ length: SIDE * SIDE * 4 }, (_, i) => {
    const pixel = i >> 2;
    return i % 4 === 3 ? 255 : dye[i % 4]! * shade(pixel % SIDE, Math.floor(pixel / SIDE));
  });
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
  // They differ in grain, dye and light, since a model may attend to only one of those.
  const pebbles = drawn(
    [1, 0.6, 0.3],
    (x, y) => 150 + 80 * Math.sin(x / 3 + Math.sin(y / 7)) * Math.sin(y / 3),
  );
  const ribs = drawn([0.4, 0.6, 1], (x, y) => 60 + y / 2 + 50 * Math.sin((x + y / 4) / 5));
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
