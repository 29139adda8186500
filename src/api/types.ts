import type { OnProgress } from '../common/progress';
import type { RetakeReason } from '../common/retake';
import type { Confidence, Verdict } from '../matching/types';

/** A file's content, or where it is: a path in Node, an address in a browser. */
export type FileSource = Blob | Uint8Array | ArrayBuffer | string | URL;

/** Four bytes a pixel (sRGB red, green, blue, alpha), row by row. An `ImageData` will do. */
export interface Pixels {
  width: number;
  height: number;
  data: Uint8ClampedArray | Uint8Array;
}

export type Photo = FileSource | Pixels;

export interface ModelOptions {
  /** An ONNX file to use instead of the built-in model. The options down to `output` describe it. */
  onnx?: FileSource;
  /** What is done to pixel values after dividing by 255. Default: `none`. */
  normalisation?: 'none' | 'imagenet' | 'clip' | { mean: number[]; deviation: number[] };
  /** Whether the model sees the central square or the whole photo. Default: `squash`. */
  fit?: 'crop' | 'squash';
  /** Default: read from the file. */
  layout?: 'chw' | 'hwc';
  /** The side of the input in pixels, where the file leaves it open. Default: 224. */
  size?: number;
  /** The name of the output to use. Default: the first that is a vector. */
  output?: string;
  /** The first model that is loaded fixes it. Default: 1 in a browser, up to 4 in Node. */
  threads?: number;
}

export interface PhotoVector {
  /** Of unit length. Compare it only with vectors of the same `modelId`. */
  vector: Float32Array;
  dimensions: number;
  modelId: string;
}

export interface PackOptions {
  /** The score that a match needs. Default: the pack's setting. */
  threshold?: number;
  /** The lead over the runner-up that a match needs. Default: the pack's setting. */
  margin?: number;
  /** Called while the photos of another model's pack are embedded again. */
  onProgress?: OnProgress;
}

export interface MatchResult {
  verdict: Verdict;
  confidence: Confidence;
  /** Null unless the verdict is `retake`. */
  retakeReason: RetakeReason | null;
  /** Up to five, best first, whatever the verdict. A score is at most 1 and is not a probability. */
  candidates: { code: string; name: string; score: number }[];
}

export interface Library {
  /** The patterns that can be matched. */
  readonly codes: string[];
  /** Patterns of the pack that cannot: they have neither vectors of this model nor photos. */
  readonly missingCodes: string[];
  match(photo: Photo): Promise<MatchResult>;
}

export interface Model {
  readonly id: string;
  readonly dimensions: number;
  embed(photo: Photo): Promise<PhotoVector>;
  /** Reads a pack, or the pattern_database.json that was made with this `onnx` model. */
  openPack(pack: FileSource, options?: PackOptions): Promise<Library>;
  /** Frees the model once its calls have finished. Its libraries stop working too. */
  dispose(): Promise<void>;
}
