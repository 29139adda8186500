import type { Jpeg } from '../common/bytes';
import type { Embedding } from '../common/embedding';
import type { Mask } from '../common/mask';
import type { OnProgress, Progress } from '../common/progress';
import type { RetakeReason } from '../common/retake';
import type { Weighing } from '../matching/stopping';
import type { Outcome } from '../matching/types';
import type { PreparedReference } from '../pack/library';
import type { Backend } from '../vision/runtime/runtime';

/** A file, or a camera frame already cut to the guide square. The engine closes a bitmap. */
export type PhotoSource = Blob | ImageBitmap;

export interface CallOptions {
  /** Aborting rejects with an `AbortError`, which is never shown as a failure. */
  signal?: AbortSignal;
}

export interface JobOptions extends CallOptions {
  onProgress?: OnProgress;
}

export interface ScanOptions extends CallOptions {
  /** Earlier shots of the same piece, to be fused with this one. */
  earlier?: Embedding[];
}

/** How many crops a frame may give: `one`, or until they settle as many as a `photo`. */
export type Depth = 'one' | 'photo';

export interface FrameOptions extends ScanOptions {
  depth?: Depth;
}

/** Tells the worker which of the page's photos it is given, since it only ever gets copies. */
export type Ticket = number;

export interface Pictures {
  photo: Jpeg;
  thumbnail: Jpeg;
}

export interface ScanResult {
  /** A JPEG file stands for itself, so that its verdict need not wait. `engine.photoOf` gives the picture. */
  photo: Jpeg | Blob;
  /** Such a file has none yet. `engine.thumbnailOf` gives it. */
  thumbnail: Jpeg | undefined;
  outcome: Outcome;
  /** This shot alone. */
  embedding: Embedding;
  /** Null for a model that reads the whole square. */
  mask: Mask | null;
  milliseconds: number;
}

/** A poor frame gives no crop. */
export type FrameResult =
  | { usable: false; retakeReason: RetakeReason; mask: Mask | null }
  | (Omit<Weighing, 'outcome'> & {
      usable: true;
      /** This frame with the earlier ones. */
      fused: Outcome;
      /** False when the frame shows other leather than the earlier ones. */
      samePiece: boolean;
      embedding: Embedding;
      mask: Mask | null;
      milliseconds: number;
    });

/** The answer about a frame, with the frame's memory to use again. */
export interface Lent<Result> {
  result: Result;
  spare: Uint8ClampedArray<ArrayBuffer>;
}

export interface TaughtPhoto extends PreparedReference {
  /** Set for a poor photo; whether to keep it is the caller's choice. */
  retakeReason: RetakeReason | null;
  /** It holds several swatches, which may be of several grains. */
  isShadeCard: boolean;
  mask: Mask | null;
}

export type SimilarTo = { referenceId: string } | { embedding: Embedding };

interface ModelSummary {
  id: string;
  name: string;
  dimensions: number;
  /** Came with this or an earlier version of the app. */
  builtIn: boolean;
}

/** The references that a model has no vectors for, and no readable photo to make them from. */
export interface Gap {
  references: number;
  /** The patterns left with no reference at all: the model cannot recognise them. */
  patternIds: string[];
}

export interface ReEmbedding extends Progress {
  modelId: string;
}

export interface EngineStatus {
  state: 'stopped' | 'starting' | 'ready' | 'failed';
  /** Why the engine has failed; while it is ready, why its background work has. */
  error: unknown;
  /** The model that answers. */
  model: ModelSummary | null;
  /** The short side to which a picture may be reduced for that model to scan it. */
  leastSide: number;
  /** For scans. References are always embedded on WASM. */
  backend: Backend;
  /** The GPU failed in use, and is left alone until the engine is restarted. */
  gpuLost: boolean;
  threads: number;
  /** One thread and no GPU, after a start that crashed or hung. */
  safeMode: boolean;
  indexing: boolean;
  reEmbedding: ReEmbedding | null;
  /** What the answering model lacks for good. */
  gap: Gap | null;
  /** Set while an updated model waits for an admin, because it would lose these references. */
  heldUpdate: Gap | null;
}

export interface GpuTrial {
  outcome: 'faster' | 'slower' | 'wrong' | 'failed';
  /** Medians for one frame, and the cosine between the two back ends' vectors. Null if it failed. */
  figures: { wasm: number; webgpu: number; agreement: number } | null;
}

/** Median milliseconds, on a made-up picture against this device's library. */
export interface Timings {
  frame: number;
  scan: number;
  teaching: number;
}

export interface Measurement extends Timings {
  /** Null where WebGPU is absent or ruled out. */
  gpu: GpuTrial | null;
}

export type SelfTestCheck = 'model' | 'photos' | 'library';
export type SelfTest = Record<SelfTestCheck, 'passed' | 'failed' | 'skipped'>;
