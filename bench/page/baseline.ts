// The usual recipe, written the plain way: a full decode, a canvas resize, the whole of
// EfficientNet-Lite0, and a loop over every reference vector.

import { PHOTOS_A_PATTERN, randomVector } from './made-up-vectors';

const SIDE = 224;
const DIMENSIONS = 1280;

export interface Baseline {
  /** The best cosine of each pattern, best first. */
  rank(image: CanvasImageSource): Promise<number[]>;
  rankFile(file: Blob): Promise<number[]>;
}

function toTensor({ data }: ImageData): Float32Array {
  const area = SIDE * SIDE;
  const tensor = new Float32Array(3 * area);
  for (let i = 0; i < area; i++) {
    for (let channel = 0; channel < 3; channel++) tensor[channel * area + i] = data[i * 4 + channel]! / 255;
  }
  return tensor;
}

function dot(a: Float32Array, b: Float32Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i]! * b[i]!;
  return sum;
}

export async function loadBaseline(patterns: number, threads: number): Promise<Baseline> {
  const ort = await import('onnxruntime-web/wasm');
  ort.env.wasm.numThreads = threads;
  const session = await ort.InferenceSession.create('baseline.onnx');
  const context = new OffscreenCanvas(SIDE, SIDE).getContext('2d', { willReadFrequently: true })!;
  const library = Array.from({ length: patterns }, () =>
    Array.from({ length: PHOTOS_A_PATTERN }, () => randomVector(DIMENSIONS)),
  );

  async function rank(image: CanvasImageSource): Promise<number[]> {
    context.drawImage(image, 0, 0, SIDE, SIDE);
    const input = new ort.Tensor(toTensor(context.getImageData(0, 0, SIDE, SIDE)), [1, 3, SIDE, SIDE]);
    const query = (await session.run({ image: input })).embedding!.data as Float32Array;
    const length = Math.sqrt(dot(query, query));
    return library
      .map((references) => Math.max(...references.map((reference) => dot(query, reference))) / length)
      .sort((a, b) => b - a);
  }

  async function rankFile(file: Blob): Promise<number[]> {
    const image = await createImageBitmap(file);
    return rank(image).finally(() => image.close());
  }

  return { rank, rankFile };
}
