import { COMPILED } from './compiled';

/** The arguments are numbers and addresses; `assembly/` says which. */
type Kernel = (...values: number[]) => number;
type KernelName =
  | 'addBoxes'
  | 'blurAndTranspose'
  | 'distances'
  | 'dotRows'
  | 'filterAndTranspose'
  | 'halve'
  | 'heightsOver'
  | 'mixChannels'
  | 'sampleTurned'
  | 'scaleLevels'
  | 'scatterPixels'
  | 'sumBends'
  | 'sumColumns'
  | 'voteForShifts';
type Kernels = Record<KernelName, Kernel> & { memory: WebAssembly.Memory };

type ViewKind<View> = new (buffer: ArrayBuffer, address: number, length: number) => View;

export interface Workspace {
  kernels: Kernels;
  /** Gives an address. What it holds is left over from earlier work. */
  reserve: (bytes: number) => number;
  /** Copies to `address`, or to a new reservation. */
  put: (values: ArrayBufferView, address?: number) => number;
  /** Valid until the next reservation, so what leaves the workspace must be a copy. */
  view: <View>(kind: ViewKind<View>, address: number, length: number) => View;
}

/** On each side of a reservation, as kernels overrun it by a few vectors. */
const SLACK = 512;
const PAGE = 65_536;
/** WASM memory cannot shrink, so after an unusually large picture it is let go. */
const MOST_KEPT = 48_000_000;

let kept: Kernels | undefined;

function instantiate(): Kernels {
  const bytes = Uint8Array.from(atob(COMPILED), (letter) => letter.charCodeAt(0));
  return new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports as Kernels;
}

/** Lends `work` the loops that run in WASM, and their memory. */
export function inWorkspace<Result>(work: (workspace: Workspace) => Result): Result {
  const kernels = kept ?? instantiate();
  const { memory } = kernels;
  let whole = new Uint8Array(memory.buffer);
  let next = SLACK;

  function reserve(bytes: number): number {
    const address = next;
    next += Math.ceil(bytes / 16) * 16 + SLACK;
    if (next <= whole.length) return address;
    memory.grow(Math.ceil((next - whole.length) / PAGE));
    whole = new Uint8Array(memory.buffer);
    return address;
  }

  function put({ buffer, byteOffset, byteLength }: ArrayBufferView, address = reserve(byteLength)): number {
    whole.set(new Uint8Array(buffer, byteOffset, byteLength), address);
    return address;
  }

  kept = undefined;
  try {
    return work({ kernels, reserve, put, view: (Kind, at, length) => new Kind(memory.buffer, at, length) });
  } finally {
    kept = memory.buffer.byteLength <= MOST_KEPT ? kernels : undefined;
  }
}
