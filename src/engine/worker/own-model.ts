import { describeModel } from '../../vision/custom-model';
import { loadEmbedder } from '../../vision/embedder';
import type { ModelManifest } from '../../vision/manifest';
import { testEmbedder } from '../../vision/model-test';
import type { ModelChoices } from '../../vision/presets';
import { checkModelSize } from '../../vision/runtime';
import { wasmRuntime } from './setup';

async function bytesOf(file: File): Promise<Uint8Array<ArrayBuffer>> {
  checkModelSize(file.size, file.name);
  return new Uint8Array(await file.arrayBuffer());
}

export async function inspectModel(file: File, choices: ModelChoices): Promise<ModelManifest> {
  return describeModel({ name: file.name, bytes: await bytesOf(file) }, choices, wasmRuntime());
}

/** The test of `grainmatch verify`. Gives the milliseconds that one picture takes. */
export async function tryModel(file: File, manifest: ModelManifest): Promise<number> {
  const embedder = await loadEmbedder({ manifest, modelBytes: await bytesOf(file), ...wasmRuntime() });
  try {
    return (await testEmbedder(embedder)).milliseconds;
  } finally {
    await embedder.dispose();
  }
}
