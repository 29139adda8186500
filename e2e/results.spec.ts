import type { Page } from '@playwright/test';
import sharp from 'sharp';
import { dyed, DYES } from './support/dyed';
import { expect, test } from './support/fixtures';
import { asFile, grain, importPhotos } from './support/photo-zip';
import { walkTo } from './support/routes';
import { expectAnswer } from './support/scanning';
import { importSheet } from './support/sheets';
import { stage, useStagedCamera } from './support/stage';
import { pickFiles } from './support/teach';

test.use({ installs: false });

const SHEET = `Article,Colour code,Colour name,Shelf
Ağ 1,01,Navy,B-14
Ağ 1,02,Sand,B-14
Ağ 1,03,Wine,B-14
AB-3,02,Sand,C-2`;

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

test('a match leads to a label, which the camera and a barcode reader read back', async ({ page }) => {
  await useStagedCamera(page);
  await page.addInitScript(() => (window.print = () => (document.title = 'printed')));
  await importSheet(page, 'articles.csv', SHEET);
  await importPhotos(page, {
    'Ağ 1/01/a.jpg': await dyed(grain(1, 1), DYES.navy),
    'Ağ 1/02/a.jpg': await dyed(grain(1, 2), DYES.sand),
    'AB-3/02/a.jpg': await dyed(grain(5, 1), DYES.sand),
  });
  await walkTo(page, 'match');
  await pickFiles(page, 'Gallery', asFile('piece.jpg', await dyed(grain(1, 3), DYES.sand)));
  await expectAnswer(page, 'Match: Ağ 1');
  await expect(page.getByRole('region', { name: 'Result' })).toContainText(/Shelf\s*B-14/);
  const colours = page.getByRole('group', { name: 'Which colour is it?' }).getByRole('button');
  await expect(colours).toHaveText(['02 Sand', 'All colours']);
  await expect(colours.first()).toHaveAttribute('aria-pressed', 'false');
  await colours.first().click();

  await button(page, 'Print label').click();
  await expect(page).toHaveTitle('printed');
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('body')).toHaveText(/^Ağ 1\s*02 Sand$/, { useInnerText: true });
  const code = page.getByRole('img', { name: /^GM\// });
  const [printed, keys] = [await code.screenshot(), await code.getAttribute('aria-label')];
  await page.emulateMedia({ media: 'screen' });

  await page.keyboard.type(`${keys}\n`);
  await expect(page.getByRole('dialog')).toContainText(/Pattern on the order\s*Ağ 1/);
  await page.keyboard.press('Escape');

  await walkTo(page, 'catalogue');
  const stuckOn = sharp(grain(5, 2))
    .resize(400)
    .composite([{ input: await sharp(printed).resize(170).toBuffer() }]);
  await stage(page, { photo: await stuckOn.png().toBuffer() });
  await button(page, 'Read QR with the camera').click();
  await expect(page.getByRole('list', { name: 'Patterns' }).getByRole('link')).toHaveText([/Ağ 1/]);
});

test('a sample that is none of ours is compared in grey, with one zoom for both', async ({ page }) => {
  await importPhotos(page, {
    'AB-1/1.jpg': await dyed(grain(1, 1), DYES.navy),
    'AB-3/1.jpg': await dyed(grain(5, 1), DYES.wine),
  });
  await walkTo(page, 'match');
  await pickFiles(page, 'Gallery', asFile('sample.jpg', await dyed(grain(3, 1), DYES.sand)));
  await button(page, 'Compare the grain').click();
  const dialog = page.getByRole('dialog', { name: 'Compare' });
  await dialog.getByRole('radio', { name: 'AB-3' }).check();
  const pictures = ['Your scan', 'AB-3'].map((name) => dialog.getByRole('img', { name }));
  for (const picture of pictures) {
    // The mean of each channel.
    const means = async () =>
      (await sharp(await picture.screenshot()).stats()).channels.slice(0, 3).map(({ mean }) => mean);
    await expect.poll(async () => (await means()).every((mean) => Math.abs(mean - 124) < 12)).toBe(true);
  }
  const { width } = await pictures[0].boundingBox();
  await pictures[1].dblclick();
  await expect.poll(async () => (await pictures[0].boundingBox()).width).toBeCloseTo(3 * width, 0);
});
