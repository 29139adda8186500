// Gives each photo of a tree its code, once it is settled where the codes are.
import { codeKey } from '../code';
import type { CodeSource, Parts } from './layout';
import type { Listing } from './listing';
import { codeOfFolder, codesInNames, givenName, isSetAside, isSpareOf, isThumbnail } from './names';

/** A photo's code, with the listed colour whose swatch it is, or why it has no code. */
export type Place =
  { code: string; colour?: string } | { reason: 'no-folder' | 'too-deep' | 'set-aside' | 'extra-thumbnail' };

function folderOf(parts: Parts, length: number): string {
  return parts.slice(0, length).join('/');
}

/** Inside a pattern's folder, 02.jpg is more likely the second photo than colour 02. */
function colourOfFile(code: string, file: string, listing: Listing): string | undefined {
  const name = givenName(file);
  const swatch = listing.swatchOf(name);
  if (swatch) return codeKey(swatch.code) === codeKey(code) ? swatch.colour : undefined;
  return /^\d+$/.test(name) ? undefined : listing.colourOf(code, name);
}

/** A folder's own photos hide those below it, unless they are of a listed colour: `XY-1/unsharp/` is not XY-1. */
function placeInFolders(photos: Parts[], level: number, listing: Listing): Place[] {
  const holders = new Set(
    photos.flatMap((parts) => (isThumbnail(parts.at(-1)!) ? [] : folderOf(parts, parts.length - 1))),
  );
  return photos.map((parts) => {
    if (parts.length <= level) return { reason: 'no-folder' };
    const [folder, file] = [codeOfFolder(parts[level - 1]!), parts.at(-1)!];
    const below = parts.slice(level, -1).map(codeOfFolder);
    const colour = below[0] === undefined ? undefined : listing.colourOf(folder, below[0]);
    for (let length = colour ? level + 1 : level; length < parts.length - 1; length++)
      if (holders.has(folderOf(parts, length))) return { reason: 'too-deep' };
    if (below.slice(colour ? 1 : 0).some(isSetAside)) return { reason: 'set-aside' };
    return (
      listing.swatchOf(folder) ?? { code: folder, colour: colour ?? colourOfFile(folder, file, listing) }
    );
  });
}

function placeByNames(photos: Parts[], listing: Listing): Place[] {
  let shared = 0;
  while (
    photos.length > 0 &&
    photos.every((parts) => parts.length > shared + 1 && parts[shared] === photos[0]![shared])
  )
    shared++;
  return codesInNames(photos.map((parts) => parts.at(-1)!)).map((code, index) => {
    const parts = photos[index]!;
    if (parts.slice(shared, -1).some(isSetAside)) return { reason: 'set-aside' };
    if (isThumbnail(parts.at(-1)!, true)) return code === '' ? { reason: 'extra-thumbnail' } : { code };
    const name = givenName(parts.at(-1)!);
    return listing.swatchOf(name) ?? { code: listing.has(name) ? name : code };
  });
}

/** `yedek` and `AB-1_old` are no patterns, unless they are listed or are all that was chosen. */
function withoutSpares(places: Place[], listing: Listing): Place[] {
  const codes = new Set(places.flatMap((place) => ('code' in place ? place.code : [])));
  const keys = new Set([...codes].map(codeKey));
  const isCode = (code: string): boolean => keys.has(codeKey(code)) || listing.has(code);
  const spares = new Set(
    [...codes].filter(
      (code) => !listing.has(code) && ((keys.size > 1 && isSetAside(code)) || isSpareOf(code, isCode)),
    ),
  );
  return places.map((place) => ('code' in place && spares.has(place.code) ? { reason: 'set-aside' } : place));
}

export function placesOf(photos: Parts[], source: CodeSource, listing: Listing): Place[] {
  const places = source === 'names' ? placeByNames(photos, listing) : placeInFolders(photos, source, listing);
  return withoutSpares(places, listing);
}
