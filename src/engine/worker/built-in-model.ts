import segmenter from '../../../models/finder.json';
import segmenterUrl from '../../../models/finder.onnx?url';
import secondModelUrl from '../../../models/grain-2.onnx?url';
import modelUrl from '../../../models/grain-3.onnx?url';
import firstModelUrl from '../../../models/grain.onnx?url';
import knownAnswer from '../../../models/known-answer.json';
import { checkHostHas, DeviceError } from '../../common/device-error';
import type { SegmenterFile } from '../../vision/segmentation/segmenter';
import type { ModelManifest } from '../../vision/embedding/manifest';
import { EngineError } from '../threads/errors';

/** What the training machine gave for the picture of `Embedder.knownAnswer`. */
export const KNOWN_ANSWER = Float32Array.from(knownAnswer.embedding);

const EARLIER_URLS: Record<string, string> = { 'grain.onnx': firstModelUrl, 'grain-2.onnx': secondModelUrl };

const downloads = new Map<string, Promise<Uint8Array<ArrayBuffer>>>();

async function fetchModel(url: string): Promise<Uint8Array<ArrayBuffer>> {
  try {
    const response = await fetch(url);
    checkHostHas(url, response);
    if (!response.ok) throw new Error(`Status ${response.status}`);
    return new Uint8Array(await response.arrayBuffer());
  } catch (cause) {
    downloads.delete(url);
    if (cause instanceof DeviceError) throw cause;
    throw new EngineError('engine-not-downloaded', 'The model has not been downloaded yet', {}, { cause });
  }
}

function download(url: string): Promise<Uint8Array<ArrayBuffer>> {
  if (!downloads.has(url)) downloads.set(url, fetchModel(url));
  return downloads.get(url)!;
}

export async function builtInSegmenter(): Promise<SegmenterFile> {
  return { ...segmenter, bytes: await download(segmenterUrl) };
}

/** No part of the usual download: few devices ever need it. */
export function earlierModelBytes({ file }: ModelManifest): Promise<Uint8Array<ArrayBuffer>> {
  return fetchModel(EARLIER_URLS[file]!);
}

export function builtInBytes(): Promise<Uint8Array<ArrayBuffer>> {
  return download(modelUrl);
}
