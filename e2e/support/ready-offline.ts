import { expect, type Page } from '@playwright/test';

export async function waitUntilReadyOffline(page: Page, root: string) {
  await page.goto(`${root}install`);
  await expect(page.getByRole('main').getByText('Ready offline', { exact: true })).toBeVisible({
    timeout: 90_000,
  });
}

/** So that only the service worker's cache can stand in for the host. */
export async function clearHttpCache(page: Page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Network.clearBrowserCache');
  await session.detach();
}

export function cachedAddresses(page: Page): Promise<string[]> {
  return page.evaluate(async () => {
    const keys = await Promise.all(
      (await caches.keys()).map(async (name) => (await caches.open(name)).keys()),
    );
    return keys.flat().map((request) => request.url);
  });
}
