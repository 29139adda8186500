import { dot, joined, normalise } from '../../common/vectors';
import { openCheckedSession } from '../runtime/checked-session';
import type { Crop } from './crops';
import type { ModelInput, ModelManifest } from './manifest';
import { modelError } from '../runtime/model-error';
import { readerOf } from './reader';
import type { RuntimeOptions } from '../runtime/runtime';
import { toTensor } from '../runtime/tensor';

/** One ONNX file, ready to run. Its runs must not overlap. */
export interface Network {
  /** Gives a unit vector for each. */
  run(crops: Crop[]): Promise<Float32Array[]>;
  /** The unit vector of a fixed made-up picture, to compare back ends and devices. */
  knownAnswer(): Promise<Float32Array>;
  release(): Promise<void>;
}

export function shapeOf({ layout, channels, height, width }: ModelInput, count = 1): number[] {
  return layout === 'chw' ? [count, channels, height, width] : [count, height, width, channels];
}

function knownPicture(input: ModelInput): Float32Array {
  const plane = Float32Array.from({ length: input.width * input.height }, (_, i) => {
    const [x, y] = [i % input.width, Math.floor(i / input.width)];
    return (((x * x * 3 + y * y * 5 + x * y * 7 + (x >> 3) * (y >> 2) * 11) % 251) / 250) * 255;
  });
  return toTensor(
    Array.from({ length: input.channels }, () => plane),
    input,
  );
}

export function toUnit(vector: Float32Array, { file, output: { dimensions } }: ModelManifest): Float32Array {
  const length = Math.sqrt(dot(vector, vector));
  if (vector.length !== dimensions || !Number.isFinite(length) || length === 0) {
    throw modelError('model-bad-vectors', `${file} did not give ${dimensions} usable numbers`, { file });
  }
  return normalise(vector.slice());
}

export async function openNetwork(
  manifest: ModelManifest,
  bytes: Uint8Array<ArrayBuffer>,
  runtime: RuntimeOptions,
): Promise<Network> {
  const { input, output } = manifest;
  const reader = readerOf(manifest);
  const session = await openCheckedSession(manifest, bytes, runtime);
  const threads = runtime.backend === 'webgpu' ? 1 : (runtime.threads ?? 1);
  async function run(crops: Crop[]): Promise<Float32Array[]> {
    const count = crops.length;
    // The runtime deals whole pictures to its threads, and shares out only one that comes alone.
    if (count > 1 && count % threads === 1)
      return [...(await run(crops.slice(0, -1))), ...(await run(crops.slice(-1)))];
    const pictures = joined(crops.map(({ picture }) => picture));
    const feed = { name: input.name, shape: shapeOf(input, count), data: pictures };
    const numbers = await session.run([feed, ...reader.otherFeeds(crops)], output.name);
    const width = numbers.length / count;
    return crops.map((_, at) => toUnit(numbers.subarray(at * width, (at + 1) * width), manifest));
  }
  const knownAnswer = async (): Promise<Float32Array> => (await run([{ picture: knownPicture(input) }]))[0]!;
  return { run, knownAnswer, release: session.release };
}
