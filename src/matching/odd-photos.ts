import type { Embedding } from '../common/embedding';
import { dot, fuse } from '../common/vectors';
import { FLOOR, groupCopies } from './duplicates';
import { connect, groupByPattern } from './groups';
import { scanHeldOut } from './hold-out';
import type { LibraryIndex } from './library-index';
import { match } from './match';
import { areOtherDyes, needsAnotherDye } from './readiness';
import type { Candidate, MatchingSettings, Outcome, ReferenceEmbedding } from './types';

/** Why a photo may not belong to its pattern. At least one of the two holds. */
export interface Doubt {
  /** It is unlike the pattern's other photos. */
  unlike: boolean;
  /** The other pattern that a scan of it matches. */
  takenFor: { patternId: string; referenceId?: string } | null;
}

/** Plain cosines. A real hide's nearest photo in its own pattern is at about 0.88, and in another at 0.37. */
const LEAST = { withNearest: 0.6, betweenGroups: 0.45 };
/** Less is asked where the other photos differ much themselves: this share of what is usual among them. */
const SHARE_OF_USUAL = 0.75;
/**
 * A little more than the calibration's `firstDayDoubt`. Against one swatch, 3 in 100 real hides in a new dye fall
 * further below than that.
 */
const FAR_BELOW_THRESHOLD = 0.18;

function nearestOf(vector: Float32Array, others: Float32Array[]): number {
  return others.reduce((best, other) => (other === vector ? best : Math.max(best, dot(vector, other))), -1);
}

/** Tells whether a photo is unlike all of these, itself aside. */
function unlikeTest(photos: Float32Array[]): (vector: Float32Array) => boolean {
  const cosines = photos.map((photo) => nearestOf(photo, photos)).sort((a, b) => a - b);
  const usual = SHARE_OF_USUAL * cosines[cosines.length >> 1]!;
  const least = Math.max(LEAST.betweenGroups, Math.min(LEAST.withNearest, usual));
  return (vector) => nearestOf(vector, photos) < least;
}

/** One pattern's shots in groups of related grain, the largest first. */
export function groupByGrain(shots: ReferenceEmbedding[][]): ReferenceEmbedding[][][] {
  const vectors = new Map(shots.map((shot) => [shot, fuse([shot[0]!.embedding])]));
  const related = (a: ReferenceEmbedding[], b: ReferenceEmbedding[]): boolean =>
    dot(vectors.get(a)!, vectors.get(b)!) >= LEAST.betweenGroups;
  return connect(shots, related).sort((a, b) => b.length - a.length);
}

/** Two photos of one stranger would vouch for each other, so all outside the largest group are strays too. */
function findStrays(pattern: ReferenceEmbedding[]): ReferenceEmbedding[] {
  const [main = [], ...rest] = groupByGrain(groupCopies(pattern));
  const vectors = main.map(([photo]) => fuse([photo!.embedding]));
  const isUnlike = unlikeTest(vectors);
  const lone = main.filter((_, shot) => main.length > 1 && isUnlike(vectors[shot]!));
  return [...lone, ...rest.flat()].flat();
}

/** The frames that are unlike the rest of their sweep: the table, or an edge. */
function findStrayFrames(photos: ReferenceEmbedding[]): ReferenceEmbedding[] {
  const sweeps = new Set(photos.flatMap(({ origin }) => (origin && origin !== FLOOR ? origin : [])));
  return [...sweeps].flatMap((sweep) => findStrays(photos.filter(({ origin }) => origin === sweep)));
}

/**
 * Whether a photo that is unlike the `others` of its pattern may only be a new dye of it. One swatch cannot say
 * how the grain looks in another dye, so only a scan that is far from the pattern speaks against the photo.
 */
function mayBeNewDye(
  { patternId, embedding }: ReferenceEmbedding,
  others: ReferenceEmbedding[],
  outcome: Outcome | undefined,
): boolean {
  const own = outcome?.candidates.find((candidate) => candidate.patternId === patternId);
  if (!own || own.score < outcome!.cutoffs.threshold - FAR_BELOW_THRESHOLD) return false;
  return (
    needsAnotherDye(others) && others.every((other) => areOtherDyes(other.embedding.colour, embedding.colour))
  );
}

