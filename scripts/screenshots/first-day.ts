// Follows docs/first-day.md on an empty device, a step for each of its headings, and takes the manual's
// pictures on the way. The swatches and pieces are the demo's generated leather.
import sharp from 'sharp';
import { dyed, DYES } from '../../e2e/support/dyed';
import { expect, test } from '../../e2e/support/fixtures';
import { saveWith } from '../../e2e/support/packs';
import { asFile, grain } from '../../e2e/support/photo-zip';
import { expectAnswer } from '../../e2e/support/scanning';
import { filmShelf } from '../../e2e/support/shelf-film';
import { stage, useStagedCamera } from '../../e2e/support/stage';
import { pickFiles } from '../../e2e/support/teach';
import { save, saveInBothLanguages, TABLET } from './pictures';

const COLOURS = { '01 Sand': DYES.sand, '02 Navy': DYES.navy, '03 Wine': DYES.wine };

/** The demo grain that plays each pattern of docs/examples/articles.csv, and its swatches on the shelf. */
const SHELF = {
  'AB-1': { demo: 1, swatches: ['01 Sand', '02 Navy'] },
  'AB-2': { demo: 3, swatches: ['01 Sand', '03 Wine'] },
  'AB-3': { demo: 6, swatches: ['02 Navy'] },
  'AB-4': { demo: 9, swatches: ['01 Sand'] },
};

const leather = (code: string, photo: Parameters<typeof grain>[1], colour: string) =>
  dyed(grain(SHELF[code].demo, photo), COLOURS[colour]);

test.use({ viewport: TABLET, deviceScaleFactor: 1.25, screenshot: 'only-on-failure' });

