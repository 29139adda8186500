import type { Embedding } from '../common/embedding';
import type { RetakeReason } from '../common/retake';

export const VERDICTS = ['match', 'uncertain', 'unknown', 'retake'] as const;
export type Verdict = (typeof VERDICTS)[number];

export const CONFIDENCES = ['high', 'medium', 'low'] as const;
export type Confidence = (typeof CONFIDENCES)[number];

/** `calibrated` is ours. `cosine` is LeatherMatch-AI's: the best plain cosine for each pattern. */
export const RULES = ['calibrated', 'cosine'] as const;
export type Rule = (typeof RULES)[number];

/** A match needs a score of `threshold` and a lead of `margin` over the runner-up. */
export interface Cutoffs {
  threshold: number;
  margin: number;
}

/** Part of the library, so it travels in packs. A null cutoff is automatic. */
export interface MatchingSettings {
  rule: Rule;
  threshold: number | null;
  margin: number | null;
  /** Lets colour decide between patterns of the same grain. */
  colourDecides: boolean;
}

export const DEFAULT_SETTINGS: MatchingSettings = {
  rule: 'calibrated',
  threshold: null,
  margin: null,
  colourDecides: false,
};

export interface ReferenceEmbedding {
  id: string;
  patternId: string;
  embedding: Embedding;
  /** `floor` for a scan that a person confirmed. Any other value is shared by the frames of one sweep. */
  origin?: string;
  /** An admin was warned about this photo and added it anyway, so the library's checks do not doubt it. */
  accepted?: boolean;
}

export interface Candidate {
  patternId: string;
  /** The pattern's reference that looks most like the scan. */
  referenceId: string;
  /** At most 1; higher is surer. Not a probability. */
  score: number;
  /** How many times larger the grain appears in the scan than in that reference, if the model can tell. */
  scale?: number;
}

export interface Outcome {
  verdict: Verdict;
  confidence: Confidence;
  retakeReason: RetakeReason | null;
  /** Up to five, best first, whatever the verdict. */
  candidates: Candidate[];
  /** How many of the first candidates an `uncertain` verdict is between; otherwise 0. */
  contenders: number;
  cutoffs: Cutoffs;
}
