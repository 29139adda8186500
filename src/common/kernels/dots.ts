import { inWorkspace } from './workspace';

/** Rows go to WASM this many numbers at a time, so that they are still in the cache when they are read. */
const NUMBERS_AT_ONCE = 32_768;

/** Each of `vectors` with every row of `rows`. */
export function dotsWithRows(vectors: Float32Array[], rows: Float32Array | Int16Array): Float32Array[] {
  const width = vectors[0]?.length ?? 0;
  const count = rows.length / width || 0;
  const step = Math.ceil(NUMBERS_AT_ONCE / width);
  return inWorkspace(({ kernels, put, reserve, view }) => {
    const from = vectors.map((vector) => put(vector));
    const [part, to] = [reserve(step * width * rows.BYTES_PER_ELEMENT), reserve(4 * count * vectors.length)];
    for (let first = 0; first < count; first += step) {
      const some = rows.subarray(first * width, (first + step) * width);
      put(some, part);
      for (const [place, vector] of from.entries()) {
        const at = to + 4 * (place * count + first);
        kernels.dotRows(vector, width, part, rows.BYTES_PER_ELEMENT, some.length / width, at);
      }
    }
    const dots = view(Float32Array, to, count * vectors.length).slice();
    return vectors.map((_, place) => dots.subarray(place * count, (place + 1) * count));
  });
}
