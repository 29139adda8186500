import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import sharp from 'sharp';
import { FLAGS, writeZip } from '../src/pack/import/testing/zip-writer';
import { shadeCard } from '../src/vision/testing/shade-card';
import { expect, test } from './support/fixtures';
import { asFile, blankPhoto, grain, importPhotos } from './support/photo-zip';
import { walkTo } from './support/routes';
import { confirmSheet } from './support/sheets';
import { pickFiles } from './support/teach';

test.use({ installs: false });

const button = (page, name) => page.getByRole('button', { name, exact: true });
const figure = (page, label) =>
  page
    .locator('dl')
    .filter({ has: page.getByText(label, { exact: true }) })
    .locator('dd');
const tiles = (page) => page.getByRole('list', { name: 'Patterns' }).getByRole('link');

/** Counts the photos that the page sends off to be embedded, and holds back the one numbered `holdAt`. */
function watchEmbedding(page) {
  return page.addInitScript(() => {
    const send = Worker.prototype.postMessage;
    globalThis.embedding = { count: 0, holdAt: 0, release: null };
    Worker.prototype.postMessage = function (...values) {
      const { embedding } = globalThis;
      const isPhoto = values[0]?.path?.[0] === 'prepareReference';
      if (isPhoto && ++embedding.count === embedding.holdAt)
        embedding.release = () => send.apply(this, values);
      else send.apply(this, values);
    };
  });
}

const embedded = (page) => page.evaluate(() => globalThis.embedding.count);

test('a Windows ZIP is previewed, imported and accounted for', async ({ page }) => {
  await watchEmbedding(page);
  const thumbnail = await sharp(grain(5, 1)).resize(200, 200).png().toBuffer();
  const files = {
    'Deriler\\Ş-İ01\\ön.jpg': grain(1, 1),
    'Deriler\\Ş-İ01\\arka.JPG': grain(1, 2),
    'Deriler\\Ş-İ01\\Thumbs.db': 'junk',
    'Deriler\\Ş-İ01\\eski\\1.jpg': grain(4, 1),
    'Deriler\\007\\1.jpg': grain(3, 1),
    'Deriler\\007\\_thumbnail.png': thumbnail,
    'Deriler\\007\\yarım.jpg': grain(3, 2).subarray(0, 5000),
    'Deriler\\007\\duvar.jpg': await blankPhoto(),
    'Deriler\\BOŞ\\=1+1.jpg': '',
    'Deriler\\liste.xlsx': 'junk',
    'Deriler\\katalog.pdf': 'junk',
  };
  const zip = asFile('deriler.zip', writeZip(files, { encoding: 'cp857' }));
  await page.goto('admin/import');

  await test.step('a ZIP that cannot be used says why', async () => {
    await pickFiles(page, 'Choose a ZIP', asFile('half.zip', zip.buffer.subarray(0, 20_000)));
    await expect(page.getByRole('alert')).toContainText('half.zip is cut off');
    await pickFiles(page, 'Choose a ZIP', asFile('locked.zip', writeZip(files, { flags: FLAGS.encrypted })));
    await expect(page.getByRole('alert')).toContainText('protected by a password');
  });

  await test.step('the first run adds the good photos and lists the rest', async () => {
    await pickFiles(page, 'Choose a ZIP', zip);
    await expect(page.getByRole('list', { name: 'Patterns' }).getByRole('listitem')).toHaveText([
      /007/,
      /BOŞ/,
      /Ş-İ01/,
    ]);
    await expect(page.getByText('liste.xlsx is a sheet')).toBeVisible();
    await button(page, 'Import 6 photos').click();
    await expect(page.getByText('The import is finished')).toBeVisible({ timeout: 60_000 });
    await expect(figure(page, 'New patterns')).toHaveText('2');
    await expect(figure(page, 'Photos added')).toHaveText('3');
    const skipped = page.getByRole('region', { name: 'Skipped' });
    for (const words of [
      'yarım.jpg is cut off',
      '=1+1.jpg is empty',
      'No grain in sight',
      'Ş-İ01/eski/1.jpg',
      'System files (1)',
      'Not photos (2)',
    ])
      await expect(skipped).toContainText(words);
    const download = page.waitForEvent('download');
    await button(page, 'Save this list').click();
    expect(readFileSync(await (await download).path(), 'utf8')).toContain("'=1+1.jpg is empty");
    await button(page, 'Add the poor photos anyway').click();
    await expect(figure(page, 'Photos added')).toHaveText('4');
  });

  await test.step('a second run adds nothing, and tries only the broken files again', async () => {
    const before = await embedded(page);
    await button(page, 'Choose another').click();
    await pickFiles(page, 'Choose a ZIP', zip);
    await button(page, 'Import 6 photos').click();
    await expect(page.getByText('Nothing was added.')).toBeVisible();
    await expect(page.getByText('Already in the library (4)')).toBeVisible();
    expect((await embedded(page)) - before).toBe(2);
  });

  await page.getByRole('link', { name: 'See the patterns' }).click();
  await expect(tiles(page)).toHaveText([/007\s*2 photos/, /Ş-İ01\s*2 photos/]);
  await test.step('the thumbnail is none of the references', async () => {
    await tiles(page).first().click();
    await expect(button(page, 'Photo 1')).toBeVisible();
    await expect(page.getByText('Thumbnail', { exact: true })).toHaveCount(0);
  });
});

