import { expect, type Page } from '@playwright/test';
import { chromiumLaunchOptions } from './chromium';
import { demoPhoto } from './demo';
import { fakeCameraFlags, writeVideo, type Scene } from './video';

const VIDEO = `.cache/camera-${process.env.TEST_PARALLEL_INDEX}.y4m`;

/** For `test.use`: a camera that plays whatever was last given to `film`. */
export const WITH_CAMERA = { launchOptions: chromiumLaunchOptions(fakeCameraFlags(VIDEO)) };

/** Takes effect when the camera next opens. */
export function film(...scenes: Scene[]): Promise<void> {
  return writeVideo(VIDEO, scenes);
}

/** Fills the open order form with the keys that a barcode reader would send. */
export async function startOrder(page: Page, { number, code, quantity = '' }): Promise<void> {
  await expect(page.getByLabel('Order number')).toBeFocused();
  await page.getByLabel('Quantity').fill(String(quantity));
  // Without the tap, the quantity would pass for the start of the reader's code.
  await page.getByLabel('Order number').click();
  await page.getByLabel('Order number').pressSequentially(`${number}\n${code}\n`);
  await expect(page.getByRole('button', { name: 'Start the order' })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toBeHidden();
}

/** Approves the piece that is offered as the order's first, in the hand, for a file or at a station. */
export async function approvePiece(page: Page, words = 'Approve'): Promise<void> {
  const button = page.getByRole('button', { name: words, exact: true });
  await button.click();
  await expect(button).toBeHidden();
}

/** A photo that the demo was not taught: `DEMO-01` or `stranger`. */
export function sample(name: string): string {
  return demoPhoto(`samples/${name}.jpg`);
}

export async function expectAnswer(page: Page, words: string | RegExp): Promise<void> {
  await expect(page.getByRole('status', { name: 'Latest answer' })).toContainText(words, { timeout: 60_000 });
}

/** The stored log, oldest first. It is read in place, because leaving the screen would end the scanning. */
export function readLog(page: Page) {
  return page.evaluate(async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open('grainmatch'));
    const tables = database.transaction(['scans', 'scanPhotos']);
    const [scans, photoIds] = await Promise.all([
      done(tables.objectStore('scans').getAll()),
      done(tables.objectStore('scanPhotos').getAllKeys()),
    ]);
    database.close();
    return scans
      .sort((a, b) => a.at - b.at)
      .map(({ id, mode, verdict, candidates, alarm }) => ({
        mode,
        answer: verdict === 'match' ? candidates[0].code : verdict,
        alarm,
        hasPhoto: photoIds.includes(id),
      }));
  });
}
