import { expect, type Page } from '@playwright/test';
import sharp from 'sharp';

export const TABLET = { width: 1024, height: 768 };
export const PHONE = { width: 390, height: 780 };

/** Saves the screen as it is, to docs/images. */
export async function capture(page: Page, name: string): Promise<void> {
  await sharp(await page.screenshot({ animations: 'disabled' }))
    .webp({ quality: 82 })
    .toFile(`docs/images/${name}.webp`);
}

/** Saves a screen of the app, once nothing is loading and no toast covers it. */
export async function save(page: Page, name: string): Promise<void> {
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  await page.evaluate(() => {
    const closers = '[aria-live=polite] > [role] > button:last-child';
    for (const close of document.querySelectorAll<HTMLElement>(closers)) close.click();
  });
  await page.mouse.move(0, 0);
  // Stored photos are read after the screen is drawn, and nothing on the page says when all have come.
  await page.waitForTimeout(600);
  await capture(page, name);
}

/** The header may be behind a dialog or the station's display, where no real tap reaches it. */
async function switchTo(page: Page, language: 'Türkçe' | 'English'): Promise<void> {
  const header = page.getByRole('banner', { includeHidden: true });
  await header.getByRole('button', { name: language, includeHidden: true }).dispatchEvent('click');
}

/** Saves the screen in English, and in Turkish to docs/images/tr. */
export async function saveInBothLanguages(page: Page, name: string): Promise<void> {
  await save(page, name);
  await switchTo(page, 'Türkçe');
  await save(page, `tr/${name}`);
  await switchTo(page, 'English');
}
