import type { Colour, Embedding } from '../common/embedding';
import { GrainmatchError } from '../common/error';
import type { Level } from '../common/level';
import { dot, fuse, meanOf, normalise } from '../common/vectors';
import { gather } from './evidence';
import { groupByPattern } from './groups';
import { FULL_SCALE, type LibraryIndex } from './index-data';
import type { Levels, Method } from './method';
import { methodFor, methodOf } from './methods';
import { needsAnotherDye } from './readiness';
import { measureSpread } from './spreads';
import type { ReferenceEmbedding, Rule } from './types';
import { learnWhitening, whiten } from './whitening';

export type { LibraryIndex };

/** Raise it with any change to what `buildIndex` makes or to a calibration, so that stored indexes are rebuilt. */
export const INDEX_VERSION = 6;

const NO_COLOUR: Colour = [NaN, NaN, NaN];

const levelsOf = (embedding: Embedding): Levels => methodFor(embedding).levelsOf(embedding);

/** For each scale, the levels of those references that have it. */
function byScale(references: Levels[], scales: number): Level[][] {
  return Array.from({ length: scales }, (_, scale) => references.flatMap((levels) => levels[scale] ?? []));
}

const grainsOf = (levels: Level[]): Float32Array[] => levels.map(({ grain }) => grain);

/** A sweep's frames show one piece, which says little of how the next will differ. So only its first counts. */
function standsAlone(pattern: ReferenceEmbedding[], place: number): boolean {
  const { origin } = pattern[place]!;
  return !origin || origin === 'floor' || pattern.findIndex((other) => other.origin === origin) === place;
}

/** `chosenMethod` is for fitting a calibration. Without it, the references' model decides. */
export function buildIndex(
  references: ReferenceEmbedding[],
  rule: Rule,
  chosenMethod?: Method,
): LibraryIndex {
  const patterns = groupByPattern(references);
  const ordered = patterns.flat();
  const { modelId = null, dimensions = 0 } = ordered[0]?.embedding ?? {};
  for (const { embedding } of ordered) assertSameModel({ modelId, dimensions }, embedding);

  const levels = patterns.map((pattern) => pattern.map(({ embedding }) => levelsOf(embedding)));
  const scales = levels.flat().reduce((most, { length }) => Math.max(most, length), 1);
  const independent = <Item>(items: Item[], pattern: number): Item[] =>
    items.filter((_, place) => standsAlone(patterns[pattern]!, place));
  const method = chosenMethod ?? methodOf({ modelId, scales, rule });
  const index: LibraryIndex = {
    rule,
    modelId,
    dimensions,
    scales,
    whitening: learnWhitening(
      levels.map(independent).map((photos) => method.alike(byScale(photos, scales).map(grainsOf))),
      dimensions,
      method.whitening,
    ),
    spread: measureSpread(
      patterns.map(independent).map((photos) => photos.map(({ embedding }) => fuse([embedding]))),
    ),
    patternIds: patterns.map((pattern) => pattern[0]!.patternId),
    centres: new Float32Array(patterns.length * dimensions),
    firstReference: new Uint32Array(patterns.length + 1),
    referenceIds: ordered.map(({ id }) => id),
    references: new Int16Array(ordered.length * scales * dimensions),
    sumLengths: new Float32Array(patterns.length * scales),
    details: new Float32Array(patterns.length * scales),
    colours: Float32Array.from(ordered.flatMap(({ embedding }) => embedding.colour ?? NO_COLOUR)),
    lacksDyes: Uint8Array.from(patterns, (pattern) => Number(needsAnotherDye(pattern))),
    confirmed: Float32Array.from(
      patterns,
      (all) => all.filter(({ origin }) => origin === 'floor').length / all.length,
    ),
    neighbourCloseness: new Float32Array(scales),
    consistency: new Float32Array(patterns.length * scales),
    raise: 0,
  };
  for (const [pattern, photos] of levels.entries()) {
    // In place, so that a large library is not held twice.
    levels[pattern] = photos.map((photo) => whitened(index, photo));
    enterPattern(index, pattern, levels[pattern]);
  }
  return { ...index, ...method.measureLibrary?.(index, levels.map(independent)) };
}

function whitened(index: LibraryIndex, levels: Levels): Levels {
  return levels.map((level) => level && { ...level, grain: normalise(whiten(index.whitening, level.grain)) });
}

function enterPattern(index: LibraryIndex, pattern: number, references: Levels[]): void {
  const { scales, dimensions } = index;
  const first = index.firstReference[pattern]!;
  references.forEach((levels, offset) =>
    levels.forEach((level, scale) => {
      const start = ((first + offset) * scales + scale) * dimensions;
      level?.grain.forEach((value, i) => (index.references[start + i] = Math.round(value * FULL_SCALE)));
    }),
  );
  const means = byScale(references, scales).flatMap((levels, scale) => {
    if (levels.length === 0) return [];
    const [mean, at] = [meanOf(grainsOf(levels)), pattern * scales + scale];
    index.sumLengths[at] = Math.sqrt(dot(mean, mean)) * levels.length || 1;
    index.details[at] = levels.reduce((sum, { detail }) => sum + detail, 0) / levels.length;
    return [mean];
  });
  index.centres.set(normalise(meanOf(means)), pattern * dimensions);
  index.firstReference[pattern + 1] = first + references.length;
}

/** Shots of one piece, gathered and put into the index's space. */
export function project(index: LibraryIndex, shots: Embedding[]): Levels {
  for (const shot of shots) assertSameModel(index, shot);
  return whitened(index, levelsOf(gather(shots)));
}

function assertSameModel(library: Pick<LibraryIndex, 'modelId' | 'dimensions'>, embedding: Embedding): void {
  if (library.modelId === null) return;
  if (embedding.modelId === library.modelId && embedding.dimensions === library.dimensions) return;
  throw new GrainmatchError(
    'mixed-models',
    `Vectors of model ${embedding.modelId} cannot be compared with those of ${library.modelId}`,
  );
}
