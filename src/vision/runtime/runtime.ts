import type * as Ort from 'onnxruntime-web';
import { messageOf } from '../../common/error';
import { modelError } from './model-error';
import { settlingForLessMemory } from './runtime-memory';

export type Backend = 'wasm' | 'webgpu';

const MAX_MODEL_BYTES = 500_000_000;

export interface RuntimeOptions {
  /** `webgpu` loads a second build of the runtime, which needs `WebAssembly.Suspending` (JSPI). */
  backend?: Backend;
  /** Each build of the runtime keeps the number that its first model asked for. */
  threads?: number;
  /** Another build: the browser's cannot start threads in Node. */
  importRuntime?: () => Promise<typeof Ort>;
}

export interface TensorInfo {
  name: string;
  type: string;
  /** Null where the file leaves a size open. */
  shape: (number | null)[];
}

export interface Feed {
  name: string;
  shape: number[];
  data: Float32Array;
}

export interface Session {
  inputs: TensorInfo[];
  outputs: TensorInfo[];
  run(inputs: Feed[], output: string): Promise<Float32Array>;
  release(): Promise<void>;
}

function describe(value: Ort.InferenceSession.ValueMetadata): TensorInfo {
  if (!value.isTensor) return { name: value.name, type: 'other', shape: [] };
  const shape = value.shape.map((size) => (typeof size === 'number' && size > 0 ? size : null));
  return { name: value.name, type: value.type, shape };
}

async function startRuntime({ backend, threads = 1, importRuntime }: RuntimeOptions): Promise<typeof Ort> {
  // Its own chunk, because the runtime starts each thread by running its own file again.
  const ort = await (importRuntime?.() ??
    (backend === 'webgpu' ? import('onnxruntime-web/jspi') : import('onnxruntime-web/wasm')));
  ort.env.logLevel = 'fatal';
  ort.env.wasm.numThreads = threads;
  return ort;
}

export function checkModelSize(bytes: number, file: string): void {
  if (bytes <= MAX_MODEL_BYTES) return;
  const limit = MAX_MODEL_BYTES / 1e6;
  throw modelError('model-too-large', `${file} is larger than the limit of ${limit} MB`, { file, limit });
}

export async function openSession(
  modelBytes: Uint8Array,
  file: string,
  options: RuntimeOptions,
): Promise<Session> {
  checkModelSize(modelBytes.length, file);
  const unavailable = (cause: unknown): Error =>
    modelError('runtime-unavailable', `The model runtime did not start: ${messageOf(cause)}`, {}, cause);
  const ort = await startRuntime(options).catch((cause: unknown) => Promise.reject(unavailable(cause)));
  const session = await settlingForLessMemory(() =>
    ort.InferenceSession.create(modelBytes, {
      executionProviders: [options.backend ?? 'wasm'],
      logSeverityLevel: 4,
    }),
  ).catch((cause: unknown) => {
    const reason = messageOf(cause);
    if (reason.includes('no available backend')) throw unavailable(cause);
    throw modelError(
      'model-unreadable',
      `${file} is not an ONNX model that can run here: ${reason}`,
      { file },
      cause,
    );
  });
  return {
    inputs: session.inputMetadata.map(describe),
    outputs: session.outputMetadata.map(describe),
    async run(inputs, output) {
      try {
        const feeds = inputs.map(
          ({ name, shape, data }) => [name, new ort.Tensor('float32', data, shape)] as const,
        );
        const results = await session.run(Object.fromEntries(feeds), [output]);
        return results[output]!.data as Float32Array;
      } catch (cause) {
        throw modelError('model-failed', `${file} failed on a picture: ${messageOf(cause)}`, { file }, cause);
      }
    },
    release: () => session.release(),
  };
}
