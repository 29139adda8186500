import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { devices } from '@playwright/test';
import { demoPhoto } from './support/demo';
import { expect, test } from './support/fixtures';
import { testOnHost } from './support/host';
import { cachedAddresses, clearHttpCache, waitUntilReadyOffline } from './support/ready-offline';
import { walkTo } from './support/routes';
import { expectAnswer, film, sample, WITH_CAMERA } from './support/scanning';
import { teachPattern } from './support/teach';

const photosOf = (code) => [1, 2, 3].map((number) => demoPhoto(`${code}/${number}.jpg`));

test.use({ ...WITH_CAMERA, hasThreads: true });

testOnHost(
  'after a broken first download, the app teaches, scans and takes shared photos offline',
  async ({ page, context, host }) => {
    await test.step('is not ready without the model, and resumes', async () => {
      host.breaking = /\.onnx$/;
      await page.goto('install');
      await expect(page.getByText('The offline download stopped')).toBeVisible({ timeout: 90_000 });
      await expect(page.getByText('Ready offline')).toBeHidden();
      host.breaking = undefined;
      await page.getByRole('button', { name: 'Try again' }).click();
      await expect(page.getByText('Ready offline')).toBeVisible({ timeout: 90_000 });
    });

    await test.step('needs at most 8 MB, and fetches the demo and the decoders afterwards', async () => {
      await expect
        .poll(async () => (await cachedAddresses(page)).join())
        .toMatch(/^(?=.*stranger\.jpg)(?=.*libheif)(?=.*UTIF)/);
      const paths = (await cachedAddresses(page)).map((address) => new URL(address).pathname);
      const sizes = paths
        .filter((path) => !/^\/(demo\/|assets\/(libheif|UTIF))/.test(path))
        .map((path) => gzipSync(readFileSync(join('dist', path))).length);
      expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(8e6);
      expect(paths.join()).not.toContain('jspi');
    });

    await test.step('restores a file that the browser has dropped', async () => {
      const model = (await cachedAddresses(page)).find((address) => address.includes('.onnx'));
      await page.evaluate(async (address) => {
        for (const name of await caches.keys()) await (await caches.open(name)).delete(address);
      }, model);
      await waitUntilReadyOffline(page, host.url);
      expect(await cachedAddresses(page)).toContain(model);
    });

    await test.step('teaches three patterns, goes offline and scans with the camera', async () => {
      await teachPattern(page, 'A-1', photosOf('DEMO-01'));
      await teachPattern(page, 'B-2', photosOf('DEMO-05'));
      await host.close();
      await clearHttpCache(page);
      await context.setOffline(true);
      await page.reload();
      await teachPattern(page, 'C-3', photosOf('DEMO-07'));
      await page.reload();
      await expect(page.getByRole('heading', { name: 'C-3' })).toBeVisible();
      await film({ photo: sample('DEMO-05'), seconds: 1 });
      await page.goto('./');
      await expectAnswer(page, 'Match: B-2');
    });

    await test.step('opens its first HEIC and TIFF offline', async () => {
      await teachPattern(page, 'D-4', 'src/api/fixtures/p3-grid.heic');
      await teachPattern(page, 'E-5', 'src/api/fixtures/palette.tif');
    });

    await test.step('matches photos from another app, once', async () => {
      await page.evaluate(async () => {
        const { action, method, enctype, params } = (await (await fetch('manifest.webmanifest')).json())
          .share_target;
        document.body.innerHTML = `<form action="${action}" method="${method}" enctype="${enctype}">
        <input type="file" multiple name="${params.files[0].name}" aria-label="Photo"><button>Share</button></form>`;
      });
      await page.getByLabel('Photo').setInputFiles([
        { name: 'şık deri.jpg', mimeType: 'image/jpeg', buffer: readFileSync(sample('DEMO-07')) },
        { name: 'second.jpg', mimeType: 'image/jpeg', buffer: readFileSync(sample('DEMO-01')) },
      ]);
      await page.getByRole('button', { name: 'Share' }).click();
      await expect(page.getByRole('row', { name: 'şık deri.jpg' })).toContainText('C-3', { timeout: 60_000 });
      await expect(page.getByRole('row', { name: 'second.jpg' })).toContainText('A-1');
      expect((await cachedAddresses(page)).join()).not.toContain('/shared/');
    });
  },
);

test.describe('on an iPad', () => {
  test.use({ userAgent: devices['Desktop Safari'].userAgent, hasTouch: true });
  const hint = (page) => page.getByText('Install before you add patterns');

  test('asks to be installed before the first pattern', async ({ page }) => {
    await page.goto('match');
    await expect(page.getByRole('button', { name: 'Try the demo' })).toBeVisible();
    await expect(hint(page)).toBeHidden();
    await page.getByRole('button', { name: 'Teach the first pattern' }).click();
    await page.getByRole('link', { name: 'Show me how' }).click();
    await expect(page.getByText('Add to Home Screen')).toBeVisible();
    await teachPattern(page, 'A-1', photosOf('DEMO-01').slice(0, 1));
    await walkTo(page, 'admin/packs');
    await expect(page.getByRole('button', { name: 'Open a file' })).toBeVisible();
    await expect(hint(page)).toBeHidden();
  });

  test('asks before an import too, and remembers a no', async ({ page }) => {
    for (const route of ['admin/import', 'admin/packs']) {
      await page.goto(route);
      await expect(hint(page)).toBeVisible();
    }
    await page.getByRole('button', { name: 'Not now' }).click();
    await page.reload();
    await expect(page.getByRole('button', { name: 'Open a file' })).toBeVisible();
    await expect(hint(page)).toBeHidden();
  });
});

test("is installable, and opens the browser's prompt from its own button", async ({ page, context }) => {
  await page.goto('admin/patterns');
  await page.getByRole('button', { name: 'New pattern' }).click();
  const { installabilityErrors } = await (
    await context.newCDPSession(page)
  ).send('Page.getInstallabilityErrors');
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);

  // A headless browser makes no offer of its own.
  await page.evaluate(() => {
    const prompt = async () => (document.title = 'prompted');
    dispatchEvent(Object.assign(new Event('beforeinstallprompt'), { prompt }));
  });
  await page.getByRole('button', { name: 'Install Grainmatch' }).click();
  await expect(page).toHaveTitle('prompted');
});
