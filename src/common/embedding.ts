/** CIELAB lightness, green-red and blue-yellow. */
export type Colour = readonly [number, number, number];

/** What a model makes of one photo or of several. Embeddings of two models are never compared. */
export interface Embedding {
  /** Changes with the weights and with the preprocessing. */
  modelId: string;
  dimensions: number;
  /** One or more rows, end to end: one for each size of the picture, from the smallest. */
  vectors: Float32Array;
  /**
   * For a scan: how many crops each row is the mean of. A row of none is all zeros.
   * A reference has no counts, and its rows are of unit length.
   */
  cropCounts?: number[];
  /** The dye of the leather; null when the vectors came without a photo. */
  colour: Colour | null;
}

/** The built-in model gives at least this many rows, a pyramid. Every other gives fewer. */
export const FEWEST_PYRAMID_ROWS = 3;
