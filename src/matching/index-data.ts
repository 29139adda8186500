import type { Rule } from './types';

/** A library prepared for ranking. Plain data, so that it can be stored as it is. */
export interface LibraryIndex extends LibraryStatistics {
  rule: Rule;
  /** Null while the library is empty. */
  modelId: string | null;
  dimensions: number;
  /** The most rows that a reference has: the scales at which the model looked at it. */
  scales: number;
  /** See `learnWhitening`. All vectors below are whitened. */
  whitening: Float32Array | null;
  /** See `measureSpread`. */
  spread: number;
  patternIds: string[];
  /** A unit vector for each pattern. */
  centres: Float32Array;
  /** Pattern p has the references from `firstReference[p]` up to `firstReference[p + 1]`. */
  firstReference: Uint32Array;
  referenceIds: string[];
  /** A unit vector for each reference and scale; zeros for a scale that its photo was too small for. */
  references: Int16Array;
  /** For each pattern and scale: the length of the sum of its references, and their mean `Level.detail`. */
  sumLengths: Float32Array;
  details: Float32Array;
  /** Three numbers for each reference; NaN where its colour is unknown. */
  colours: Float32Array;
  /** For each pattern, 1 while its photos show too few dyes. */
  lacksDyes: Uint8Array;
  /** For each pattern, the share of its references that are scans from the floor. */
  confirmed: Float32Array;
}

/** What the library's own photos say about how to score a pyramid. Other models leave it neutral. */
export interface LibraryStatistics {
  /** For each scale: the closeness of a pattern to its nearest neighbours. */
  neighbourCloseness: Float32Array;
  /** For each pattern and scale: how much closer than usual its photos are to each other. */
  consistency: Float32Array;
  /** How much more closeness a match needs here, because the patterns would match each other. */
  raise: number;
}

/** The index holds references as 16-bit fractions of this, which halves what a start has to read. */
export const FULL_SCALE = 32767;
