import sharp from 'sharp';
import { expect, test } from './support/fixtures';
import { asFile, grain } from './support/photo-zip';
import { walkTo } from './support/routes';
import { expectAnswer } from './support/scanning';
import { filmShelf, woodenTable } from './support/shelf-film';
import { createPattern, pickFiles } from './support/teach';

test.use({ installs: false });

const SWATCHES = { 'S-1': 1, 'S-2': 3, 'S-3': 6, 'S-4': 7, 'S-5': 9 };
const button = (page, name) => page.getByRole('button', { name, exact: true });

test('a shelf of five is taught in two taps each, or none with a reader, and the table is not', async ({
  page,
}) => {
  const [show, table] = [await filmShelf(page), await woodenTable()];
  await page.goto('admin/patterns');
  await page.evaluate(() => {
    window.taps = 0;
    addEventListener('pointerdown', () => window.taps++, true);
  });
  const taps = [];
  for (const [place, [code, number]] of Object.entries(SWATCHES).entries()) {
    await show(table, 'crossing');
    if (place < 3) {
      await button(page, place === 0 ? 'New pattern' : 'Next swatch').click();
      await page.keyboard.type(code);
      await button(page, 'Create').click();
    } else await page.keyboard.type(`${code}\n`);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(code);
    // The sweep has begun, and the hand is still crossing the table.
    await expect(page.locator('[data-ready=true]')).toBeVisible();
    await page.waitForTimeout(1200);
    await show(grain(number, 1));
    await expect(page.getByText(`${code} is recognised`)).toBeVisible();
    taps.push(await page.evaluate(() => [window.taps, (window.taps = 0)][0]));
  }
  expect(taps).toEqual([2, 2, 2, 0, 0]);

  await test.step('a second sweep of another swatch, and a photo of the table, are asked about', async () => {
    await show(grain(SWATCHES['S-1'], 1));
    await button(page, 'Sweep again').click();
    const remark = (words) => page.getByRole('status').filter({ hasText: `${words} was not added` });
    await expect(remark('The sweep')).toContainText('It matches S-1');
    await pickFiles(page, 'Gallery', asFile('table.jpg', table));
    await expect(remark('table.jpg')).toContainText('unlike the pattern’s other photos');
    await button(page, 'Add anyway').click();
    await expect(page.getByText('1 photo added')).toBeVisible();
    await button(page, 'Undo').click();
    await expect(page.getByText('1 photo deleted')).toBeVisible();
  });

  await walkTo(page, 'match');
  for (const [code, number] of Object.entries(SWATCHES)) {
    await pickFiles(page, 'Gallery', asFile('unfilmed.jpg', grain(number, 2)));
    await expectAnswer(page, `Match: ${code}`);
  }
  await pickFiles(page, 'Gallery', asFile('table.jpg', table));
  await expectAnswer(page, 'None of ours');
});

test('a second code for one grain in another dye is offered "Colour decides", not a merge', async ({
  page,
}) => {
  const show = await filmShelf(page);
  const dyed = (colour) => sharp(grain(1, 1)).tint(colour).toBuffer();
  await createPattern(page, 'TAN');
  await show(await dyed('#b06a20'));
  await expect(page.getByText('TAN is recognised')).toBeVisible();
  await show(await dyed('#2050c0'));
  await page.keyboard.type('BLUE\n');
  await expect(page.getByText('It is taken for TAN')).toBeVisible();
  await expect(button(page, 'Merge into TAN')).toBeHidden();
  await button(page, 'Let colour decide').click();
  await expect(page.getByText('BLUE is recognised')).toBeVisible();
});
