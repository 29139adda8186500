/**
 * Without a network, Firefox fails a worker's fetch before the service worker sees it (Mozilla bug
 * 2067202). The runtime fetches its own .wasm, so the fallback to the offline copy has to be global.
 */
export function fetchFromCacheWhenOffline(): void {
  const fromNetwork = globalThis.fetch.bind(globalThis);
  globalThis.fetch = (request, options) =>
    fromNetwork(request, options).catch(async (error: unknown) => {
      const stored = await globalThis.caches?.match(request, { ignoreSearch: true });
      return stored ?? Promise.reject(error);
    });
}
