import { openWithDemo } from './support/demo';
import { expect, test } from './support/fixtures';
import { grain, importPhotos, savedAgain } from './support/photo-zip';
import { walkTo } from './support/routes';

test.use({ installs: false });

const button = (page, name) => page.getByRole('button', { name, exact: true });
const region = (page, name) => page.getByRole('region', { name });

test('library health finds planted faults and mends them', async ({ page }) => {
  await openWithDemo(page);
  await importPhotos(page, {
    'DEMO-01/misfiled.jpg': grain(3, 'sample'),
    'DEMO-04/copy.png': await savedAgain(grain(4, 1)),
    'TWIN/1.png': await savedAgain(grain(5, 1)),
    'TWIN/2.png': await savedAgain(grain(5, 2)),
  });
  const finding = (section, words) => region(page, section).getByRole('listitem').filter({ hasText: words });
  await expect(finding('Perhaps under the wrong code', 'DEMO-01/misfiled.jpg')).toContainText(
    'It matches DEMO-03',
  );
  await page.getByRole('link', { name: 'Check the library' }).click();

  await button(finding('Perhaps under the wrong code', 'DEMO-01'), 'Move to DEMO-03').click();
  await expect(finding('Perhaps under the wrong code', 'DEMO-01')).toHaveCount(0);

  await button(finding('Repeated photos', 'DEMO-04'), 'Keep only this').first().click();
  await expect(finding('Repeated photos', 'DEMO-04')).toHaveCount(0);

  const twins = finding('Look-alike patterns', 'TWIN');
  await expect(twins).toContainText('DEMO-05');
  await button(twins, 'They are different').click();
  await expect(twins).toHaveCount(0);
  await page.reload();
  await button(page, 'Show 1 hidden finding').click();
  await button(
    twins
      .locator('div')
      .filter({ hasText: 'TWIN' })
      .filter({ has: button(page, 'Merge') })
      .last(),
    'Merge',
  ).click();
  await button(page.getByRole('dialog', { name: 'Merge TWIN into DEMO-05?' }), 'Merge').click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  await expect(twins).toHaveCount(0);

  await page.getByRole('link', { name: 'Patterns', exact: true }).click();
  for (const [code, count] of Object.entries({ 'DEMO-01': 3, 'DEMO-03': 4, 'DEMO-04': 3, 'DEMO-05': 5 }))
    await expect(page.getByRole('link', { name: code })).toContainText(`${count} photos`);
});

test('the accuracy check says when it has too few photos', async ({ page }) => {
  await importPhotos(page, { 'A/1.jpg': grain(1, 1), 'A/2.jpg': grain(1, 2), 'B/1.jpg': grain(3, 1) });
  await walkTo(page, 'admin/accuracy');
  await button(page, 'Run the check').click();
  await expect(page.getByText('Too few photos to tell')).toBeVisible();
  await expect(page.getByText('It found 2 such photos and 2 patterns')).toBeVisible();
  await expect(region(page, 'Recommended settings')).toHaveCount(0);
});

test('the accuracy check puts a bad threshold right in one tap', async ({ page }) => {
  await openWithDemo(page, 'admin/settings');
  await page.getByRole('slider', { name: 'Threshold' }).fill('1');
  await button(page, 'Apply').click();
  await expect(button(page, 'Undo')).toBeVisible();
  await walkTo(page, 'admin/accuracy');
  await button(page, 'Run the check').click();
  await expect(region(page, 'What the check found')).toContainText(/3\d photos of 12 patterns tested/);
  await expect(page.getByRole('img', { name: /^Scores of right and wrong pairs/ })).toBeVisible();
  const proposed = await page
    .getByRole('row', { name: /^Threshold \d/ })
    .getByRole('cell')
    .last()
    .innerText();
  await button(page, 'Apply these settings').click();
  await expect(page.getByText('The settings in use are the best')).toBeVisible();
  await expect(
    page.getByRole('img', { name: `What the threshold trades. Threshold ${proposed}` }),
  ).toBeVisible();
  await button(page, 'Undo').click();
  await expect(button(page, 'Apply these settings')).toBeVisible();
});
