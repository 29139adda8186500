import { join } from 'node:path';
import { decodePhoto } from '../api/node-photos';
import { photoBytesOf, type InputFile } from '../api/platform';
import { sha256Hex } from '../common/bytes';
import { GrainmatchError } from '../common/error';
import type { Mask } from '../common/mask';
import type { Embedder } from '../vision/embedding/embedder';
import type { Raster } from '../vision/pixels/raster';
import { isShadeCard } from '../vision/segmentation/shade-card';
import { RETAKE_ADVICE } from './advice';
import { distinctFiles, type PlannedFile } from './distinct-files';
import { layoutInWords, otherSources, planFolder, type FolderOptions, type OnFinding } from './folder';
import { inOrder } from './in-order';
import { markFailed, note, photoFailureOf, progressOf } from './output';

export interface FolderPhoto extends PlannedFile {
  hash: string;
  raster: Raster;
  mask?: Mask | null;
}

export const printFinding: OnFinding = ({ level, message }) => {
  note(`${level}: ${message}`);
  if (level === 'error') markFailed();
};

export async function readPhoto(file: InputFile): Promise<Pick<FolderPhoto, 'hash' | 'raster'>> {
  const bytes = await photoBytesOf(file);
  const [hash, raster] = await Promise.all([sha256Hex(bytes), decodePhoto(bytes, file.name)]);
  return { hash, raster };
}

const SHADE_CARD = 'holds several swatches, as a shade card does: take a photo of each swatch alone';

/** Finds the leather, and warns of a poor photo. */
export async function inspect(
  embedder: Embedder,
  raster: Raster,
  path: string,
  onFinding: OnFinding,
): Promise<Mask | null> {
  const { mask, retakeReason: code } = await embedder.inspect(raster);
  if (isShadeCard(raster))
    onFinding({ level: 'warning', code: 'shade-card', message: `${path} ${SHADE_CARD}` });
  else if (code) onFinding({ level: 'warning', code, message: `${path} ${RETAKE_ADVICE[code]}` });
  return mask;
}

/**
 * Each pattern's distinct, readable photos, and then its thumbnail. A poor photo is kept, with a warning: it
 * may be the only one that there is. A shade card is kept only then. Throws when there is no photo at all.
 */
export async function* photosOfFolder(
  folder: string,
  options: FolderOptions,
  embedder: Embedder,
  onFinding: OnFinding,
): AsyncGenerator<FolderPhoto> {
  const { tree, open } = await planFolder(folder, options, onFinding);
  if (options.codesFrom === undefined && tree.source !== 1 && !tree.ambiguous && tree.patterns.length > 0)
    note(`The codes of ${folder} ${layoutInWords(tree)}`);
  const files = await distinctFiles(folder, tree, open, onFinding);
  const lastPhotos = new Map(
    files.filter(({ isThumbnail }) => !isThumbnail).map((file) => [file.code, file]),
  );
  const taught = new Set<string>();

  /** Undefined for a file that is left out. */
  async function examine(
    file: PlannedFile,
    read: Pick<FolderPhoto, 'hash' | 'raster'>,
  ): Promise<FolderPhoto | undefined> {
    const photo = { ...file, ...read, path: join(folder, file.path) };
    if (file.isThumbnail) return taught.has(file.code) ? photo : undefined;
    const isLastHope = !taught.has(file.code) && lastPhotos.get(file.code) === file;
    let isLeftOut = false;
    const mask = await inspect(embedder, read.raster, photo.path, (finding) => {
      isLeftOut = finding.code === 'shade-card' && !isLastHope;
      onFinding(isLeftOut ? { ...finding, message: `${finding.message}. It is left out` } : finding);
    });
    if (isLeftOut) return undefined;
    taught.add(file.code);
    return { ...photo, mask };
  }

  const progress = progressOf('Reading photos');
  const total = tree.patterns.reduce(
    (sum, { photos, thumbnail }) => sum + photos.length + Number(Boolean(thumbnail)),
    0,
  );
  // The copies have been read already.
  let done = total - files.length;
  for await (const next of inOrder(files, ({ path }) => open(path).then(readPhoto))) {
    progress({ done: done++, total });
    let photo: FolderPhoto | undefined;
    try {
      if ('error' in next) throw next.error;
      photo = await examine(next.item, next.result);
    } catch (error) {
      onFinding({ level: 'error', ...photoFailureOf(error, join(folder, next.item.path)) });
    }
    if (photo) yield photo;
  }
  progress({ done, total });
  if (taught.size === 0) {
    const others = files.length === 0 ? otherSources(tree) : '';
    throw new GrainmatchError(
      'folder-without-photos',
      `${folder} has no readable photos in folders named after their patterns, such as ${folder.replace(/[/\\]+$/, '')}/XY-001/1.jpg${others && `. ${others}`}`,
    );
  }
}
