import { cleanCode, codeKey, compareCodes } from './code';
import { TEXT_LIMITS } from './limits';

export type SkipReason =
  'system-file' | 'not-a-photo' | 'no-folder' | 'too-deep' | 'bad-code' | 'extra-thumbnail';

export interface PlannedPattern {
  code: string;
  /** Paths as they were given. */
  photos: string[];
  thumbnail: string | null;
}

export interface PhotoTree {
  /** In the order of their codes; each has at least one photo. */
  patterns: PlannedPattern[];
  skipped: { path: string; reason: SkipReason }[];
}

const SYSTEM_NAME =
  /^(\..*|~\$.*|__MACOSX|@eaDir|\$RECYCLE\.BIN|System Volume Information|(eh)?thumbs\.db|desktop\.ini|Icon\r)$/is;

/** Any other name may hide a photo, so the decoder gets to try it. */
const OTHER_KIND =
  /\.(txt|md|rtf|log|csv|tsv|json|xml|html?|ini|db|pdf|docx?|xlsx?|pptx?|od[tsp]|zip|rar|7z|mp4|mov|avi|aae|xmp|lnk|url|onnx)$/i;

/** Not `toLowerCase` alone: a Turkish keyboard or system writes _THUMBNAİL and _thumbnaıl. */
function isThumbnail(name: string): boolean {
  return /^_THUMBNAIL(\.[^.]*)?$/.test(codeKey(name));
}

export function isSystemName(name: string): boolean {
  return SYSTEM_NAME.test(name);
}

export function isNamedAsPhoto(path: string): boolean {
  return !OTHER_KIND.test(path);
}

interface Entry {
  path: string;
  parts: string[];
}

/** How many folders enclose the patterns' own. One encloses if it holds all the photos, mostly in folders. */
function enclosingDepth(entries: Entry[]): number {
  for (let depth = 0; ; depth++) {
    const inside = entries.filter(({ parts }) => parts.length > depth + 1);
    const deeper = inside.filter(({ parts }) => parts.length > depth + 2);
    const folders = new Set(inside.map(({ parts }) => parts[depth]));
    if (folders.size !== 1 || deeper.length * 2 <= inside.length) return depth;
  }
}

/**
 * Sorts the files of a `<CODE>/<photo>` tree. Folders whose names are the same code are one pattern.
 * Photos in a folder below a pattern's are left out: `XY-1/rejected/` must not be taught as XY-1.
 */
export function planPhotoTree(
  paths: string[],
  mayBePhoto: (path: string) => boolean = isNamedAsPhoto,
): PhotoTree {
  const skipped: PhotoTree['skipped'] = [];
  const entries: Entry[] = [];
  for (const path of paths.filter((path) => !/[/\\]$/.test(path)).sort(compareCodes)) {
    const parts = path.split(/[/\\]/).filter((part) => part !== '' && part !== '.');
    if (parts.some(isSystemName)) skipped.push({ path, reason: 'system-file' });
    else if (mayBePhoto(path)) entries.push({ path, parts });
    else skipped.push({ path, reason: 'not-a-photo' });
  }

  const depth = enclosingDepth(entries);
  const byKey = new Map<string, PlannedPattern>();
  for (const { path, parts } of entries) {
    const [folder = '', name, deeper] = parts.slice(depth);
    const code = cleanCode(folder);
    if (name === undefined) skipped.push({ path, reason: 'no-folder' });
    else if (deeper !== undefined) skipped.push({ path, reason: 'too-deep' });
    else if (code === '' || code.length > TEXT_LIMITS.code) skipped.push({ path, reason: 'bad-code' });
    else {
      const pattern = byKey.get(codeKey(code)) ?? { code, photos: [], thumbnail: null };
      byKey.set(codeKey(code), pattern);
      if (!isThumbnail(name)) pattern.photos.push(path);
      else if (pattern.thumbnail === null) pattern.thumbnail = path;
      else skipped.push({ path, reason: 'extra-thumbnail' });
    }
  }

  const patterns: PlannedPattern[] = [];
  for (const pattern of byKey.values()) {
    if (pattern.photos.length > 0) patterns.push(pattern);
    else if (pattern.thumbnail) skipped.push({ path: pattern.thumbnail, reason: 'extra-thumbnail' });
  }
  return { patterns: patterns.sort((a, b) => compareCodes(a.code, b.code)), skipped };
}
