// Workbox's precache tells no progress within a file, and one file is most of this download.
import type { AppFile } from './app-file';
import { download, type OnBytes } from './download';

declare const self: ServiceWorkerGlobalScope;

// Versions share one cache, keyed by content: an update fetches only what has changed,
// adds to the cache without touching the running version, and resumes where it broke off.
const openCache = () => caches.open(`grainmatch-app ${self.registration.scope}`);
const keyOf = (file: AppFile) => new URL(`${file.url}?sha256=${file.sha256}`, self.registration.scope).href;
const sizeOf = (files: AppFile[]) => files.reduce((sum, file) => sum + file.bytes, 0);

async function store(file: AppFile, onBytes?: OnBytes): Promise<void> {
  await (await openCache()).put(keyOf(file), await download(file, onBytes));
}

export async function storeMissing(files: AppFile[], onProgress?: (fraction: number) => void): Promise<void> {
  const stored = new Set((await (await openCache()).keys()).map((request) => request.url));
  const missing = files.filter((file) => !stored.has(keyOf(file)));
  const total = sizeOf(files);
  let done = total - sizeOf(missing);
  for (const file of missing) {
    await store(file, (received) => onProgress?.((done + Math.min(received, file.bytes)) / total));
    done += file.bytes;
  }
}

export async function readOrFetch(file: AppFile): Promise<Response> {
  const cache = await openCache();
  const stored = await cache.match(keyOf(file));
  if (stored) return stored;
  // If the host has moved on to another version, what it has now is better than nothing.
  const fetched = await download(file).catch(() => null);
  if (!fetched) return fetch(file.url);
  // A full disk must not keep the file from the page.
  await cache.put(keyOf(file), fetched.clone()).catch(() => {});
  return fetched;
}

/** For a tab that still runs the version before this one. */
export async function readOutdated(request: Request): Promise<Response | undefined> {
  return (await openCache()).match(request, { ignoreSearch: true });
}

export async function keepOnly(files: AppFile[]): Promise<void> {
  const cache = await openCache();
  const wanted = new Set(files.map(keyOf));
  for (const request of await cache.keys()) {
    if (!wanted.has(request.url)) await cache.delete(request);
  }
}
