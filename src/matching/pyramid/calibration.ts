import present from '../../../models/calibration.json';
import second from '../../../models/second-calibration.json';

/** What raises or lowers the closeness that a match needs. docs/calibration.md says why each counts. */
export interface Terms {
  /** The closeness of the scan to the third, fourth and fifth pattern. */
  cohort: number;
  /** The share of those three that a small library lacks. */
  missingCohort: number;
  /** How much of the taught detail the scan lacks. */
  blur: number;
  /** How alike the scan is to itself at the next scale. A grain without a size of its own resembles many. */
  selfSimilarity: number;
  /** The deviation of the closeness over the scales. The right pattern agrees at all of them. */
  unevenness: number;
  /** See `LibraryStatistics`. */
  consistency: number;
  /** The steps of scale offset. Ranking charges for them, and this gives some back to the leader. */
  offset: number;
  /** The leader's share of scans from the floor. They are as blurred as a careless stranger is. */
  confirmed: number;
}

/** What `npm run calibrate` fits for a built-in model. It is no part of the model's identity. */
export interface Calibration {
  modelId: string;
  /** The closeness that scores 0.7: `base`, and so much more for each unit of a term. */
  threshold: Terms & { base: number };
  /** See `Method` and `Stopping`. */
  doubt: number;
  firstDayDoubt: number;
  earlySafetyMargin: number;
  lateSafetyMargin: number;
  /** The directions that real grains have in common, which say little about any one of them. */
  commonDirections: PackedDirection[];
}

/** A vector as signed bytes in base64, each to be multiplied by `scale`. */
export interface PackedDirection {
  scale: number;
  bytes: string;
}

export function unpackDirection({ scale, bytes }: PackedDirection): Float32Array {
  return Float32Array.from(
    Int8Array.from(atob(bytes), (letter) => letter.charCodeAt(0)),
    (value) => value * scale,
  );
}

/** The present model's first. The second model still answers for its light packs. */
export const CALIBRATIONS: Calibration[] = [present, second];
