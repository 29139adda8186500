import type { OnProgress } from '../common/progress';
import { StoreError } from '../store/errors';
import { readActiveModel } from '../store/models';
import {
  followedPack,
  heldEdition,
  holdEdition,
  resolveAddress,
  type Edition,
} from '../store/packs/following';
import { importLibrary } from '../store/packs/import';
import { previewImport } from '../store/packs/preview';

/** Null when the host still has the edition that is held. */
async function download(url: URL, held: Edition | null): Promise<{ file: Blob; headers: Headers } | null> {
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

/** Takes the followed pack in if it has changed. True when it brought a new edition. */
export async function refreshFollowedPack(base: string, onProgress?: OnProgress): Promise<boolean> {
  const [following, held] = await Promise.all([followedPack.read(), heldEdition()]);
  if (!following) return false;
  const fetched = await download(resolveAddress(following.address, base), held);
  if (!fetched) {
    if (held) await holdEdition({ ...held, checkedAt: Date.now() });
    return false;
  }
  const { file, headers } = fetched;
  const { checksum, createdAt, device, patterns, unusable, model } = await previewImport(file);
  const isNew = checksum !== held?.checksum;
  if (isNew && unusable > 0 && model && model.id !== (await readActiveModel())) {
    throw new StoreError('follow-other-model', 'The followed pack has no photos and is for another model', {
      model: model.name,
    });
  }
  if (isNew) {
    await importLibrary(
      { file, source: following.address, mode: following.mirror ? 'replace' : 'merge' },
      onProgress,
    );
  }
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
