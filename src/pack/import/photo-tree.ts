import { codeKey, compareCodes } from '../code';
import { TEXT_LIMITS } from '../limits';
import { guessLayout, type CodeSource, type Layout, type Parts } from './layout';
import { Listing, type ListedPattern } from './listing';
import { codeOfFolder, codesInNames, isNamedAsPhoto, isSystemName, isThumbnail } from './names';
import { placesOf } from './places';

export type SkipReason =
  'system-file' | 'not-a-photo' | 'no-folder' | 'too-deep' | 'set-aside' | 'bad-code' | 'extra-thumbnail';

export interface PlannedPattern {
  code: string;
  /** Paths as they were given. */
  photos: string[];
  thumbnail: string | null;
}

export interface PhotoTree extends Layout {
  /** In the order of their codes; each has at least one photo. */
  patterns: PlannedPattern[];
  skipped: { path: string; reason: SkipReason }[];
  /** Every source that the tree has, with its first few codes. */
  choices: { source: CodeSource; examples: string[] }[];
  /** By path: the code of the listed colour whose swatch a photo is. */
  colours: Map<string, string>;
}

export interface TreeOptions {
  /** Default: guessed. */
  source?: CodeSource;
  mayBePhoto?: (path: string) => boolean;
  /** The patterns that the library or a sheet already has. */
  listed?: ListedPattern[];
}

const EXAMPLES = 3;

function choicesOf(photos: Parts[]): PhotoTree['choices'] {
  if (photos.length === 0) return [];
  const levels: Set<string>[] = [];
  for (const parts of photos) {
    parts.slice(0, -1).forEach((folder, depth) => {
      if ((levels[depth] ??= new Set()).size < EXAMPLES) levels[depth].add(codeOfFolder(folder));
    });
  }
  const names = codesInNames(photos.slice(0, 100).map((parts) => parts.at(-1)!)).filter(Boolean);
  return [
    ...levels.map((folders, depth) => ({ source: depth + 1, examples: [...folders] })),
    { source: 'names', examples: [...new Set(names)].slice(0, EXAMPLES) },
  ];
}

/** U+FFFD stands for letters that were read in the wrong encoding. */
function isUsable(code: string): boolean {
  return code !== '' && code.length <= TEXT_LIMITS.code && !code.includes('\uFFFD');
}

/** Where the names leave doubt, the source wins under which most photos have a listed code. */
function chooseLayout(photos: Parts[], sources: CodeSource[], listing: Listing): Layout {
  const guess = guessLayout(photos);
  const isListed = (source: CodeSource): boolean =>
    2 *
      placesOf(photos, source, listing).filter((place) => 'code' in place && listing.has(place.code)).length >
    photos.length;
  const fitting = guess.ambiguous && listing.size > 0 ? sources.filter(isListed) : [];
  if (fitting.length === 0 || (fitting.length > 1 && fitting.includes(guess.source))) return guess;
  // One folder that an earlier import took for a pattern must not swallow the codes in it without a question.
  const codes = new Set(
    placesOf(photos, fitting[0]!, listing).flatMap((place) => ('code' in place ? place.code : [])),
  );
  return { source: fitting[0]!, ambiguous: codes.size === 1 && guess.source === 'names' };
}

/** Sorts a tree's files into patterns. Spellings of the same code are one pattern. */
export function planPhotoTree(
  paths: string[],
  { source, mayBePhoto = isNamedAsPhoto, listed = [] }: TreeOptions = {},
): PhotoTree {
  const skipped: PhotoTree['skipped'] = [];
  const entries: { path: string; parts: Parts }[] = [];
  for (const path of paths.filter((path) => !/[/\\]$/.test(path)).sort(compareCodes)) {
    const parts = path.split(/[/\\]/).filter((part) => part !== '' && part !== '.');
    if (parts.length === 0 || parts.some(isSystemName)) skipped.push({ path, reason: 'system-file' });
    else if (mayBePhoto(path)) entries.push({ path, parts });
    else skipped.push({ path, reason: 'not-a-photo' });
  }

  const photos = entries.map(({ parts }) => parts);
  const [listing, choices] = [new Listing(listed), choicesOf(photos)];
  const sources = choices.map((choice) => choice.source);
  const layout = source === undefined ? chooseLayout(photos, sources, listing) : { source, ambiguous: false };
  const places = placesOf(photos, layout.source, listing);
  const colours = new Map<string, string>();
  const byKey = new Map<string, PlannedPattern>();
  entries.forEach(({ path, parts }, index) => {
    const place = places[index]!;
    if ('reason' in place) return void skipped.push({ path, reason: place.reason });
    const { code, colour } = place;
    if (!isUsable(code)) return void skipped.push({ path, reason: 'bad-code' });
    const pattern = byKey.get(codeKey(code)) ?? { code, photos: [], thumbnail: null };
    byKey.set(codeKey(code), pattern);
    if (colour !== undefined) colours.set(path, colour);
    if (!isThumbnail(parts.at(-1)!, layout.source === 'names')) pattern.photos.push(path);
    else if (pattern.thumbnail === null) pattern.thumbnail = path;
    else skipped.push({ path, reason: 'extra-thumbnail' });
  });

  const patterns: PlannedPattern[] = [];
  for (const pattern of byKey.values()) {
    if (pattern.photos.length > 0) patterns.push(pattern);
    else if (pattern.thumbnail) skipped.push({ path: pattern.thumbnail, reason: 'extra-thumbnail' });
  }
  patterns.sort((a, b) => compareCodes(a.code, b.code));
  return { ...layout, patterns, skipped, choices, colours };
}
