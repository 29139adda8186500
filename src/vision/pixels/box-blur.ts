import { inWorkspace, type Workspace } from '../../common/kernels/workspace';

/** `boxBlur` from one address to another, which it gives. */
export function blurAt({ kernels, reserve }: Workspace, from: number, side: number, reach: number): number {
  // The kernel writes four rows at a time.
  const [turned, to] = [reserve(4 * (side + 3) * side), reserve(4 * (side + 3) * side)];
  kernels.blurAndTranspose(from, side, reach, turned);
  kernels.blurAndTranspose(turned, side, reach, to);
  return to;
}

/** For each cell of a square, the mean of those up to `reach` away. */
export function boxBlur(data: Float32Array, side: number, reach: number): Float32Array {
  return inWorkspace((workspace) => {
    const blurred = blurAt(workspace, workspace.put(data), side, reach);
    return workspace.view(Float32Array, blurred, data.length).slice();
  });
}
