/** Maximums to fall back on, in pages of 64 kB: 1 GB, 512 MB and 256 MB. */
const SMALLER_MAXIMUMS = [16_384, 8_192, 4_096];

const { Memory } = WebAssembly;
let starting = 0;

function reserve(wish: WebAssembly.MemoryDescriptor): WebAssembly.Memory {
  try {
    return new Memory(wish);
  } catch (error) {
    const maximum = SMALLER_MAXIMUMS.find((pages) => pages < (wish.maximum ?? 0) && pages >= wish.initial);
    if (!(error instanceof RangeError) || !wish.shared || !maximum) throw error;
    return reserve({ ...wish, maximum });
  }
}

/**
 * The runtime reserves a shared memory of up to 4 GB even for one thread, which iOS 17 can refuse
 * (onnxruntime #22086). It has no setting for that, so while `start` runs a refusal is answered with less.
 */
export async function settlingForLessMemory<Result>(start: () => Promise<Result>): Promise<Result> {
  if (starting++ === 0) WebAssembly.Memory = new Proxy(Memory, { construct: (_, [wish]) => reserve(wish) });
  try {
    return await start();
  } finally {
    if (--starting === 0) WebAssembly.Memory = Memory;
  }
}
