import { expect, type Locator, type Page } from '@playwright/test';
import { walkTo } from './routes';

type Files = Parameters<Locator['setInputFiles']>[0];

/** Creates a pattern and leaves the page on its camera. */
export async function createPattern(page: Page, code: string): Promise<void> {
  await walkTo(page, 'admin/patterns');
  await page.getByRole('button', { name: 'New pattern' }).click();
  await page.getByLabel('Code').fill(code);
  await page.getByRole('button', { name: 'Create' }).click();
  await expect(page.getByRole('button', { name: 'Done' })).toBeVisible();
}

export async function pickFiles(page: Page, button: string | RegExp, files: Files): Promise<void> {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: button }).first().click();
  await (await chooser).setFiles(files);
}

/** Teaches a new pattern as an admin does, and leaves the page on it. Every photo must be accepted. */
export async function teachPattern(page: Page, code: string, files: Files): Promise<void> {
  const count = [files].flat().length;
  await createPattern(page, code);
  await pickFiles(page, 'Gallery', files);
  await expect(page.getByText(new RegExp(`^${count} photos? added$`))).toBeVisible({ timeout: 90_000 });
  await page.getByRole('button', { name: 'Done' }).click();
}
