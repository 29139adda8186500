import { sha256Hex } from '../../common/bytes';
import { MAX_DIMENSIONS, parseManifest, type ModelInput, type ModelManifest } from './manifest';
import { modelError } from '../runtime/model-error';
import { shapeOf } from './network';
import type { ModelChoices } from './presets';
import { openSession, type RuntimeOptions, type TensorInfo } from '../runtime/runtime';

const USUAL_SIDE = 224;

export interface ModelFile {
  name: string;
  bytes: Uint8Array<ArrayBuffer>;
}

export function describeTensor({ name, type, shape }: TensorInfo): string {
  return `${name}: ${type} [${shape.map((size) => size ?? '?').join(', ')}]`;
}

/** Fits three values to a grey model, and one value to a colour model. */
function forChannels(values: number[], channels: number): number[] {
  if (values.length === channels || values.length === 2 || values.length > 3) return values;
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  return Array.from({ length: channels }, () => mean);
}

function inputOf(inputs: TensorInfo[], file: string, choices: ModelChoices): ModelInput {
  const found = inputs.map(describeTensor).join('; ');
  const unsuitable = (): Error =>
    modelError(
      'model-input-unsuitable',
      `${file} must take one float32 picture of 1 or 3 channels${choices.layout ? ` as ${choices.layout.toUpperCase()}` : ''}, but takes ${found || 'nothing'}`,
      { file, found },
    );
  const [input] = inputs;
  if (!input || inputs.length > 1 || input.type !== 'float32' || input.shape.length !== 4) throw unsuitable();
  const [batch, first, second, third] = input.shape;
  const layout = choices.layout ?? (third === 1 || third === 3 ? 'hwc' : 'chw');
  const [depth, height, width] = layout === 'chw' ? [first, second, third] : [third, first, second];
  const channels = depth ?? 3;
  if ((batch ?? 1) !== 1 || (channels !== 1 && channels !== 3)) throw unsuitable();
  const side = choices.side ?? USUAL_SIDE;
  return {
    name: input.name,
    width: width ?? side,
    height: height ?? side,
    channels,
    layout,
    mean: forChannels(choices.mean, channels),
    deviation: forChannels(choices.deviation, channels),
    fit: choices.fit,
  };
}

function isVector({ shape }: TensorInfo): boolean {
  return shape.length <= 2 || shape.slice(1).filter((size) => size !== 1).length === 1;
}

/**
 * Builds the manifest of someone's own ONNX file. Names and sizes come from the file, and the length
 * of its vector from running it once. Try the result with `testEmbedder` before relying on it.
 */
export async function describeModel(
  { name: file, bytes }: ModelFile,
  choices: ModelChoices,
  runtime: RuntimeOptions = {},
): Promise<ModelManifest> {
  const session = await openSession(bytes, file, runtime);
  try {
    const found = session.outputs.map(describeTensor).join('; ');
    const unsuitable = (): Error =>
      modelError(
        'model-output-unsuitable',
        `${file} must give a float32 vector of 2 to ${MAX_DIMENSIONS} numbers${choices.output ? ` named ${choices.output}` : ''}, but gives ${found}`,
        { file, found, limit: MAX_DIMENSIONS },
      );
    const input = inputOf(session.inputs, file, choices);
    const floats = session.outputs.filter(({ type }) => type === 'float32');
    const output = choices.output
      ? floats.find(({ name }) => name === choices.output)
      : floats.find(isVector);
    if (!output) throw unsuitable();
    const asItIs = [[{ angle: 0, zoom: 1 }]];
    // Checked before the run, which would otherwise allocate whatever size the file asks for.
    const manifest = parseManifest({
      name: file.replace(/\.onnx$/i, ''),
      file,
      sha256: await sha256Hex(bytes),
      input,
      output: { name: output.name, dimensions: MAX_DIMENSIONS },
      views: { reference: asItIs, query: asItIs },
      licence: '',
      credit: '',
    });
    const data = new Float32Array(input.width * input.height * input.channels);
    const { length } = await session.run([{ name: input.name, shape: shapeOf(input), data }], output.name);
    if (length < 2 || length > MAX_DIMENSIONS) throw unsuitable();
    return { ...manifest, output: { name: output.name, dimensions: length } };
  } finally {
    await session.release();
  }
}
