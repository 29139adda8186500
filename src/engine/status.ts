import { SQUARE_SIDE } from '../vision/pixels/square';
import type { EngineStatus } from './types';

const listeners = new Set<(status: EngineStatus) => void>();

let current: EngineStatus = {
  state: 'stopped',
  error: null,
  model: null,
  leastSide: SQUARE_SIDE,
  backend: 'wasm',
  gpuLost: false,
  threads: 1,
  safeMode: false,
  indexing: false,
  reEmbedding: null,
  gap: null,
  heldUpdate: null,
};

export function status(): EngineStatus {
  return current;
}

export function updateStatus(changes: Partial<EngineStatus>): void {
  current = { ...current, ...changes };
  for (const listener of listeners) listener(current);
}

/** Calls `listener` now and at every change, until the returned function is called. */
export function subscribe(listener: (status: EngineStatus) => void): () => void {
  listeners.add(listener);
  listener(current);
  return () => void listeners.delete(listener);
}
