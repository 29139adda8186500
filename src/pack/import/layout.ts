// Guesses where a tree of photos keeps its codes. The same tree can mean two things, so it says when it doubts.
import { codeKey } from '../code';
import {
  codeOfFolder,
  codesInNames,
  describesPhoto,
  isCameraName,
  isCover,
  isSetAside,
  looksLikeCode,
} from './names';

/** The folders of one level, where 1 is the top, or the names of the files. */
export type CodeSource = number | 'names';

/** The folders and the name of one photo. */
export type Parts = string[];

export interface Layout {
  source: CodeSource;
  /** Another source fits about as well. */
  ambiguous: boolean;
}

function foldersAt(depth: number, photos: Parts[]): string[] {
  return [...new Set(photos.flatMap((parts) => (parts.length > depth + 1 ? parts[depth]! : [])))].map(
    codeOfFolder,
  );
}

function namesAt(depth: number, photos: Parts[]): string[] {
  return photos.flatMap((parts) =>
    parts.length === depth + 1 && !isCover(parts[depth]!) ? parts[depth]! : [],
  );
}

function most(names: string[], test: (name: string) => boolean): boolean {
  return names.filter(test).length * 2 > names.length;
}

/** Whether the one folder at `depth` only surrounds the patterns, and is not a pattern with a folder of rejects. */
function encloses(depth: number, inside: Parts[]): boolean {
  const deeper = inside.filter((parts) => parts.length > depth + 2);
  if (deeper.length * 2 <= inside.length) return false;
  const below = foldersAt(depth + 1, deeper).filter((folder) => !isSetAside(folder));
  if (namesAt(depth + 1, inside).length === 0 || below.some(looksLikeCode)) return true;
  return below.length > 1 && !foldersAt(depth, inside).some(looksLikeCode);
}

function depthOfPatterns(photos: Parts[]): number {
  for (let depth = 0; ; depth++) {
    const inside = photos.filter((parts) => parts.length > depth + 1);
    if (foldersAt(depth, inside).length !== 1 || !encloses(depth, inside)) return depth;
  }
}

/** Several codes, none of which repeats a folder's name as XY-1_front would. */
function namesHoldCodes(names: string[], folders: string[], isCode = looksLikeCode): boolean {
  const [codes, keys] = [codesInNames(names), new Set(folders.map(codeKey))];
  const repeatsFolder = (code: string): boolean =>
    Array.from(codeKey(code)).some((_, index) => keys.has(codeKey(code).slice(0, index + 1)));
  return new Set(codes).size > 1 && most(codes, (code) => isCode(code) && !repeatsFolder(code));
}

/** A word that somebody chose, such as ROMA. */
function mayBeCode(name: string): boolean {
  return /\p{L}/u.test(name) && !isCameraName(name) && !describesPhoto(name);
}

export function guessLayout(photos: Parts[]): Layout {
  const depth = depthOfPatterns(photos);
  const folders = foldersAt(depth, photos).filter((folder) => !isSetAside(folder));
  const wanted = photos.filter((parts) => parts.length > depth + 1 && !isSetAside(parts[depth]!));
  const [loose, own] = [namesAt(depth, photos), namesAt(depth + 1, wanted)];
  const areCodes = most(folders, looksLikeCode);

  if (folders.length === 0 && most(codesInNames(loose), (code) => !isCameraName(code)))
    return { source: 'names', ambiguous: !most(codesInNames(loose), looksLikeCode) };
  const ownHoldCodes = !areCodes && namesHoldCodes(own, folders);
  // Names that never repeat a code could also be the hides of one pattern.
  if (folders.length === 1 && ownHoldCodes)
    return { source: 'names', ambiguous: new Set(codesInNames(own)).size === own.length };
  // Several grains in one pattern give wrong matches, and one grain in several only "not sure".
  if (folders.length === 1 && !areCodes && namesHoldCodes(own, folders, mayBeCode))
    return { source: 'names', ambiguous: true };
  if (!areCodes && loose.length > wanted.length && namesHoldCodes(loose, folders))
    return { source: 'names', ambiguous: true };

  const below = foldersAt(depth + 1, wanted).filter((folder) => !isSetAside(folder));
  const above = depth > 0 ? foldersAt(depth - 1, wanted) : [];
  const namesMayBeCodes = folders.length === 1 && !most(codesInNames(own), isCameraName) && own.length > 1;
  const ambiguous = areCodes
    ? [...above, ...below].some(looksLikeCode)
    : above.length + below.length > 0 || ownHoldCodes || namesMayBeCodes;
  return { source: depth + 1, ambiguous };
}
