import { loadModelOn } from './model';
import { nodePlatform } from './node-platform';
import type { Model, ModelOptions } from './types';

export * from './shared';

/** Loads the built-in grain model, or tests and loads the `onnx` file of the options. */
export async function loadModel(options: ModelOptions = {}): Promise<Model> {
  return loadModelOn(nodePlatform, options);
}
