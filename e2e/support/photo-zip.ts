import { readFileSync } from 'node:fs';
import { expect, type Page } from '@playwright/test';
import sharp from 'sharp';
import { writeZip } from '../../src/pack/import/testing/zip-writer';
import { demoPhoto } from './demo';
import { walkTo } from './routes';
import { pickFiles } from './teach';

/** The bytes of one of the three references of a demo grain, or of its fresh sample. */
export function grain(number: number, photo: 1 | 2 | 3 | 'sample'): Buffer {
  const code = `DEMO-${String(number).padStart(2, '0')}`;
  return readFileSync(demoPhoto(photo === 'sample' ? `samples/${code}.jpg` : `${code}/${photo}.jpg`));
}

export function blankPhoto(): Promise<Buffer> {
  return sharp({ create: { width: 480, height: 480, channels: 3, background: '#a08060' } })
    .jpeg()
    .toBuffer();
}

/** The same picture in other bytes. */
export function savedAgain(photo: Buffer): Promise<Buffer> {
  return sharp(photo).png().toBuffer();
}

export function asFile(name: string, buffer: Buffer) {
  return { name, buffer, mimeType: 'application/octet-stream' };
}

/** Fills the library from `{'CODE/photo.jpg': bytes}` through the import screen. */
export async function importPhotos(page: Page, files: Record<string, Buffer>): Promise<void> {
  await walkTo(page, 'admin/import');
  await pickFiles(page, 'Choose a ZIP', asFile('photos.zip', writeZip(files)));
  await page.getByRole('button', { name: /^Import \d+ photos?$/ }).click();
  await expect(page.getByText('The import is finished')).toBeVisible({ timeout: 120_000 });
}
