import type { Embedding } from '../common/embedding';
import { fromBase64, toBase64 } from './base64';
import { packError } from './errors';
import type { Item } from './schema';

/** Rounding leaves a float32 vector far closer to unit length than this. */
const UNIT_TOLERANCE = 0.01;

export function encodeVectors(vectors: Float32Array): string {
  return toBase64(new Uint8Array(vectors.buffer, vectors.byteOffset, vectors.byteLength));
}

export function encodeEmbedding(hash: string, embedding: Embedding): Item<'embeddings'> {
  const { modelId, dimensions, vectors, colour } = embedding;
  return { hash, modelId, dimensions, vectors: encodeVectors(vectors), colour: colour && [...colour] };
}

export function lengthOf(vector: Iterable<number>): number {
  let squares = 0;
  for (const value of vector) squares += value * value;
  return Math.sqrt(squares);
}

/** Throws unless the item holds whole, finite unit vectors. `where` names it in the message. */
export function decodeEmbedding(item: Item<'embeddings'>, where = item.hash): Embedding {
  const { modelId, dimensions, colour } = item;
  const bytes = fromBase64(item.vectors);
  const found = bytes.length / Float32Array.BYTES_PER_ELEMENT;
  if (found === 0 || found % dimensions !== 0) {
    const expected = Math.max(1, Math.round(found / dimensions)) * dimensions;
    throw packError('pack-vector-length', { where, found: Math.floor(found), expected });
  }
  const vectors = new Float32Array(bytes.buffer, 0, found);
  for (let start = 0; start < found; start += dimensions) {
    const length = lengthOf(vectors.subarray(start, start + dimensions));
    if (!Number.isFinite(length)) throw packError('pack-vector-values', { where });
    if (Math.abs(length - 1) > UNIT_TOLERANCE) throw packError('pack-vector-scale', { where });
  }
  return { modelId, dimensions, vectors, colour };
}
