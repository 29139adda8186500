import { readdirSync } from 'node:fs';
import { demoPhoto } from './support/demo';
import { expect, test } from './support/fixtures';
import { startNginx } from './support/nginx';
import { needProgram } from './support/programs';
import { clearHttpCache, waitUntilReadyOffline } from './support/ready-offline';
import { teachPattern } from './support/teach';

const testOnNginx = test.extend({
  site: [{}, { option: true }],
  nginx: async ({ site }, use) => {
    const nginx = await startNginx(needProgram('nginx'), site);
    await use(nginx);
    await nginx.close();
  },
  baseURL: ({ nginx }, use) => use(nginx.url),
});

const SITES = [
  { path: '/', withHeaders: true },
  { path: '/', withHeaders: false },
  { path: '/grainmatch/', withHeaders: true },
  // A folder named like a route misleads the page's first guess at its root.
  { path: '/admin/grainmatch/', withHeaders: false },
];

for (const site of SITES) {
  testOnNginx.describe(`nginx at ${site.path}, ${site.withHeaders ? 'with' : 'without'} headers`, () => {
    testOnNginx.use({ site, hasThreads: true });

    testOnNginx('serves deep links on a first visit, and then offline', async ({ page, request, nginx }) => {
      const runtime = readdirSync('dist/assets').find((name) => name.endsWith('.wasm'));
      const { 'content-type': type, 'content-encoding': encoding } = (
        await request.head(`assets/${runtime}`)
      ).headers();
      expect([type, encoding]).toEqual(['application/wasm', 'gzip']);
      expect((await request.get('assets/missing.js')).status()).toBe(404);
      expect((await request.get('library.json')).status()).toBe(404);

      await page.goto(site.withHeaders ? 'admin/patterns' : 'no/such/page');
      await expect(
        page.getByRole('heading', { name: site.withHeaders ? 'Patterns' : 'No such page', level: 1 }),
      ).toBeVisible();
      expect(await page.evaluate(() => [document.baseURI, crossOriginIsolated])).toEqual([
        nginx.url,
        site.withHeaders,
      ]);

      await waitUntilReadyOffline(page, nginx.url);
      await nginx.close();
      await clearHttpCache(page);
      await page.goto('admin/patterns');
      await teachPattern(page, 'A-1', [demoPhoto('DEMO-01/1.jpg')]);
      await page.reload();
      await expect(page.getByRole('heading', { name: 'A-1' })).toBeVisible();
      expect(page.url()).toContain(`${nginx.url}admin/patterns/`);
      expect(await page.evaluate(() => crossOriginIsolated)).toBe(true);
    });
  });
}