test('a folder import resumes after a cancel and after a reload', async ({ page }, testInfo) => {
  await watchEmbedding(page);
  const folder = testInfo.outputPath('Leathers');
  for (const number of [1, 2, 3]) {
    for (const photo of [1, 2]) {
      const path = join(folder, `XY-${number}`, `${photo}.jpg`);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, grain(number, photo));
    }
  }
  const start = async (holdAt) => {
    await page.evaluate((count) => (globalThis.embedding.holdAt = count), holdAt);
    await pickFiles(page, 'Choose a folder', folder);
    await button(page, 'Import 6 photos').click();
  };
  await page.goto('admin/import');

  await start(3);
  await expect(page.getByRole('progressbar', { name: 'Importing XY-2' })).toHaveAttribute(
    'aria-valuenow',
    '2',
    { timeout: 60_000 },
  );
  await page.waitForFunction(() => globalThis.embedding.release);
  await button(page, 'Cancel').click();
  await page.evaluate(() => {
    globalThis.embedding.release();
    globalThis.embedding.holdAt = 6;
  });
  await expect(page.getByText('The import has stopped')).toBeVisible();
  await expect(figure(page, 'Photos added')).toHaveText('2');

  await button(page, 'Resume').click();
  await page.getByRole('link', { name: 'Back' }).click();
  await expect(tiles(page)).toHaveCount(2);
  await expect(page.getByRole('progressbar', { name: 'Importing Leathers' })).toHaveAttribute(
    'aria-valuenow',
    '4',
  );
  await page.getByRole('link', { name: 'Show', exact: true }).click();
  await expect.poll(() => embedded(page)).toBe(6);

  await page.reload();
  await expect(page.getByText('It stopped at 4 of 6 photos')).toBeVisible();
  await start(0);
  await expect(page.getByText('The import is finished')).toBeVisible({ timeout: 60_000 });
  await expect(figure(page, 'Photos added')).toHaveText('2');
  expect(await embedded(page)).toBe(2);
  await button(page, 'Choose another').click();
  await expect(button(page, 'Choose a folder')).toBeVisible();
  await expect(page.getByText('was not finished')).toHaveCount(0);
});

