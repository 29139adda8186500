import { sha256 } from '@noble/hashes/sha2.js';
import * as v from 'valibot';
import { toHex } from '../common/bytes';
import { modelError } from './model-error';

const MAX_INPUT_SIDE = 1024;
export const MAX_DIMENSIONS = 8192;

/** Raise it when the same photo and manifest would give other pixels to the network. */
const PREPROCESSING_VERSION = 1;

export interface View {
  /** Degrees. */
  angle: number;
  /** The view shows the central 1/zoom of the photo. */
  zoom: number;
}

export interface ModelInput {
  name: string;
  width: number;
  height: number;
  /** Grey, or red, green and blue. */
  channels: 1 | 3;
  layout: 'chw' | 'hwc';
  /** For each channel, the network gets (value / 255 - mean) / deviation. */
  mean: number[];
  deviation: number[];
  /** The central square of the photo, or all of it. */
  fit: 'crop' | 'squash';
}

export interface ModelManifest {
  name: string;
  file: string;
  sha256: string;
  input: ModelInput;
  output: { name: string; dimensions: number };
  /** Each group of views is averaged into one vector. */
  views: { reference: View[][]; query: View[][] };
  licence: string;
  credit: string;
}

const between = (least: number, most: number) => v.pipe(v.number(), v.minValue(least), v.maxValue(most));
const side = v.pipe(between(16, MAX_INPUT_SIDE), v.integer());
const view = v.object({ angle: between(-360, 360), zoom: between(1, 4) });
const groups = v.pipe(
  v.array(v.pipe(v.array(view), v.nonEmpty(), v.maxLength(64))),
  v.nonEmpty(),
  v.maxLength(64),
);

export const manifestSchema: v.GenericSchema<ModelManifest> = v.object({
  name: v.string(),
  file: v.string(),
  sha256: v.pipe(v.string(), v.regex(/^[0-9a-f]{64}$/)),
  input: v.pipe(
    v.object({
      name: v.string(),
      width: side,
      height: side,
      channels: v.picklist([1, 3]),
      layout: v.picklist(['chw', 'hwc']),
      mean: v.array(between(-255, 255)),
      deviation: v.array(between(1e-6, 255)),
      fit: v.picklist(['crop', 'squash']),
    }),
    v.check(
      ({ channels, mean, deviation }) => mean.length === channels && deviation.length === channels,
      'mean and deviation need one value for each channel',
    ),
  ),
  output: v.object({ name: v.string(), dimensions: v.pipe(between(2, MAX_DIMENSIONS), v.integer()) }),
  views: v.object({ reference: groups, query: groups }),
  licence: v.string(),
  credit: v.string(),
});

export function parseManifest(json: unknown): ModelManifest {
  const result = v.safeParse(manifestSchema, json);
  if (result.success) return result.output;
  const [issue] = result.issues;
  const field = v.getDotPath(issue) ?? 'manifest';
  throw modelError('manifest-invalid', `The model's description is wrong at ${field}: ${issue.message}`, {
    field,
  });
}

/** Covers all that shapes the vectors and nothing else, so a renamed file is still the same model. */
export function modelIdOf({ sha256: weights, input, output, views }: ModelManifest): string {
  const { width, height, channels, layout, mean, deviation, fit } = input;
  const viewFacts = [views.reference, views.query].map((kind) =>
    kind.map((group) => group.map(({ angle, zoom }) => [angle, zoom])),
  );
  const inputFacts = [width, height, channels, layout, mean, deviation, fit];
  const facts = JSON.stringify([PREPROCESSING_VERSION, weights, inputFacts, output.name, viewFacts]);
  return toHex(sha256(new TextEncoder().encode(facts))).slice(0, 16);
}
