// The service worker receives photos shared from other apps, and a cache carries them to the page.
const CACHE = 'grainmatch-shared-photos';
const NAME_HEADER = 'File-Name';

export async function keepSharedPhotos(photos: File[]): Promise<void> {
  const cache = await caches.open(CACHE);
  for (const photo of photos) {
    const headers = { [NAME_HEADER]: encodeURIComponent(photo.name) };
    await cache.put(`/shared/${crypto.randomUUID()}`, new Response(photo, { headers }));
  }
}

/** The photos shared to the app since the last call, in the order given. */
export async function takeSharedPhotos(): Promise<File[]> {
  if (!('caches' in globalThis)) return [];
  const cache = await caches.open(CACHE);
  const photos: File[] = [];
  for (const request of await cache.keys()) {
    const response = await cache.match(request);
    if (!response) continue;
    const name = decodeURIComponent(response.headers.get(NAME_HEADER) ?? '');
    const content = await response.blob();
    if (await cache.delete(request)) photos.push(new File([content], name, { type: content.type }));
  }
  return photos;
}
