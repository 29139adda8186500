import type { OnProgress } from '../common/progress';
import { dot, fuse } from '../common/vectors';
import { groupCopies, isCopy, SAME_SHOT } from './duplicates';
import { groupByPattern } from './groups';
import { scanHeldOut } from './hold-out';
import { buildIndex } from './library-index';
import { differInDye, groupLookAlikes } from './look-alikes';
import { match } from './match';
import { findOddPhotos, groupByGrain, type Doubt } from './odd-photos';
import type { Candidate, MatchingSettings, ReferenceEmbedding } from './types';

export interface ReferencePlace {
  referenceId: string;
  patternId: string;
}

export interface LibraryHealth {
  /** Patterns that scans will confuse, the most alike first. With `otherDyes`, colour can tell them apart. */
  lookAlikes: { patternIds: string[]; likeness: number; otherDyes: boolean }[];
  /** Each entry is one shot, filed more than once: in one pattern or in two. */
  duplicates: ReferencePlace[][];
  misfiled: (ReferencePlace & Doubt)[];
  /** Patterns whose photos fall into groups with unrelated grains, with one photo of each group. */
  mixed: { patternId: string; referenceIds: string[] }[];
}

/** Scans every reference once. `onProgress` counts them. */
export function checkHealth(
  references: ReferenceEmbedding[],
  settings: MatchingSettings,
  onProgress?: OnProgress,
): LibraryHealth {
  const report = (done: number): void => onProgress?.({ done, total: references.length });
  const heldOut = scanHeldOut(references, settings, ({ done }) => report(done));
  const doubts = findOddPhotos(references, settings, heldOut);
  const index = buildIndex(references, settings.rule);
  const outcomes = new Map(heldOut);
  for (const { id, embedding } of references.filter((photo) => !heldOut.has(photo.id))) {
    outcomes.set(id, match(index, [embedding], settings));
    report(outcomes.size);
  }
  const shots = groupByPattern(references).map(groupCopies);
  return {
    lookAlikes: groupLookAlikes(index)
      .map(({ members, likeness }) => ({
        patternIds: members.map((member) => index.patternIds[member]!),
        likeness,
        otherDyes: differInDye(index, members),
      }))
      .filter(({ otherDyes }) => !(otherDyes && settings.colourDecides)),
    duplicates: [
      ...shots.flat().filter((shot) => shot.length > 1),
      ...findCopiesAcrossPatterns(shots.flat(), ({ id }) => outcomes.get(id)!.candidates),
    ].map((shot) => shot.map(placeOf)),
    misfiled: references.flatMap((photo) =>
      doubts.has(photo.id) ? { ...placeOf(photo), ...doubts.get(photo.id)! } : [],
    ),
    mixed: shots.flatMap((own) => findMixed(own, doubts)),
  };
}

function placeOf({ id, patternId }: ReferenceEmbedding): ReferencePlace {
  return { referenceId: id, patternId };
}

/** A single odd photo is left to the search for misfiled ones. A group that it did not doubt is no fault. */
function findMixed(shots: ReferenceEmbedding[][], doubts: Map<string, Doubt>): LibraryHealth['mixed'] {
  const firsts = groupByGrain(shots)
    .filter((group, at) => at === 0 || group.flat().some(({ id }) => doubts.get(id)?.unlike))
    .flatMap((group) => (group.length > 1 ? group[0]![0]! : []));
  return firsts.length < 2
    ? []
    : [{ patternId: firsts[0]!.patternId, referenceIds: firsts.map(({ id }) => id) }];
}

/** A copy is looked for only in the patterns that a scan of the photo names. */
function findCopiesAcrossPatterns(
  shots: ReferenceEmbedding[][],
  candidatesOf: (photo: ReferenceEmbedding) => Candidate[],
): ReferenceEmbedding[][] {
  const vectors = new Map(shots.map(([photo]) => [photo!, fuse([photo!.embedding])]));
  const patterns = new Map(groupByPattern([...vectors.keys()]).map((own) => [own[0]!.patternId, own]));
  const copies = new Map<string, ReferenceEmbedding[]>();
  for (const [photo, vector] of vectors) {
    const others = candidatesOf(photo).filter(({ patternId }) => patternId !== photo.patternId);
    for (const other of others.flatMap(({ patternId }) => patterns.get(patternId)!))
      if (dot(vector, vectors.get(other)!) >= SAME_SHOT && isCopy(photo.embedding, other.embedding))
        copies.set([photo.id, other.id].sort().join(), [photo, other]);
  }
  return [...copies.values()];
}
