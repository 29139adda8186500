import type { Colour, Embedding } from '../common/embedding';
import { GrainmatchError } from '../common/error';
import { groupByPattern } from './groups';
import type { ReferenceEmbedding, Rule } from './types';
import { fuse, meanOf, normalise, vectorsOf } from './vectors';
import { learnWhitening, whiten } from './whitening';

/** Raise it with any change to what `buildIndex` makes, so that stored indexes are rebuilt. */
export const INDEX_VERSION = 1;

/** A library prepared for ranking. Plain data, so that it can be stored as it is. */
export interface LibraryIndex {
  rule: Rule;
  /** Null while the library is empty. */
  modelId: string | null;
  dimensions: number;
  whitening: Float32Array | null;
  patternIds: string[];
  /** A unit vector for each pattern. */
  centres: Float32Array;
  /** Pattern p has the references from `firstReference[p]` up to `firstReference[p + 1]`. */
  firstReference: Uint32Array;
  referenceIds: string[];
  /** A unit vector for each reference. */
  references: Float32Array;
  /** Three numbers for each reference; NaN where its colour is unknown. */
  colours: Float32Array;
}

const NO_COLOUR: Colour = [NaN, NaN, NaN];

export function buildIndex(references: ReferenceEmbedding[], rule: Rule): LibraryIndex {
  const patterns = groupByPattern(references);
  const ordered = patterns.flat();
  const { modelId = null, dimensions = 0 } = ordered[0]?.embedding ?? {};
  for (const { embedding } of ordered) assertSameModel({ modelId, dimensions }, embedding);

  const viewsOf = (pattern: ReferenceEmbedding[]): Float32Array[] =>
    pattern.flatMap(({ embedding }) => vectorsOf(embedding));
  const whitening = rule === 'calibrated' ? learnWhitening(patterns.map(viewsOf), dimensions) : null;
  const index: LibraryIndex = {
    rule,
    modelId,
    dimensions,
    whitening,
    patternIds: patterns.map((pattern) => pattern[0]!.patternId),
    centres: new Float32Array(patterns.length * dimensions),
    firstReference: new Uint32Array(patterns.length + 1),
    referenceIds: ordered.map(({ id }) => id),
    references: new Float32Array(ordered.length * dimensions),
    colours: Float32Array.from(ordered.flatMap(({ embedding }) => embedding.colour ?? NO_COLOUR)),
  };
  patterns.forEach((pattern, position) => {
    const first = index.firstReference[position]!;
    const vectors = pattern.map(({ embedding }) => project(index, [embedding]));
    vectors.forEach((vector, offset) => index.references.set(vector, (first + offset) * dimensions));
    index.centres.set(normalise(meanOf(vectors)), position * dimensions);
    index.firstReference[position + 1] = first + pattern.length;
  });
  return index;
}

/** Shots of one piece as one unit vector in the index's space. */
export function project(index: LibraryIndex, shots: Embedding[]): Float32Array {
  for (const shot of shots) assertSameModel(index, shot);
  return normalise(whiten(index.whitening, fuse(shots)));
}

function assertSameModel(library: Pick<LibraryIndex, 'modelId' | 'dimensions'>, embedding: Embedding): void {
  if (library.modelId === null) return;
  if (embedding.modelId === library.modelId && embedding.dimensions === library.dimensions) return;
  throw new GrainmatchError(
    'mixed-models',
    `Vectors of model ${embedding.modelId} cannot be compared with those of ${library.modelId}`,
  );
}
