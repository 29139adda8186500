import type { OnProgress } from '../common/progress';
import { StoreError } from '../store/errors';
import { readActiveModel } from '../store/models';
import {
  followedPack,
  heldEdition,
  holdEdition,
  isSameFollowing,
  resolveAddress,
  type Following,
  type Edition,
} from '../store/packs/following';
import { importLibrary } from '../store/packs/import';
import { previewImport } from '../store/packs/preview';
import { alone } from './pack-lock';

interface Download {
  file: Blob;
  headers: Headers;
}

/** Null when the host still has the edition that is held. */
async function download(url: URL, held: Edition | null): Promise<Download | null> {
  const headers = new Headers();
  if (held?.etag) headers.set('If-None-Match', held.etag);
  else if (held?.lastModified) headers.set('If-Modified-Since', held.lastModified);
  const details = { address: url.href };
  const unreachable = (cause: unknown): never => {
    throw new StoreError('follow-unreachable', `${url.href} cannot be reached`, details, { cause });
  };
  // The library is its own cache; the browser's would hold the pack a second time.
  const response = await fetch(url, { headers, cache: 'no-store', mode: 'same-origin' }).catch(unreachable);
  if (response.status === 304) return null;
  // Many hosts answer an unknown address with the app's own page.
  if (
    response.status === 404 ||
    (response.ok && response.headers.get('Content-Type')?.startsWith('text/html'))
  ) {
    throw new StoreError('follow-missing', `There is no pack at ${url.href}`, details);
  }
  if (!response.ok) unreachable(response.status);
  return { file: await response.blob().catch(unreachable), headers: response.headers };
}

async function takeEdition(
  { file, headers }: Download,
  following: Following,
  onProgress?: OnProgress,
): Promise<boolean> {
  const { checksum, createdAt, device, patterns, unusable, model } = await previewImport(file);
  // The download took a while: an admin may have stopped following, or another tab been quicker.
  const [current, held] = await Promise.all([followedPack.read(), heldEdition()]);
  if (!isSameFollowing(following, current)) return false;
  const isNew = checksum !== held?.checksum;
  if (isNew && unusable > 0 && model && model.id !== (await readActiveModel())) {
    throw new StoreError('follow-other-model', 'The followed pack has no photos and is for another model', {
      model: model.name,
    });
  }
  const mode = following.mirror ? 'replace' : 'merge';
  if (isNew) await importLibrary({ file, source: following.address, mode }, onProgress);
  const validators = { etag: headers.get('ETag'), lastModified: headers.get('Last-Modified') };
  await holdEdition({
    ...following,
    checksum,
    createdAt,
    device,
    patterns,
    ...validators,
    checkedAt: Date.now(),
  });
  return isNew;
}

/** Takes the followed pack in if it has changed. True when it brought a new edition. */
export async function refreshFollowedPack(base: string, onProgress?: OnProgress): Promise<boolean> {
  const [following, held] = await Promise.all([followedPack.read(), heldEdition()]);
  if (!following) return false;
  // Outside the lock, so that a stalled network holds up no backup.
  const fetched = await download(resolveAddress(following.address, base), held);
  if (fetched) return alone(() => takeEdition(fetched, following, onProgress));
  if (held) await holdEdition({ ...held, checkedAt: Date.now() });
  return false;
}
