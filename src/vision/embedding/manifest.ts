import { sha256 } from '@noble/hashes/sha2.js';
import * as v from 'valibot';
import { toHex } from '../../common/bytes';
import { FEWEST_PYRAMID_ROWS } from '../../common/embedding';
import { modelError } from '../runtime/model-error';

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

export interface Pyramid {
  /** Sides in pixels at which the central square is read, from the smallest. The input is a tile of one. */
  sizes: number[];
  /** The second input, which says how much of each of `cells` by `cells` parts of the tile is leather. */
  mask: { name: string; cells: number };
}

interface ManifestFacts {
  name: string;
  file: string;
  sha256: string;
  input: ModelInput;
  output: { name: string; dimensions: number };
  licence: string;
  credit: string;
}

/** A model that sees the whole square at once. Each group of views is averaged into one vector. */
export type ViewsManifest = ManifestFacts & { views: { reference: View[][]; query: View[][] } };
export type ModelManifest = ViewsManifest | (ManifestFacts & { pyramid: Pyramid });

const between = (least: number, most: number) => v.pipe(v.number(), v.minValue(least), v.maxValue(most));
const side = v.pipe(between(16, MAX_INPUT_SIDE), v.integer());
const view = v.object({ angle: between(-360, 360), zoom: between(1, 4) });
const groups = v.pipe(
  v.array(v.pipe(v.array(view), v.nonEmpty(), v.maxLength(64))),
  v.nonEmpty(),
  v.maxLength(64),
);

const facts = {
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
  licence: v.string(),
  credit: v.string(),
};
const viewsSchema = v.object({ ...facts, views: v.object({ reference: groups, query: groups }) });
const pyramidSchema = v.object({
  ...facts,
  pyramid: v.object({
    sizes: v.pipe(v.array(side), v.minLength(FEWEST_PYRAMID_ROWS), v.maxLength(16)),
    mask: v.object({ name: v.string(), cells: side }),
  }),
});

export const manifestSchema: v.GenericSchema<ModelManifest> = v.union([viewsSchema, pyramidSchema]);

export function parseManifest(json: unknown): ModelManifest {
  // A union's complaint would not name the field.
  const result = v.safeParse(json instanceof Object && 'pyramid' in json ? pyramidSchema : viewsSchema, json);
  if (result.success) return result.output;
  const [issue] = result.issues;
  const field = v.getDotPath(issue) ?? 'manifest';
  throw modelError('manifest-invalid', `The model's description is wrong at ${field}: ${issue.message}`, {
    field,
  });
}

/** How the picture is cut up for the network. */
function viewFactsOf(manifest: ModelManifest): unknown {
  if ('pyramid' in manifest) return manifest.pyramid.sizes;
  return [manifest.views.reference, manifest.views.query].map((groups) =>
    groups.map((group) => group.map(({ angle, zoom }) => [angle, zoom])),
  );
}

/** Covers all that shapes the vectors and nothing else, so a renamed file is still the same model. */
export function modelIdOf(manifest: ModelManifest): string {
  const { sha256: weights, input, output } = manifest;
  const { width, height, channels, layout, mean, deviation, fit } = input;
  const viewFacts = viewFactsOf(manifest);
  const inputFacts = [width, height, channels, layout, mean, deviation, fit];
  const identity = JSON.stringify([PREPROCESSING_VERSION, weights, inputFacts, output.name, viewFacts]);
  return toHex(sha256(new TextEncoder().encode(identity))).slice(0, 16);
}