test('an import knows what the library has, and leaves out what is no pattern', async ({ page }) => {
  const first = {
    'VERONA/1.jpg': grain(1, 1),
    'VERONA/2.jpg': grain(1, 2),
    'VERONA/stray.jpg': grain(5, 3),
    'ROMA/1.jpg': grain(5, 1),
    'ROMA/2.jpg': grain(5, 2),
  };
  await page.goto('admin/import');
  await importPhotos(page, first);
  await button(page, 'Choose another').click();
  await walkTo(page, 'admin/patterns');
  await tiles(page).filter({ hasText: 'VERONA' }).click();
  await button(page, 'Edit').click();
  await page.getByLabel('Code', { exact: true }).fill('VR-1');
  await button(page, 'Save').click();
  await expect(page.getByRole('heading', { name: 'VR-1' })).toBeVisible();

  await walkTo(page, 'admin/import');
  const second = {
    ...first,
    'VERONA/3.jpg': grain(1, 3),
    'ROMA-MUHASEBE/1.jpg': grain(5, 1),
    'CARD/1.jpg': await shadeCard({ columns: 3, rows: 3 }),
    'LINEA/1.jpg': grain(7, 1),
    'yedek/1.jpg': grain(8, 1),
  };
  await pickFiles(page, 'Choose a ZIP', asFile('again.zip', writeZip(second)));
  await page.getByRole('switch', { name: /LINEA/ }).uncheck();
  await expect(page.getByRole('list', { name: 'Patterns' }).getByRole('listitem')).toHaveText([
    /CARD.*New/,
    /LINEA.*Left out/,
    /ROMA.*Already in the library/,
    /ROMA-MUHASEBE.*The same photos as ROMA/,
    /VERONA.*Goes to VR-1 · 1 of 4 photos to add/,
  ]);
  await button(page, 'Import 8 photos').click();
  await page.getByRole('link', { name: 'Back' }).click();
  await expect(page.getByText('1 photo added, 8 files skipped.')).toBeVisible({ timeout: 60_000 });
  await expect(tiles(page)).toHaveText([/ROMA\s*2 photos/, /VR-1\s*4 photos/]);
  await page.getByRole('link', { name: 'Show', exact: true }).click();
  await expect(page.getByRole('region', { name: 'Skipped' })).toContainText('It holds several swatches');
  // The first run added it, and this one still asks about it.
  await expect(page.getByRole('region', { name: 'Perhaps under the wrong code' })).toContainText(
    'VERONA/stray.jpg',
  );
});

test('a sheet among the photos is imported first, and its colours get their swatches', async ({ page }) => {
  const files = {
    'Deri/liste.csv': 'Code,Colour code,Colour name\nAB-1,02,Sand\nAB-1,014,Night\n',
    'Deri/AB-1/02/1.jpg': grain(1, 1),
    'Deri/AB-1/Night/1.jpg': grain(1, 2),
  };
  await page.goto('admin/import');
  await pickFiles(page, 'Choose a ZIP', asFile('deri.zip', writeZip(files)));
  await button(page, 'Import the sheet').click();
  await confirmSheet(page);
  await page.goBack();
  await expect(page.getByRole('list', { name: 'Patterns' }).getByRole('listitem')).toHaveText([
    /AB-1\s*2 photos · 2 colours/,
  ]);
  await button(page, 'Import 2 photos').click();
  await expect(page.getByText('2 colours got a swatch.')).toBeVisible({ timeout: 60_000 });
});

test('the preview says where it found the codes, and takes another level, the names or another encoding', async ({
  page,
}) => {
  const codes = page.getByRole('list', { name: 'Patterns' }).locator('strong');
  const source = page.getByLabel('Codes come from');
  const choose = (files, options) =>
    pickFiles(page, 'Choose a ZIP', asFile('a.zip', writeZip(files, options)));
  await page.goto('admin/import');

  await choose({ 'flat/AB-1_1.jpg': '1', 'flat/AB-1 (2).jpg': '2', 'flat/AB-2.jpg': '3' });
  await expect(codes).toHaveText(['AB-1', 'AB-2']);
  await expect(source.locator(':checked')).toHaveText('File names: AB-1, AB-2');
  await expect(page.getByText('Are these your codes')).toHaveCount(0);
  await button(page, 'Choose another').click();

  await choose({ '荔枝纹/黑色/1.jpg': grain(1, 1), '荔枝纹/棕色/1.jpg': grain(1, 2) }, { encoding: 'gbk' });
  await expect(page.getByText('Are these your codes: 棕色, 黑色?')).toBeVisible();
  await source.selectOption({ label: 'Folders: 荔枝纹' });
  await expect(page.getByText('Are these your codes')).toHaveCount(0);
  const encoding = page.getByLabel('Letters in the names');
  await expect(encoding).toHaveValue('gbk');
  await encoding.selectOption('cp437');
  await expect(codes).toHaveText(['└≤╓ª╬╞']);
  await encoding.selectOption('gbk');
  await button(page, 'Import 2 photos').click();
  await page.getByRole('link', { name: 'See the patterns' }).click({ timeout: 60_000 });
  await expect(tiles(page)).toHaveText([/荔枝纹\s*2 photos/]);
});
