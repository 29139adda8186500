import type { Workspace } from '../../common/kernels/workspace';
import type { Raster } from '../raster';
import type { Layout } from './layout';

/** More than one block can take, with the bytes that the kernel looks ahead. */
const LONGEST_BLOCK = 300;

/** Takes more of a file, and gives its picture once that is whole. Null if it is damaged. */
export type MeansReader = (soFar: Uint8Array) => Raster | null | undefined;

/** For each block of a unit, the three addresses that `readMeans` needs. */
function describeUnit(
  { kernels, put, reserve }: Workspace,
  { components }: Layout,
  lastMeans: number,
): Uint32Array {
  const built = new Map<Uint8Array, number>();
  function tableOf(source: Uint8Array, withLeaps: boolean): number {
    if (!built.has(source)) {
      built.set(source, reserve(kernels.HUFFMAN_BYTES.value));
      kernels.buildHuffman(put(source), Number(withLeaps), built.get(source)!);
    }
    return built.get(source)!;
  }
  const blocks = components.flatMap(({ across, down, meanTable, detailTable }, index) => {
    const block = [tableOf(meanTable, false), tableOf(detailTable, true), lastMeans + 4 * index];
    return Array.from({ length: across * down }, () => block);
  });
  return Uint32Array.from(blocks.flat());
}

/** Makes a pixel of each 8 x 8 block, as a file of `size` bytes stores them. */
export function meansReader(workspace: Workspace, layout: Layout, size: number): MeansReader {
  const { kernels, put, reserve, take } = workspace;
  const [width, height] = [Math.ceil(layout.width / 8), Math.ceil(layout.height / 8)];
  const { across, down } = layout.components[0]!;
  const units = Math.ceil(width / across) * Math.ceil(height / down);
  const interval = layout.restartInterval || units;
  const stretches = Math.ceil(units / interval);

  const [copy, top, endsAt] = [reserve(size), reserve(size) + size, reserve(4 * stretches)];
  const [unstuffingAt, readingAt, lastMeansAt] = [reserve(12), reserve(8), reserve(12)];
  const description = describeUnit(workspace, layout, lastMeansAt);
  const [unit, blocks] = [put(description), description.length / 3];
  const [means, pixels] = [reserve(2 * blocks * units), reserve(4 * width * height)];

  // Views come last, since a reservation can move the memory.
  const { buffer } = kernels.memory;
  const unstuffing = new Int32Array(buffer, unstuffingAt, 3);
  const reading = new Int32Array(buffer, readingAt, 2).fill(0);
  const lastMeans = new Int32Array(buffer, lastMeansAt, 3).fill(0);
  const ends = new Int32Array(buffer, endsAt, stretches);
  unstuffing.set([copy + layout.start, 0, 0]);
  let [copied, stretch] = [0, 0];

  const blocksByStretchEnd = (): number => blocks * Math.min(units, (stretch + 1) * interval);

  function readUpTo(lastByte: number): boolean {
    return Boolean(
      kernels.readMeans(readingAt, top, 8 * lastByte, unit, blocks, blocksByStretchEnd(), means),
    );
  }

  /** Its blocks must end exactly at its marker, which damage hardly ever allows. */
  function finishStretch(): boolean {
    const end = ends[stretch]!;
    if (!readUpTo(end)) return false;
    const [bit, read] = reading;
    if (Math.ceil(bit! / 8) !== end || read !== blocksByStretchEnd()) return false;
    reading[0] = 8 * end;
    lastMeans.fill(0);
    stretch++;
    return true;
  }

  function paint(): Raster {
    const steps = [0, 1, 2].map((component) => layout.components[component]?.step ?? 0);
    kernels.paintMeans(means, blocks, across, down, ...steps, width, height, pixels);
    return { width, height, data: new Uint8ClampedArray(take(pixels, 4 * width * height)) };
  }

  return (soFar) => {
    new Uint8Array(buffer, copy, size).set(soFar.subarray(copied), copied);
    copied = soFar.length;
    if (!kernels.unstuff(unstuffingAt, copy + copied, top, endsAt, stretches)) return null;
    const [, written, ended] = unstuffing;
    for (let next = stretch; next < ended!; next++) if (!finishStretch()) return null;
    if (stretch === stretches) return paint();
    return readUpTo(written! - LONGEST_BLOCK) ? undefined : null;
  };
}
