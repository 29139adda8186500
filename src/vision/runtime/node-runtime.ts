import type { RuntimeOptions } from './runtime';

/** In a file of its own, so that a browser bundle never follows this import to the 29 MB build. */
export const NODE_RUNTIME: RuntimeOptions = { importRuntime: () => import('onnxruntime-web') };
