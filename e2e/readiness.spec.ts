import { expect, test } from './support/fixtures';
import { asFile, blankPhoto, grain, importPhotos, savedAgain } from './support/photo-zip';
import { walkTo } from './support/routes';
import { pickFiles } from './support/teach';

test.use({ installs: false });

test('each pattern says whether it is ready: in the grid, on paper and on its page', async ({ page }) => {
  await page.addInitScript(() => (window.print = () => {}));
  await importPhotos(page, {
    'ONE/1.jpg': grain(1, 1),
    'FULL/1.jpg': grain(3, 1),
    'FULL/2.jpg': grain(3, 2),
    'FULL/3.jpg': grain(3, 3),
    'HOLES/1.jpg': grain(5, 1),
    'HOLES/2.jpg': grain(5, 2),
    'TWIN/1.png': await savedAgain(grain(5, 3)),
    'TWIN/2.png': await savedAgain(grain(5, 'sample')),
  });
  await walkTo(page, 'admin/library-health');
  await expect(page.getByText('1 of 4 patterns ready')).toBeVisible();
  await page.getByRole('link', { name: 'Show those that are not ready' }).click();
  const tiles = page.getByRole('list', { name: 'Patterns' }).getByRole('link');
  await expect(tiles).toHaveText([/HOLES.*Confused with TWIN/, /ONE.*Needs another dye/, /TWIN.*with HOLES/]);

  await page.getByRole('radio', { name: 'All' }).check({ force: true });
  await expect(tiles.first()).toHaveText(/FULL.*Ready/);
  await page.getByRole('button', { name: 'Print the list' }).click();
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('row')).toHaveText([
    /Code/,
    /FULL.*Ready/,
    /HOLES/,
    /ONE.*another dye/,
    /TWIN/,
  ]);
  await page.emulateMedia({ media: 'screen' });

  await tiles.filter({ hasText: 'ONE' }).click();
  await expect(page.getByText('Add a photo of this pattern in another colour')).toBeVisible();
  await page.getByRole('button', { name: 'Add photos' }).click();
  await pickFiles(page, 'Gallery', [asFile('2.jpg', grain(1, 2)), asFile('3.jpg', grain(1, 3))]);
  await expect(page.getByText('2 photos added')).toBeVisible();
  await page.getByRole('button', { name: 'Done' }).click();
  await expect(page.getByText('Ready', { exact: true })).toBeVisible();

  await walkTo(page, 'match/batch');
  await pickFiles(page, 'Choose photos', [
    asFile('FULL_1.jpg', grain(3, 'sample')),
    asFile('FULL_2.jpg', grain(1, 'sample')),
    asFile('twin.jpg', await blankPhoto()),
    asFile('IMG_0001.jpg', grain(3, 'sample')),
  ]);
  const totals = page.getByRole('region', { name: 'Checked against the file names' });
  await expect(totals).toContainText('3 of 4 photos');
  await expect(totals).toContainText(/Right\s*1.*Wrong\s*1.*Unsure\s*1/);
  await expect(page.getByRole('row', { name: /FULL_2/ })).toContainText('Wrong: named FULL');
});
