// The rule of every photo import: a photo is known by its content, under any code, and is taught once.
import { sha256Hex } from '../../common/bytes';
import { sniffPhoto } from '../../vision/decoding/photo-header';
import { codeKey, compareCodes } from '../code';
import { looksLikeCode } from './names';
import type { PlannedPattern } from './photo-tree';

/** A pattern that the library has before the import. */
export interface KnownPattern {
  code: string;
  /** The hashes of its photos. */
  hashes: string[];
  /** The codes of the patterns that were merged into it. */
  mergedCodes: string[];
  /** Its code was changed at some time. Records do not keep the old one. */
  wasRenamed: boolean;
}

export interface PlacedPhoto {
  path: string;
  /** Undefined for a file that cannot be read. */
  hash?: string;
  /** The pattern that already has this content, and the file that brings it if that is in this import. */
  holder?: { code: string; path?: string };
}

export interface PlacedPattern extends Omit<PlannedPattern, 'photos'> {
  /** The code that its new photos are taught under: its own, or that of the pattern which it turns out to be. */
  into: string;
  photos: PlacedPhoto[];
}

type Holder = NonNullable<PlacedPhoto['holder']>;

/** Undefined for what is no photo. Two empty files, or two placeholders of a cloud drive, are not one photo. */
export async function contentHash(bytes: Uint8Array<ArrayBuffer>): Promise<string | undefined> {
  return sniffPhoto(bytes) && sha256Hex(bytes);
}

/** Of several codes with one photo, the first in this order keeps it. */
function originalsFirst(
  patterns: PlannedPattern[],
  hashes: ReadonlyMap<string, string>,
  isInLibrary: (code: string) => boolean,
): PlannedPattern[] {
  const hashesOf = ({ photos }: PlannedPattern): string[] => photos.flatMap((path) => hashes.get(path) ?? []);
  const keysWith = new Map<string, Set<string>>();
  for (const pattern of patterns)
    for (const hash of hashesOf(pattern))
      keysWith.set(hash, (keysWith.get(hash) ?? new Set<string>()).add(codeKey(pattern.code)));

  function signsOfCopy(pattern: PlannedPattern): boolean[] {
    const key = codeKey(pattern.code);
    const sharers = hashesOf(pattern).map((hash) => keysWith.get(hash)!);
    const starts = Array.from({ length: key.length }, (_, length) => key.slice(0, length));
    const extendsSharer = sharers.some((keys) => keys.size > 1 && starts.some((start) => keys.has(start)));
    const hasNothingOwn = sharers.every((keys) => keys.size > 1);
    return [!isInLibrary(pattern.code), extendsSharer, !looksLikeCode(pattern.code), hasNothingOwn];
  }

  const weightOf = (pattern: PlannedPattern): number =>
    signsOfCopy(pattern).reduce((weight, sign) => 2 * weight + Number(sign), 0);
  return patterns
    .map((pattern) => ({ pattern, weight: weightOf(pattern) }))
    .sort((a, b) => a.weight - b.weight || compareCodes(a.pattern.code, b.pattern.code))
    .map(({ pattern }) => pattern);
}

/** The code that more than half of `count` photos have. */
function majorityOf(codes: string[], count: number): string | undefined {
  const counts = new Map<string, number>();
  for (const code of codes) counts.set(code, (counts.get(code) ?? 0) + 1);
  return [...counts].find(([, times]) => 2 * times > count)?.[0];
}

/**
 * Says of each photo whether a pattern already has it, and of each code which pattern it is. A code that the
 * library lacks is another pattern's if it was merged into that one, or if most of its photos are there.
 * `hashes` is by path.
 */
export function placePhotos(
  patterns: PlannedPattern[],
  hashes: ReadonlyMap<string, string>,
  library: KnownPattern[] = [],
): PlacedPattern[] {
  const codes = new Map(library.map(({ code }) => [codeKey(code), code]));
  const mergedInto = new Map(
    library.flatMap(({ code, mergedCodes }) => mergedCodes.map((old) => [codeKey(old), code])),
  );
  const held = new Map(library.map(({ code, hashes: own }) => [code, new Set(own)]));
  const holders = new Map<string, Holder>(
    library.flatMap(({ code, hashes: own }) => own.map((hash) => [hash, { code }])),
  );
  const imported = new Set(patterns.map(({ code }) => codeKey(code)));
  // One whose present code is also in the import is not the one that an unknown code stands for.
  const renamed = new Set(
    library.flatMap(({ code, wasRenamed }) => (wasRenamed && !imported.has(codeKey(code)) ? code : [])),
  );

  function patternOf({ code, photos }: PlannedPattern): string {
    const own = codes.get(codeKey(code)) ?? mergedInto.get(codeKey(code));
    if (own) return own;
    const distinct = [...new Set(photos.flatMap((path) => hashes.get(path) ?? []))];
    const others = distinct.flatMap((hash) => holders.get(hash)?.code ?? []);
    // The folder of a renamed pattern may since have gained more photos than it had.
    const ofRenamed = majorityOf(
      others.filter((other) => renamed.has(other)),
      others.length,
    );
    return majorityOf(others, distinct.length) ?? ofRenamed ?? code;
  }

  function place(path: string, into: string): PlacedPhoto {
    const hash = hashes.get(path);
    if (hash === undefined) return { path };
    const holder = held.get(into)?.has(hash) ? { code: into } : holders.get(hash);
    if (!holder) holders.set(hash, { code: into, path });
    return { path, hash, holder };
  }

  const placed = new Map<PlannedPattern, PlacedPattern>();
  for (const pattern of originalsFirst(patterns, hashes, (code) => codes.has(codeKey(code)))) {
    const into = patternOf(pattern);
    // The shorter of two names for one file is the original.
    const byLength = pattern.photos.toSorted((a, b) => a.length - b.length);
    const photos = new Map(byLength.map((path) => [path, place(path, into)]));
    placed.set(pattern, { ...pattern, into, photos: pattern.photos.map((path) => photos.get(path)!) });
  }
  return patterns.map((pattern) => placed.get(pattern)!);
}
