import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { loneRuntime } from '../../scripts/vite/lone-runtime';
import { startServer } from '../../src/server/server';
import { test as base } from './fixtures';

/** A bare page with the engine and the store in `window.lab`, for values that no screen shows. */
export const test = base.extend({
  hasThreads: true,
  labUrl: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const outDir = await mkdtemp(join(tmpdir(), 'grainmatch-lab-'));
      await build({
        configFile: false,
        root: 'e2e/support/lab',
        logLevel: 'error',
        worker: { format: 'es', plugins: () => [loneRuntime()] },
        build: { outDir, minify: false, reportCompressedSize: false },
      });
      const server = await startServer({ appFolder: outDir, port: 0 });
      await use(server.url);
      await server.close();
      await rm(outDir, { recursive: true });
    },
    { scope: 'worker' },
  ],
  page: async ({ page, labUrl }, use) => {
    await page.goto(labUrl);
    await use(page);
  },
});

/** Hands the page paths, or `{ name: bytes }`, as `lab.files()`. */
export async function offerFiles(page, files) {
  const payloads = Array.isArray(files)
    ? files
    : Object.entries(files).map(([name, bytes]) => ({ name, mimeType: '', buffer: Buffer.from(bytes) }));
  await page.getByLabel('Files').setInputFiles(payloads);
}

/** Runs in the page, and makes it Chrome before 127. */
export function ignoreCopyFormat() {
  const { copyTo } = VideoFrame.prototype;
  VideoFrame.prototype.copyTo = function (data, { format: _ignored, ...options }) {
    return copyTo.call(this, data, options);
  };
}
