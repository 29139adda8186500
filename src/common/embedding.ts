/** CIELAB lightness, green-red and blue-yellow. */
export type Colour = readonly [number, number, number];

/** What a model makes of one photo. Embeddings of two models are never compared. */
export interface Embedding {
  /** Changes with the weights and with the preprocessing. */
  modelId: string;
  dimensions: number;
  /** One or more unit vectors, end to end: one for each group of views. */
  vectors: Float32Array;
  /** The dye; null when the vectors came without a photo. */
  colour: Colour | null;
}