test('the first day', async ({ page }) => {
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  // An entry of the menu may end with the number of things that wait there.
  const link = (name: string) => page.getByRole('link', { name: new RegExp(`^${name} ?\\d*$`) }).first();
  const heading = (name: string) => page.getByRole('heading', { name });
  const lay = async (...piece: Parameters<typeof leather>) =>
    stage(page, { photo: await leather(...piece), table: { covers: 0.7 } });
  const showSwatch = await filmShelf(page);

  await test.step('1. Open the app', async () => {
    await page.goto('./');
    await expect(page.getByRole('banner')).toContainText('Ready', { timeout: 60_000 });
  });

  await test.step('2. Import your list of patterns', async () => {
    await link('Patterns').click();
    await link('Import a sheet').click();
    await pickFiles(page, 'Choose a sheet', 'docs/examples/articles.csv');
    await expect(heading('What will change')).toBeVisible();
    await save(page, 'sheet');
    await button('Import').click();
    await expect(heading('is imported')).toBeVisible();
  });

  await test.step('3. Teach the swatches', async () => {
    for (const [code, { swatches }] of Object.entries(SHELF))
      for (const [place, colour] of swatches.entries()) {
        await showSwatch(await leather(code, place === 0 ? 1 : 2, colour));
        if (place > 0) await button('Sweep again').click();
        else await (code === 'AB-1' ? link : button)('Next swatch').click();
        await expect(page.getByRole('heading', { level: 1 })).toHaveText(code);
        await expect(button('Sweep again')).toBeHidden();
        await expect(page.getByText(`${code} is recognised`)).toBeVisible({ timeout: 45_000 });
        await button(colour).click();
        await expect(button(colour)).toHaveAttribute('aria-pressed', 'true');
        if (code === 'AB-1' && place === 0) await save(page, 'teach');
      }
    await button('Done').click();
  });

  await test.step('4. See what is ready', async () => {
    await link('Patterns').click();
    await expect(page.getByRole('link', { name: /AB-2/ })).toContainText('Ready');
    await expect(page.getByRole('link', { name: /AB-3/ })).toContainText('Needs another dye');
    await save(page, 'patterns');
  });

  await test.step('5. Scan a hide', async () => {
    // From here on the camera looks at a table.
    await useStagedCamera(page);
    await page.reload();
    await stage(page, { photo: await leather('AB-2', 'sample', '03 Wine'), table: {}, label: true });
    await link('Scan').click();
    await expectAnswer(page, 'Match: AB-2');
    await saveInBothLanguages(page, 'match');
    await stage(page, { table: {} });
  });

  await test.step('A sample from nearer by, compared in grey', async () => {
    const photo = sharp(await leather('AB-1', 'sample', '03 Wine'));
    const side = Math.round((await photo.metadata()).width / 1.7);
    const nearer = await photo.extract({ left: 0, top: 0, width: side, height: side }).resize(512).toBuffer();
    await pickFiles(page, 'Gallery', asFile('sample.jpg', nearer));
    await expectAnswer(page, 'AB-1');
    await page.getByText('Details', { exact: true }).click();
    await page.getByRole('list', { name: 'Nearest patterns' }).getByRole('button').first().click();
    await saveInBothLanguages(page, 'compare');
    await page.keyboard.press('Escape');
  });

  await test.step('6. Import your orders and names', async () => {
    await link('Patterns').click();
    await link('Import a sheet').click();
    await pickFiles(page, 'Choose a sheet', 'docs/examples/orders.csv');
    await button('Import').click();
    await expect(heading('is imported')).toBeVisible();
    await link('Settings').click();
    await page.getByRole('link', { name: 'Names' }).click();
    await button('Add names').click();
    await page.getByLabel('Names, one on each line').fill('Ayşe\nMehmet');
    await button('Save').click();
  });

  await test.step('7. Check the first order', async () => {
    await link('Scan').click();
    await button('Order').click();
    const orders = page.getByRole('dialog', { name: 'Open orders' });
    await orders.getByRole('button', { name: 'Who is working?' }).click();
    await button('Ayşe').click();
    await saveInBothLanguages(page, 'orders');
    await orders.getByRole('button', { name: /PO-401/ }).click();
    await lay('AB-2', 3, '03 Wine');
    await expectAnswer(page, /AB-2|approval/);
    await button('First piece').click();
    await expect(button('Approve')).toBeVisible();
    await saveInBothLanguages(page, 'approve');
    await button('Approve').click();
    await expect(button('Counted')).toBeVisible();

    await lay('AB-2', 'sample', '03 Wine');
    await expect(page.getByText('Press the button to count it').first()).toBeVisible();
    await button('Count').click();
    await expect(page.getByRole('button', { name: /PO-401.*2 of 20/ })).toBeVisible();
    await saveInBothLanguages(page, 'count');

    await lay('AB-1', 3, '03 Wine');
    await expectAnswer(page, /Fail.*AB-1/);
    await button('Count').click();
    await expect(button('Counted')).toBeVisible();
    await button('Undo the last piece').click();
    await expect(page.getByText('The last piece is out of the count.')).toBeVisible();
  });

  await test.step('The same order at a station', async () => {
    await stage(page, { table: {} });
    await link('Station').click();
    await button('Start').click();
    await expect(page.getByText('Lay a piece down')).toBeVisible();
    await lay('AB-2', 1, '03 Wine');
    await expect(heading('Pass')).toBeVisible();
    await saveInBothLanguages(page, 'station');
    await button('Stop').click();
  });

  await test.step('8. Save the results and a backup', async () => {
    await page.getByRole('button', { name: /PO-401/ }).click();
    await button('Close the order').click();
    await link('Records').click();
    await expect(page.getByRole('region', { name: 'Orders' })).toContainText(/PO-401.*3 passed of 20/);
    await save(page, 'dashboard');
    await button('Save results').click();
    expect((await saveWith(page, 'Save as XLSX')).name).toMatch(/\.xlsx$/);
    await page.keyboard.press('Escape');
    await link('Share').click();
    expect((await saveWith(page, 'Save a backup')).name).toMatch(/\.json$/);
  });
});
