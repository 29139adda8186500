import type { RuntimeOptions } from '../../vision/runtime/runtime';
import type { EngineStatus } from '../types';

export type Report = (changes: Partial<EngineStatus>) => void;

let threads = 1;
let listener: Report | undefined;

export function configure(threadCount: number, onReport?: Report): void {
  threads = threadCount;
  listener = onReport;
}

export function wasmRuntime(): RuntimeOptions {
  return { backend: 'wasm', threads };
}

/** Tells the page, without waiting for it. */
export function report(changes: Partial<EngineStatus>): void {
  listener?.(changes);
}
