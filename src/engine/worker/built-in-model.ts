import knownAnswer from '../../../models/known-answer.json';
import manifestJson from '../../../models/manifest.json';
import modelUrl from '../../../models/grain.onnx?url';
import { modelIdOf, parseManifest } from '../../vision/manifest';
import { EngineError } from '../errors';

const manifest = parseManifest(manifestJson);

export const BUILT_IN = { id: modelIdOf(manifest), manifest };

/** What PyTorch gave for the picture of `Embedder.knownAnswer`. */
export const KNOWN_ANSWER = Float32Array.from(knownAnswer.embedding);

let download: Promise<Uint8Array<ArrayBuffer>> | undefined;

async function fetchModel(): Promise<Uint8Array<ArrayBuffer>> {
  try {
    const response = await fetch(modelUrl);
    if (!response.ok) throw new Error(`Status ${response.status}`);
    return new Uint8Array(await response.arrayBuffer());
  } catch (cause) {
    download = undefined;
    throw new EngineError('engine-not-downloaded', 'The model has not been downloaded yet', {}, { cause });
  }
}

export function builtInBytes(): Promise<Uint8Array<ArrayBuffer>> {
  return (download ??= fetchModel());
}
