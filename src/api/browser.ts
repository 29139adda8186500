import segmenter from '../../models/finder.json';
import { decodePhoto } from '../browser/decode-photo';
import { messageOf } from '../common/error';
import { BUILT_IN } from '../vision/embedding/built-in-models';
import { apiError } from './errors';
import { loadModelOn } from './model';
import { bytesOf, type Platform } from './platform';
import type { Model, ModelOptions } from './types';

export * from './shared';

async function locate(address: string | URL): Promise<File> {
  const file = /^(data|blob):/.test(String(address)) ? 'The file' : String(address);
  try {
    const response = await fetch(address);
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    return new File([await response.blob()], file);
  } catch (cause) {
    throw apiError('file-unreadable', { file, reason: messageOf(cause) }, cause);
  }
}

const browserPlatform: Platform = {
  runtime: {},
  locate,
  decodePhoto,
  async builtInModel() {
    // Written out in full, because bundlers find and copy a file by exactly this form.
    const [modelBytes, bytes] = await Promise.all([
      locate(new URL('../../models/grain-3.onnx', import.meta.url)).then(bytesOf),
      locate(new URL('../../models/finder.onnx', import.meta.url)).then(bytesOf),
    ]);
    return { manifest: BUILT_IN.manifest, modelBytes, segmenter: { ...segmenter, bytes } };
  },
  earlierModelBytes({ file }) {
    const addresses: Record<string, URL> = {
      'grain.onnx': new URL('../../models/grain.onnx', import.meta.url),
      'grain-2.onnx': new URL('../../models/grain-2.onnx', import.meta.url),
    };
    return locate(addresses[file]!).then(bytesOf);
  },
};

/** Loads the built-in grain model, or tests and loads the `onnx` file of the options. */
export async function loadModel(options: ModelOptions = {}): Promise<Model> {
  return loadModelOn(browserPlatform, options);
}
