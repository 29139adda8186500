import { expect, type Locator, type Page } from '@playwright/test';
import { textsOf } from '../../src/sheets/grid';
import { readSheetFile } from '../../src/sheets/read';
import { saveWith } from './packs';
import { walkTo } from './routes';
import { pickFiles } from './teach';

/** Chooses a sheet, and gives the card that shows what will change. */
export async function previewSheet(page: Page, name: string, content: string | Buffer): Promise<Locator> {
  if (!page.url().endsWith('/admin/sheets')) await walkTo(page, 'admin/sheets');
  await pickFiles(page, /^Choose (a|another) sheet$/, {
    name,
    mimeType: 'text/csv',
    buffer: Buffer.from(content),
  });
  return page.getByRole('region', { name: 'What will change' });
}

export async function confirmSheet(page: Page): Promise<void> {
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await expect(page.getByRole('heading', { name: 'is imported' })).toBeVisible();
}

export async function importSheet(page: Page, name: string, content: string | Buffer): Promise<void> {
  await previewSheet(page, name, content);
  await confirmSheet(page);
}

/** Saves the results on the dashboard, and gives each row's cells by their headings. */
export async function savedResults(page: Page, format = 'XLSX'): Promise<Record<string, string>[]> {
  await walkTo(page, 'admin');
  await page.getByRole('button', { name: 'Save results' }).click();
  const { name, buffer } = await saveWith(page, `Save as ${format}`);
  const [headings, ...rows] = (await readSheetFile(new File([buffer], name))).grids[0].rows.map(textsOf);
  return rows.map((row) => Object.fromEntries(headings.map((heading, at) => [heading, row[at] ?? ''])));
}
