import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test, type Page } from '@playwright/test';

const DECIDES_WHAT_IS_STORED = [
  'src/store',
  'src/pack',
  'src/vision',
  'src/browser',
  'src/features/demo',
  'public/demo',
];

/** A file of the demo: `DEMO-01/1.jpg`, `samples/DEMO-01.jpg`, `samples/stranger.jpg`. */
export function demoPhoto(path: string): string {
  return join('public/demo', path);
}

/** Adds the demo as a user does. Not on the scan screen, whose first sample would be in the log. */
async function teachDemo(page: Page): Promise<void> {
  await page.goto('admin/patterns');
  await page.getByRole('button', { name: 'Try the demo' }).click();
  await expect(page.getByRole('link', { name: 'DEMO-12' })).toContainText('3 photos', { timeout: 150_000 });
}

const claimOn = (saved: string) => join(test.info().project.outputDir, `${basename(saved)}.claim`);

/** True for one worker, until it gives the claim back. Each run starts with an empty output folder. */
function claim(saved: string): boolean {
  mkdirSync(test.info().project.outputDir, { recursive: true });
  try {
    mkdirSync(claimOn(saved));
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    return false;
  }
}

async function saveDemo(page: Page, saved: string): Promise<void> {
  try {
    // Without a camera, or what it showed would be in the log of every later test.
    const blind = await page.context().newPage();
    await blind.addInitScript(() => (navigator.mediaDevices.getUserMedia = () => new Promise(() => {})));
    await teachDemo(blind);
    // Another worker must not find half of it.
    await page.context().storageState({ path: `${saved}.part`, indexedDB: true });
    renameSync(`${saved}.part`, saved);
    await blind.close();
  } finally {
    rmdirSync(claimOn(saved));
  }
}

/**
 * Leaves a fresh page on `route` with the demo library. The demo is taught once; after that
 * the database that this left is restored, until the model or the code that stores it changes.
 */
export async function openWithDemo(page: Page, route = 'match'): Promise<void> {
  const saved = join('.cache', `demo-${fingerprint()}.json`);
  while (!existsSync(saved)) await (claim(saved) ? saveDemo(page, saved) : setTimeout(200));
  await page.context().setStorageState(saved);
  await page.goto(route);
}

function fingerprint(): string {
  const hash = createHash('sha256').update(readFileSync('models/manifest.json'));
  hash.update(process.env.GRAINMATCH_TEST_PORT ?? '');
  for (const folder of DECIDES_WHAT_IS_STORED)
    for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true }))
      if (entry.isFile() && !entry.name.endsWith('.test.ts'))
        hash.update(readFileSync(join(entry.parentPath, entry.name)));
  return hash.digest('hex').slice(0, 16);
}