/** The other pattern that a scan of one of this pattern's photos matched. */
function takenFor(patternId: string, { candidates, cutoffs }: Outcome): Candidate | null {
  const [best, own] = [candidates[0], candidates.find((candidate) => candidate.patternId === patternId)];
  if (!best || best === own || best.score < cutoffs.threshold) return null;
  return best.score - (own?.score ?? -Infinity) >= cutoffs.margin ? best : null;
}

/** Judges each reference by all the others. Returns the doubts by reference id. */
export function findOddPhotos(
  references: ReferenceEmbedding[],
  settings: MatchingSettings,
  heldOut: Map<string, Outcome> = scanHeldOut(references, settings),
): Map<string, Doubt> {
  const doubts = new Map<string, Doubt>();
  for (const pattern of groupByPattern(references)) {
    const [strays, strayFrames] = [findStrays(pattern), findStrayFrames(pattern)];
    const judged = pattern.filter(({ accepted }) => !accepted);
    // A photo that was added anyway is odd on purpose, and must not make the others look odd beside it.
    const suspects = judged.length < pattern.length ? findStrays(judged) : strays;
    const others = pattern.filter((photo) => !strays.includes(photo));
    for (const photo of judged) {
      const outcome = heldOut.get(photo.id);
      const unlike =
        strays.includes(photo) &&
        suspects.includes(photo) &&
        (strayFrames.includes(photo) || !mayBeNewDye(photo, others, outcome));
      const other = outcome ? takenFor(photo.patternId, outcome) : null;
      if (unlike || other) doubts.set(photo.id, { unlike, takenFor: other });
    }
  }
  // A misfiled photo draws the sound photos of its true pattern to the wrong one, which is no fault of theirs.
  const isDrawnByStray = ({ unlike, takenFor: other }: Doubt): boolean =>
    !unlike && other?.referenceId !== undefined && doubts.get(other.referenceId)?.unlike === true;
  return new Map([...doubts].filter(([, doubt]) => !isDrawnByStray(doubt)));
}

export interface Review {
  /** For each photo. */
  doubts: (Doubt | null)[];
  /** The pattern that most of a new pattern's photos match: a question about the two codes, not the photos. */
  twinId?: string;
  /** One of them is nearly the same as another, so it teaches nothing. */
  repeated: boolean;
}

/**
 * Judges photos that are about to be added: by the pattern's photos, or by each other if it has none yet.
 * `origin` is given for the frames of a sweep.
 */
export async function reviewPhotos(
  index: LibraryIndex,
  patternId: string,
  photos: Embedding[],
  settings: MatchingSettings,
  referencesOf: (patternId: string) => Promise<ReferenceEmbedding[]>,
  origin?: string,
): Promise<Review> {
  const taught = await referencesOf(patternId);
  const added = photos.map((embedding, at) => ({ id: `new ${at}`, patternId, embedding, origin }));
  const outcomes = photos.map((photo) => match(index, [photo], settings));
  const matches = outcomes.map((outcome) => takenFor(patternId, outcome));
  const repeated = groupCopies([...taught, ...added]).length < groupCopies(taught).length + added.length;
  if (taught.length > 0 && index.patternIds.includes(patternId)) {
    const isUnlike = unlikeTest(taught.map(({ embedding }) => fuse([embedding])));
    const strayFrames = findStrayFrames(added);
    const doubts = added.map((photo, at) => ({
      unlike:
        isUnlike(fuse([photo.embedding])) &&
        (strayFrames.includes(photo) || !mayBeNewDye(photo, taught, outcomes[at])),
      takenFor: matches[at]!,
    }));
    return { doubts: doubts.map((doubt) => (doubt.unlike || doubt.takenFor ? doubt : null)), repeated };
  }
  const matchedIds = matches.flatMap((other) => other?.patternId ?? []);
  const twinId = matchedIds.find((id) => 2 * matchedIds.filter((each) => each === id).length > photos.length);
  const rivals = await Promise.all([...new Set(matchedIds)].filter((id) => id !== twinId).map(referencesOf));
  const odd = findOddPhotos([...taught, ...added, ...rivals.flat()], settings);
  return { doubts: added.map(({ id }) => odd.get(id) ?? null), twinId, repeated };
}
