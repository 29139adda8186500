import { chromium, test, type Page } from '@playwright/test';
import { chromiumLaunchOptions } from './chromium';
import { makeFrugal } from './fixtures';
import { walkTo } from './routes';

/** A browser profile of its own. Only the picker is replaced: it gives a real folder of the origin's file system. */
export async function openProfile(name: string): Promise<Page> {
  const { baseURL, locale, viewport, reducedMotion } = test.info().project.use;
  const context = await chromium.launchPersistentContext(test.info().outputPath(name), {
    ...chromiumLaunchOptions(),
    baseURL,
    locale,
    viewport,
    reducedMotion,
  });
  await makeFrugal(context);
  await context.addInitScript(() => {
    window.showDirectoryPicker = async () =>
      (await navigator.storage.getDirectory()).getDirectoryHandle('Shared', { create: true });
  });
  return context.pages()[0];
}

export async function chooseFolder(page: Page, role: 'the office' | 'a tablet'): Promise<void> {
  await walkTo(page, 'admin/packs');
  await page.getByRole('button', { name: `Choose it as ${role}` }).click();
  await page.getByRole('button', { name: 'Stop using it' }).waitFor();
}

/** Brings the app back into view, which spares the test the pause before its next visit to the folder. */
export function returnTo(page: Page): Promise<boolean> {
  return page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
}

/** The text of each JSON file in the device's folder, by path, between two of the app's visits. */
export function readFolder(page: Page): Promise<Record<string, string>> {
  return page.evaluate(() =>
    navigator.locks.request('grainmatch-folder', async () => {
      const files = {};
      const read = async (folder, path) => {
        for await (const [name, entry] of folder.entries()) {
          if (entry.kind === 'directory') await read(entry, `${path}${name}/`);
          else if (name.endsWith('.json')) files[path + name] = await (await entry.getFile()).text();
        }
      };
      await read(await window.showDirectoryPicker(), '');
      return files;
    }),
  );
}

/** Plays the file sync. */
export function copyInto(page: Page, files: Record<string, string>): Promise<void> {
  return page.evaluate(async (entries) => {
    for (const [path, text] of entries) {
      const names = path.split('/');
      let folder = await window.showDirectoryPicker();
      while (names.length > 1) folder = await folder.getDirectoryHandle(names.shift(), { create: true });
      const writer = await (await folder.getFileHandle(names[0], { create: true })).createWritable();
      await writer.write(text);
      await writer.close();
    }
  }, Object.entries(files));
}
