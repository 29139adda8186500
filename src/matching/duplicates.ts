import type { Embedding } from '../common/embedding';
import { dyeDifference } from './dye';
import { connect } from './groups';
import type { ReferenceEmbedding } from './types';
import { dot, fuse } from '../common/vectors';

/** Plain cosine from which two photos may be one shot. Low, as a missed one would flatter an evaluation. */
export const SAME_SHOT = 0.99;
/** Strict, as a copy is offered for deletion: two hides of a machine-made print come close too. */
const COPY = { cosine: 0.995, dyeDifference: 4 };

/** One photo saved again, or taken twice without moving. */
export function isCopy(a: Embedding, b: Embedding): boolean {
  const isOtherDye = a.colour && b.colour && dyeDifference(a.colour, b.colour) > COPY.dyeDifference;
  return !isOtherDye && dot(fuse([a]), fuse([b])) >= COPY.cosine;
}

/** The origin of a scan that a person confirmed. Any other names a sweep. */
export const FLOOR = 'floor';

function areOfOneSweep(a: ReferenceEmbedding, b: ReferenceEmbedding): boolean {
  return a.origin !== undefined && a.origin !== FLOOR && a.origin === b.origin;
}

/** The references, with those together that are not independent: near-duplicates, and a sweep's frames. */
export function groupByShot(references: ReferenceEmbedding[]): ReferenceEmbedding[][] {
  const vectors = new Map(references.map((reference) => [reference, fuse([reference.embedding])]));
  return connect(
    references,
    (a, b) => areOfOneSweep(a, b) || dot(vectors.get(a)!, vectors.get(b)!) >= SAME_SHOT,
  );
}

/** The references, with copies together. A sweep's frames are none, however alike a print makes them. */
export function groupCopies(references: ReferenceEmbedding[]): ReferenceEmbedding[][] {
  return groupByShot(references).flatMap((alike) =>
    connect(alike, (a, b) => !areOfOneSweep(a, b) && isCopy(a.embedding, b.embedding)),
  );
}
