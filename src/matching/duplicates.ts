import { connect } from './groups';
import type { ReferenceEmbedding } from './types';
import { dot, fuse } from './vectors';

/** Plain cosine from which two photos count as one shot, saved again or taken twice without moving. */
export const SAME_SHOT = 0.99;

export function isSameShot(a: Float32Array, b: Float32Array): boolean {
  return dot(a, b) >= SAME_SHOT;
}

/** The references, with near-duplicates of each other together. */
export function groupByShot(references: ReferenceEmbedding[]): ReferenceEmbedding[][] {
  const vectors = new Map(references.map((reference) => [reference, fuse([reference.embedding])]));
  return connect(references, (a, b) => isSameShot(vectors.get(a)!, vectors.get(b)!));
}
