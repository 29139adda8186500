import { inWorkspace, type Workspace } from '../../common/kernels/workspace';
import type { Raster } from '../raster';
import type { Layout } from './layout';

/** For each block of a unit, the three addresses that `readMeans` needs. */
function describeUnit({ kernels, put, reserve }: Workspace, { components }: Layout): Uint32Array {
  const built = new Map<Uint8Array, number>();
  function tableOf(source: Uint8Array, withLeaps: boolean): number {
    if (!built.has(source)) {
      built.set(source, reserve(kernels.HUFFMAN_BYTES.value));
      kernels.buildHuffman(put(source), Number(withLeaps), built.get(source)!);
    }
    return built.get(source)!;
  }
  const blocks = components.flatMap(({ across, down, meanTable, detailTable }) => {
    const block = [tableOf(meanTable, false), tableOf(detailTable, true), reserve(4)];
    return Array.from({ length: across * down }, () => block);
  });
  return Uint32Array.from(blocks.flat());
}

/** A pixel for each 8 x 8 block, as the file stores them. Null if it is damaged or cut off. */
export function blockMeans(bytes: Uint8Array, layout: Layout): Raster | null {
  const [width, height] = [Math.ceil(layout.width / 8), Math.ceil(layout.height / 8)];
  const { across, down } = layout.components[0]!;
  const units = Math.ceil(width / across) * Math.ceil(height / down);
  const interval = layout.restartInterval || units;
  const stretches = Math.ceil(units / interval);
  const coded = bytes.subarray(layout.start);

  return inWorkspace((workspace) => {
    const { kernels, put, reserve, take } = workspace;
    const [from, top, ends] = [put(coded), reserve(coded.length) + coded.length, reserve(4 * stretches)];
    if (!kernels.unstuff(from, from + coded.length, top, ends, stretches)) return null;

    const description = describeUnit(workspace, layout);
    const [unit, blocks] = [put(description), description.length / 3];
    const means = reserve(2 * blocks * units);
    let [start, done] = [0, 0];
    for (const end of new Uint32Array(take(ends, 4 * stretches))) {
      const count = Math.min(interval, units - done) * blocks;
      if (!kernels.readMeans(top, start, end, unit, blocks, count, means + 2 * blocks * done)) return null;
      [start, done] = [end, done + interval];
    }

    const steps = [0, 1, 2].map((component) => layout.components[component]?.step ?? 0);
    const pixels = reserve(4 * width * height);
    kernels.paintMeans(means, blocks, across, down, ...steps, width, height, pixels);
    return { width, height, data: new Uint8ClampedArray(take(pixels, 4 * width * height)) };
  });
}
