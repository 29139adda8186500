import { inWorkspace } from '../common/kernels/workspace';

/** For each cell of a square, the mean of those up to `reach` away. */
export function boxBlur(data: Float32Array, side: number, reach: number): Float32Array {
  return inWorkspace(({ kernels, put, reserve, view }) => {
    // The kernel writes four rows at a time.
    const [from, turned, to] = [put(data), reserve(4 * (side + 3) * side), reserve(4 * (side + 3) * side)];
    kernels.blurAndTranspose(from, side, reach, turned);
    kernels.blurAndTranspose(turned, side, reach, to);
    return view(Float32Array, to, data.length).slice();
  });
}
