import { concatBytes } from '@noble/hashes/utils.js';
import { sha256Hex } from '../../common/bytes';
import type { OnProgress } from '../../common/progress';
import { checkDimensions } from '../../pack/content';
import { packError } from '../../pack/errors';
import { UNNAMED_MODEL } from '../../pack/leathermatch';
import type { Library } from '../../pack/library';
import { isRestoring, planImport, suitedTo, type ImportMode, type ImportPlan } from '../../pack/plan';
import { readPack, type Pack } from '../../pack/read';
import { resolvePatterns } from '../../pack/resolve';
import type { Entry } from '../../pack/schema';
import { EARLIER_MODELS } from '../../vision/embedding/built-in-models';
import { db } from '../database';
import { embeddingsOf } from '../library/embeddings';
import { admit } from '../records/log-limits';
import { listModels, readActiveModel, readChosenModel } from '../library/models';
import { readLibrary } from '../library/editing';
import { Incoming, newsIn } from './incoming';

export interface ImportPreview extends Pick<
  Pack,
  'format' | 'scope' | 'createdAt' | 'device' | 'model' | 'checksum' | 'edition'
> {
  patterns: number;
  references: number;
  hasPhotos: boolean;
  plans: Record<ImportMode, ImportPlan>;
  /** Photos for references that are here as vectors only. */
  photosCompleted: number;
  /** References that lack this device's vectors: those with a photo get them, the others cannot match. */
  toEmbed: number;
  unusable: number;
  newScans: number;
  newCorrections: number;
  newOrders: number;
  /** This device's corrections that the office has dealt with. */
  settled: number;
  ownModel: string | null;
}

async function checkModels(pack: Pack, { model, modelParts }: Incoming): Promise<void> {
  if (model && (await sha256Hex(concatBytes(...modelParts))) !== model.manifest.sha256) {
    throw packError('pack-invalid', { where: 'modelParts' });
  }
  for (const { id, manifest } of [...(await listModels()), ...(model ? [model] : [])]) {
    checkDimensions(pack.dimensions.get(id), manifest.output.dimensions, 'embeddings');
  }
}

/** Whether LeatherMatch-AI's own model is in use, and so takes these vectors as its own. */
async function willBeAdopted(
  { format, model }: Pack,
  { settings }: Library,
  modelId: string,
): Promise<boolean> {
  if (format !== 'leathermatch' || settings.rule !== 'cosine') return false;
  const inUse = (await listModels()).find(({ id }) => id === modelId);
  return inUse?.manifest.output.dimensions === model?.dimensions;
}

/** Checks the whole file and says what importing it would do. Writes nothing. */
export async function previewImport(file: Blob, onProgress?: OnProgress): Promise<ImportPreview> {
  const incoming = new Incoming();
  const [itsPhotos, itsVectors] = [new Set<string>(), new Map<string, Set<string>>()];
  function onEntry(entry: Entry): void {
    incoming.add(entry);
    const { list, item } = entry;
    if (list === 'pictures' && item.photo) itsPhotos.add(item.hash);
    if (list === 'embeddings')
      itsVectors.set(item.modelId, (itsVectors.get(item.modelId) ?? new Set<string>()).add(item.hash));
  }
  const pack = await readPack(file, { onProgress, onEntry });
  await checkModels(pack, incoming);
  const ours = await readLibrary();
  const patterns = resolvePatterns(pack);
  const hashes = patterns.flatMap(({ references }) => references.map(({ hash }) => hash));
  const modelId =
    (isRestoring(ours, 'merge') && incoming.model?.id) || ((await readActiveModel()) ?? pack.model?.id ?? '');
  const embedded = new Set((await embeddingsOf(modelId).primaryKeys()).map(([, hash]) => hash));
  const brought = itsVectors.get((await willBeAdopted(pack, ours, modelId)) ? UNNAMED_MODEL : modelId);
  const lacking = hashes.filter((hash) => !embedded.has(hash) && !brought?.has(hash));
  const photos = new Set(await db.photos.toCollection().primaryKeys());
  const bare = lacking.filter((hash) => !photos.has(hash) && !itsPhotos.has(hash));
  // The engine turns to an earlier built-in model for its light packs, unless an admin has chosen another.
  const earlier = (await readChosenModel()) ? [] : EARLIER_MODELS.map(({ id }) => itsVectors.get(id));
  const shown = resolvePatterns(ours).flatMap(({ references }) => references);
  const news = await newsIn(incoming);
  const admitted = await admit(news.scans, pack.createdAt ?? undefined, news.orders);
  const changedIds = [...news.revised, ...news.pieces.map(({ piece }) => piece)].map(({ id }) => id);
  const { format, scope, createdAt, device, model, checksum } = pack;
  const plan = (mode: ImportMode): ImportPlan => planImport(ours, suitedTo(modelId, ours, pack), mode);
  return {
    format,
    scope,
    createdAt,
    device,
    model,
    checksum,
    edition: pack.edition,
    patterns: patterns.length,
    references: hashes.length,
    hasPhotos: itsPhotos.size > 0,
    plans: { merge: plan('merge'), revive: plan('revive'), replace: plan('replace') },
    photosCompleted: shown.filter(({ hash }) => !photos.has(hash) && itsPhotos.has(hash)).length,
    toEmbed: lacking.length - bare.length,
    unusable: bare.filter((hash) => !earlier.some((vectors) => vectors?.has(hash))).length,
    newScans: new Set([...admitted.ids, ...changedIds]).size,
    newCorrections: news.corrections.length,
    newOrders: news.orders.length,
    settled: news.settled.length,
    ownModel: incoming.model?.manifest.name ?? null,
  };
}
