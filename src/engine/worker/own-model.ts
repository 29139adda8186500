import { describeModel, describeTensor, type ModelFile } from '../../vision/embedding/custom-model';
import { loadEmbedder } from '../../vision/embedding/embedder';
import type { ModelManifest } from '../../vision/embedding/manifest';
import { testEmbedder } from '../../vision/embedding/model-test';
import { LEATHERMATCH, type ModelChoices } from '../../vision/embedding/presets';
import { checkModelSize, openSession } from '../../vision/runtime/runtime';
import { readBytes } from './reading';
import { wasmRuntime } from './setup';

/** What an ONNX file says about itself. */
export interface ModelFacts {
  /** With the likeliest choices for what the file leaves open. */
  manifest: ModelManifest;
  input: string;
  takesAnySize: boolean;
  outputs: { name: string; description: string }[];
}

export interface ModelTrial {
  manifest: ModelManifest;
  /** For one picture. */
  milliseconds: number;
}

async function read(file: File): Promise<ModelFile> {
  checkModelSize(file.size, file.name);
  return { name: file.name, bytes: await readBytes(file, file.name) };
}

export async function inspectModel(file: File): Promise<ModelFacts> {
  const model = await read(file);
  const manifest = await describeModel(model, LEATHERMATCH, wasmRuntime());
  const { inputs, outputs, release } = await openSession(model.bytes, model.name, wasmRuntime());
  await release();
  return {
    manifest,
    input: describeTensor(inputs[0]!),
    takesAnySize: inputs[0]!.shape[2] === null,
    outputs: outputs.map((output) => ({ name: output.name, description: describeTensor(output) })),
  };
}

/** The test of `grainmatch verify`. */
export async function tryModel(file: File, choices: ModelChoices): Promise<ModelTrial> {
  const model = await read(file);
  const manifest = await describeModel(model, choices, wasmRuntime());
  const embedder = await loadEmbedder({ manifest, modelBytes: model.bytes, ...wasmRuntime() });
  try {
    return { manifest, ...(await testEmbedder(embedder)) };
  } finally {
    await embedder.dispose();
  }
}
