import type { Jpeg } from '../common/bytes';
import type { Embedding } from '../common/embedding';
import type { RetakeReason } from '../common/retake';
import type { Outcome } from '../matching/types';

/** A file, or a camera frame already cut to the guide square. The engine closes a bitmap. */
export type PhotoSource = Blob | ImageBitmap;

export interface CallOptions {
  /** Aborting rejects with an `AbortError`, which is never shown as a failure. */
  signal?: AbortSignal;
}

export interface ScanOptions extends CallOptions {
  /** Earlier shots of the same piece, to be fused with this one. */
  earlier?: Embedding[];
}

export interface Pictures {
  photo: Jpeg;
  thumbnail: Jpeg;
}

export interface ScanResult extends Pictures {
  outcome: Outcome;
  /** This shot alone. */
  embedding: Embedding;
  milliseconds: number;
}

/** A poor live frame costs no inference. */
export type FrameResult =
  | { usable: false; retakeReason: RetakeReason }
  | {
      usable: true;
      /** This frame alone. */
      outcome: Outcome;
      /** This frame with the earlier ones. */
      fused: Outcome;
      /** False when the frame shows other leather than the earlier ones. */
      samePiece: boolean;
      embedding: Embedding;
      milliseconds: number;
    };
