import { join } from 'node:path';
import { chromium, type BrowserContext, type Page } from '@playwright/test';
import { untunedLaunchOptions } from '../e2e/support/chromium';
import { waitUntilReadyOffline } from '../e2e/support/ready-offline';
import { fakeCameraFlags, writeVideo, type Scene } from '../e2e/support/video';
import { WORK, type Host } from './site';

export const PROFILE = join(WORK, 'profile');

/** What the app asks of a camera. */
export const CAMERA = { width: 1280, height: 960 };

/** Gives the flags that make Chromium film these scenes. */
export async function camera(scenes: Scene[], framesPerSecond: number): Promise<string[]> {
  const path = join(WORK, 'camera.y4m');
  await writeVideo(path, scenes, { ...CAMERA, framesPerSecond });
  return fakeCameraFlags(path);
}

/** Starts Chromium afresh on a profile on disk, since a private window keeps its database in memory. */
export async function inBrowser<Result>(
  flags: string[],
  use: (context: BrowserContext) => Promise<Result>,
): Promise<Result> {
  const context = await chromium.launchPersistentContext(PROFILE, {
    ...untunedLaunchOptions(flags),
    locale: 'en-GB',
    viewport: { width: 390, height: 844 },
  });
  context.setDefaultTimeout(60_000);
  try {
    return await use(context);
  } finally {
    await context.close();
  }
}

export async function pretendCores(page: Page, cores: number): Promise<void> {
  await page.addInitScript(
    (value) => Object.defineProperty(navigator, 'hardwareConcurrency', { value }),
    cores,
  );
}

/** Works until the app has been opened on this host: its service worker then answers every address. */
export async function openBenchPage(context: BrowserContext, host: Host, cores?: number): Promise<Page> {
  const page = await context.newPage();
  if (cores) await pretendCores(page, cores);
  await page.goto(`${host.url}bench/index.html`);
  return page;
}

export async function installApp(context: BrowserContext, host: Host): Promise<Page> {
  const page = await context.newPage();
  await waitUntilReadyOffline(page, host.url);
  return page;
}
