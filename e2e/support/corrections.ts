import { expect, type Page } from '@playwright/test';
import { walkTo } from './routes';
import { expectAnswer, sample } from './scanning';
import { pickFiles } from './teach';

/** Scans one of the demo's samples from the gallery, and waits for an answer with these words. */
export async function scanSample(page: Page, name: string, answer: string | RegExp) {
  await walkTo(page, 'match');
  await pickFiles(page, 'Gallery', sample(name));
  await expectAnswer(page, answer);
}

/** Corrects the result on the screen. `choice` is a code, or "New pattern". */
export async function correctResult(page: Page, choice: string, note = '') {
  await page.getByRole('region', { name: 'Result' }).getByText('Details').click();
  await page.getByRole('button', { name: 'Correct this' }).click();
  const dialog = page.getByRole('dialog', { name: 'Which pattern is it?' });
  await dialog.getByRole('button', { name: choice }).click();
  await dialog.getByLabel('Note').fill(note);
  await dialog.getByRole('button', { name: 'Save correction' }).click();
  await expect(page.getByRole('button', { name: 'Correction waiting' })).toBeVisible();
}
