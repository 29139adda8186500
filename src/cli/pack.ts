import { loadChosenModel } from '../api/load-embedder';
import { encodeJpeg } from '../api/node-photos';
import { nodePlatform } from '../api/node-platform';
import { findOddPhotos } from '../matching/odd-photos';
import { DEFAULT_SETTINGS, type ReferenceEmbedding } from '../matching/types';
import { buildPack, type PackPhoto } from '../pack/build';
import type { Library, Records } from '../pack/library';
import { picturesOf, thumbnailOf } from '../vision/pixels/pictures';
import { modelOptionsOf, type FolderFlags, type ModelFlags, type SheetFlags } from './flags';
import { photosOfFolder, printFinding } from './folder-photos';
import { counted, note } from './output';
import { SheetLibrary } from './sheet-library';
import { readSheets } from './sheets';
import { writeWhole } from './write-file';

interface PackFlags extends ModelFlags, FolderFlags, SheetFlags {
  out: string;
  light?: boolean;
}

/** Each is named by its path, and its pattern by its code. */
function warnOfOddPhotos(references: ReferenceEmbedding[]): void {
  const doubts = findOddPhotos(references, DEFAULT_SETTINGS);
  for (const { id: path, patternId: code } of references) {
    const { unlike, takenFor } = doubts.get(path) ?? {};
    const reasons = [
      unlike && `is unlike the other photos of ${code}`,
      takenFor && `matches ${takenFor.patternId}`,
    ];
    const message = `${path} ${reasons.filter(Boolean).join(', and ')}: check that it is in the right folder`;
    if (doubts.has(path)) printFinding({ level: 'warning', code: 'odd-photo', message });
  }
}

export async function pack(folder: string | undefined, flags: PackFlags): Promise<void> {
  // First, so that a fault in a sheet shows before the long work on the photos.
  const sheets = flags.sheet && new SheetLibrary(await readSheets(flags.sheet, flags));
  const { embedder } = await loadChosenModel(nodePlatform, modelOptionsOf(flags));
  const references: ReferenceEmbedding[] = [];

  async function* prepared(): AsyncGenerator<PackPhoto> {
    if (folder === undefined) return;
    const photos = photosOfFolder(folder, { ...flags, listed: sheets?.listed }, embedder, printFinding);
    for await (const { code, colour, path, isThumbnail, hash, raster, mask } of photos) {
      if (isThumbnail) {
        yield { code, thumbnail: await thumbnailOf(raster, encodeJpeg) };
        continue;
      }
      const [pictures, embedding] = await Promise.all([
        picturesOf(raster, encodeJpeg),
        embedder.embed(raster, 'reference', { mask }),
      ]);
      references.push({ id: path, patternId: code, embedding });
      const isSwatch = colour !== undefined && sheets?.offerSwatch(code, colour, hash, embedding.colour);
      yield { code, reference: { hash, ...pictures, embedding }, isSwatch };
    }
  }

  const { name, output } = embedder.manifest;
  const model = { id: embedder.modelId, name, dimensions: output.dimensions };
  let library: Library | undefined;
  const complete = sheets && ((records: Records): Library => (library = sheets.complete(records)));
  const bytes = await writeWhole(flags.out, buildPack(prepared(), { model, light: flags.light, complete }));
  const size = bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
  warnOfOddPhotos(references);
  const codes = new Set(references.map(({ patternId }) => patternId));
  const contents = [
    counted(library?.patterns.length ?? codes.size, 'pattern'),
    counted(references.length, 'photo'),
  ];
  if (library) {
    const colours = library.patterns.reduce((sum, { colours = [] }) => sum + colours.length, 0);
    contents.push(counted(colours, 'colour'), counted(library.plannedLines.length, 'order line'));
    const waiting = library.patterns.length - codes.size;
    if (waiting > 0) note(`Still without a photo: ${counted(waiting, 'pattern')}`);
  }
  note(`Wrote ${flags.out}: ${contents.join(', ')}, ${size}`);
}
