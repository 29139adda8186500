import { loadChosenModel } from '../api/load-embedder';
import { encodeJpeg } from '../api/node-photos';
import { nodePlatform } from '../api/node-platform';
import { findOddPhotos } from '../matching/odd-photos';
import { DEFAULT_SETTINGS, type ReferenceEmbedding } from '../matching/types';
import { buildPack, type PackPhoto } from '../pack/build';
import { picturesOf, thumbnailOf } from '../vision/pictures';
import { modelOptionsOf, type FolderFlags, type ModelFlags } from './flags';
import { photosOfFolder, printFinding } from './folder-photos';
import { counted, note } from './output';
import { writeWhole } from './write-file';

interface PackFlags extends ModelFlags, FolderFlags {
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

export async function pack(folder: string, flags: PackFlags): Promise<void> {
  const { embedder } = await loadChosenModel(nodePlatform, modelOptionsOf(flags));
  const references: ReferenceEmbedding[] = [];

  async function* prepared(): AsyncGenerator<PackPhoto> {
    const photos = photosOfFolder(folder, flags, embedder, printFinding);
    for await (const { code, path, isThumbnail, hash, raster, leather } of photos) {
      if (isThumbnail) {
        yield { code, thumbnail: await thumbnailOf(raster, encodeJpeg) };
        continue;
      }
      const [pictures, embedding] = await Promise.all([
        picturesOf(raster, encodeJpeg),
        embedder.embed(raster, 'reference', { leather }),
      ]);
      references.push({ id: path, patternId: code, embedding });
      yield { code, reference: { hash, ...pictures, embedding } };
    }
  }

  const { name, output } = embedder.manifest;
  const model = { id: embedder.modelId, name, dimensions: output.dimensions };
  const bytes = await writeWhole(flags.out, buildPack(prepared(), { model, light: flags.light }));
  const size = bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
  warnOfOddPhotos(references);
  const codes = new Set(references.map(({ patternId }) => patternId));
  note(
    `Wrote ${flags.out}: ${counted(codes.size, 'pattern')}, ${counted(references.length, 'photo')}, ${size}`,
  );
}
