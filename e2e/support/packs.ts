import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { expect, type Locator, type Page } from '@playwright/test';
import sharp from 'sharp';
import { buildPack, type PackPhoto } from '../../src/pack/build';
import { modelIdOf, parseManifest } from '../../src/vision/embedding/manifest';
import { demoPhoto } from './demo';
import { walkTo } from './routes';
import { pickFiles } from './teach';

const PHOTO_BYTES = 130_000;
const SIZES = 6;

type Files = Parameters<typeof pickFiles>[2];

/** Chooses a file on the sharing screen, and gives the dialog that shows what will change. */
export async function previewPack(page: Page, file: Files): Promise<Locator> {
  if (!page.url().endsWith('/admin/packs')) await walkTo(page, 'admin/packs');
  await pickFiles(page, 'Open a file', file);
  return page.getByRole('dialog', { name: 'What will change' });
}

export async function confirmImport(dialog: Locator, button = 'Import'): Promise<void> {
  await dialog.getByRole('button', { name: button, exact: true }).click();
  await expect(dialog).toBeHidden();
  await dialog.page().getByRole('button', { name: 'Open a file' }).waitFor();
}

export async function importPack(page: Page, file: Files): Promise<void> {
  await confirmImport(await previewPack(page, file));
}

/** Taps a button that saves a file, and gives that file ready to be chosen elsewhere. */
export async function saveWith(page: Page, button: string) {
  const saving = page.waitForEvent('download');
  await page.getByRole('button', { name: button }).click();
  const download = await saving;
  return {
    name: download.suggestedFilename(),
    mimeType: 'application/json',
    buffer: readFileSync(await download.path()),
  };
}

/** Unfolds the rarer choices of the sharing screen. */
export async function openAdvanced(page: Page): Promise<void> {
  if (!page.url().endsWith('/admin/packs')) await walkTo(page, 'admin/packs');
  const heading = page.locator('summary', { hasText: 'Advanced' });
  if (!(await heading.evaluate((summary) => summary.matches('[open] > *')))) await heading.click();
}

export async function exportLibrary(page: Page, kind = 'Full pack') {
  await openAdvanced(page);
  await page.getByLabel('Kind of file').selectOption({ label: kind });
  return saveWith(page, 'Export the library');
}

/** Compares the catalogue, read in a tab of its own, with lines such as `XY-001 3 photos`. */
export async function expectLibrary(page: Page, lines: string[]): Promise<void> {
  const tab = await page.context().newPage();
  await tab.goto(new URL('/catalogue', page.url()).href);
  const tiles = tab.getByRole('main').getByRole('listitem');
  await expect(tiles).toHaveText(lines.map((line) => new RegExp(line.replace(' ', '.*'))));
  await tab.close();
}

/**
 * Writes a full pack for the built-in model, with made-up vectors. Its photos have the size of real ones,
 * and random bytes after the picture keep the database from compressing them.
 */
export async function writeMadeUpPack(path: string, codes: string[], photosEach = 1): Promise<void> {
  const manifest = parseManifest(JSON.parse(readFileSync('models/manifest.json', 'utf8')));
  const model = { id: modelIdOf(manifest), name: manifest.name, dimensions: manifest.output.dimensions };
  const { dimensions } = model;
  const thumbnail = Uint8Array.from(await sharp(demoPhoto('DEMO-01/1.jpg')).resize(160).jpeg().toBuffer());

  function* photos(): Generator<PackPhoto> {
    for (const code of codes) {
      for (let number = 0; number < photosEach; number++) {
        const signs = randomBytes(dimensions * SIZES);
        const vectors = Float32Array.from(signs, (byte) => (byte % 2 ? 1 : -1) / Math.sqrt(dimensions));
        const embedding = { modelId: model.id, dimensions, vectors, colour: [40, 10, 20] as const };
        const photo = new Uint8Array(Buffer.concat([thumbnail, randomBytes(PHOTO_BYTES - thumbnail.length)]));
        const hash = Buffer.from(`${code}/${number}`).toString('hex').padStart(64, '0');
        yield { code, reference: { hash, photo, thumbnail, embedding } };
      }
    }
  }
  await writeFile(path, buildPack(photos(), { model }));
}
