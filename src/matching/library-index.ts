import type { Colour, Embedding } from '../common/embedding';
import { GrainmatchError } from '../common/error';
import { measureSpread } from './calibration';
import { groupByPattern } from './groups';
import type { ReferenceEmbedding, Rule } from './types';
import { dot, fuse, meanOf, normalise, vectorsOf } from './vectors';
import { learnWhitening, whiten } from './whitening';

/** Raise it with any change to what `buildIndex` makes, so that stored indexes are rebuilt. */
export const INDEX_VERSION = 2;

/** References are kept as 16-bit fractions of this, which halves what a start has to read. */
export const FULL_SCALE = 32767;

/** A library prepared for ranking. Plain data, so that it can be stored as it is. */
export interface LibraryIndex {
  rule: Rule;
  /** Null while the library is empty. */
  modelId: string | null;
  dimensions: number;
  /** Vectors for each reference: the model looks at a photo from this many distances. */
  scales: number;
  whitening: Float32Array | null;
  /** See `measureSpread`. */
  spread: number;
  patternIds: string[];
  /** A unit vector for each pattern. */
  centres: Float32Array;
  /** Pattern p has the references from `firstReference[p]` up to `firstReference[p + 1]`. */
  firstReference: Uint32Array;
  referenceIds: string[];
  /** A unit vector for each reference and scale. */
  references: Int16Array;
  /** For each pattern and scale, the length of the sum of its references. */
  sumLengths: Float32Array;
  /** Three numbers for each reference; NaN where its colour is unknown. */
  colours: Float32Array;
}

const NO_COLOUR: Colour = [NaN, NaN, NaN];

export function buildIndex(references: ReferenceEmbedding[], rule: Rule): LibraryIndex {
  const patterns = groupByPattern(references);
  const ordered = patterns.flat();
  const { modelId = null, dimensions = 0 } = ordered[0]?.embedding ?? {};
  for (const { embedding } of ordered) assertSameModel({ modelId, dimensions }, embedding);

  const views = patterns.map((pattern) => pattern.map(({ embedding }) => vectorsOf(embedding)));
  const scales = views.flat().reduce((most, { length }) => Math.max(most, length), 1);
  const index: LibraryIndex = {
    rule,
    modelId,
    dimensions,
    scales,
    whitening:
      rule === 'calibrated'
        ? learnWhitening(
            views.map((pattern) => pattern.flat()),
            dimensions,
          )
        : null,
    spread: measureSpread(patterns.map((pattern) => pattern.map(({ embedding }) => fuse([embedding])))),
    patternIds: patterns.map((pattern) => pattern[0]!.patternId),
    centres: new Float32Array(patterns.length * dimensions),
    firstReference: new Uint32Array(patterns.length + 1),
    referenceIds: ordered.map(({ id }) => id),
    references: new Int16Array(ordered.length * scales * dimensions),
    sumLengths: new Float32Array(patterns.length * scales),
    colours: Float32Array.from(ordered.flatMap(({ embedding }) => embedding.colour ?? NO_COLOUR)),
  };
  views.forEach((pattern, position) => enterPattern(index, position, pattern));
  return index;
}

function enterPattern(index: LibraryIndex, pattern: number, references: Float32Array[][]): void {
  const { scales, dimensions } = index;
  const first = index.firstReference[pattern]!;
  const means = Array.from({ length: scales }, (_, scale) => {
    const vectors = references.map((views) =>
      normalise(whiten(index.whitening, views[scale % views.length]!)),
    );
    vectors.forEach((vector, offset) => {
      const start = ((first + offset) * scales + scale) * dimensions;
      for (let i = 0; i < dimensions; i++) index.references[start + i] = Math.round(vector[i]! * FULL_SCALE);
    });
    const mean = meanOf(vectors);
    index.sumLengths[pattern * scales + scale] = Math.sqrt(dot(mean, mean)) * vectors.length || 1;
    return mean;
  });
  index.centres.set(normalise(meanOf(means)), pattern * dimensions);
  index.firstReference[pattern + 1] = first + references.length;
}

/** Shots of one piece, fused into a unit vector for each scale, in the index's space. */
export function project(index: LibraryIndex, shots: Embedding[]): Float32Array[] {
  for (const shot of shots) assertSameModel(index, shot);
  const views = shots.map(vectorsOf);
  return Array.from({ length: Math.max(...views.map(({ length }) => length)) }, (_, scale) =>
    normalise(whiten(index.whitening, meanOf(views.flatMap((shot) => shot[scale] ?? [])))),
  );
}

function assertSameModel(library: Pick<LibraryIndex, 'modelId' | 'dimensions'>, embedding: Embedding): void {
  if (library.modelId === null) return;
  if (embedding.modelId === library.modelId && embedding.dimensions === library.dimensions) return;
  throw new GrainmatchError(
    'mixed-models',
    `Vectors of model ${embedding.modelId} cannot be compared with those of ${library.modelId}`,
  );
}
