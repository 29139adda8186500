import type { Page } from '@playwright/test';
import Papa from 'papaparse';
import { dyed, DYES } from './support/dyed';
import { expect, test, watchForFaults } from './support/fixtures';
import { chooseFolder, copyInto, openProfile, readFolder, returnTo } from './support/office-folder';
import { asFile, grain, importPhotos } from './support/photo-zip';
import { walkTo } from './support/routes';
import { expectAnswer } from './support/scanning';
import { importSheet, savedResults } from './support/sheets';
import { pickFiles } from './support/teach';

/** Each pattern's code, and the demo grain that plays it. */
const GRAINS = { 'AB-1': 1, '0120': 3, 'AB-3': 5 };
const CODES = Object.keys(GRAINS);

const PATTERNS = Papa.unparse([
  ['Article', 'Name', 'Colour code', 'Colour name', 'Shelf'],
  ...CODES.flatMap((code, place) => [
    [code, `Grain ${place + 1}`, '01', 'Navy', `B-${place + 1}`],
    [code, `Grain ${place + 1}`, '02', 'Sand', `B-${place + 1}`],
  ]),
]);

/** 40 orders, of which the first is for AB-1 in Sand, and the last has two lines. */
const LINES = [
  ...Array.from({ length: 40 }, (_, place) => [
    `SP-${401 + place}`,
    CODES[place % 3],
    'Sand',
    `${10 + place}`,
    `T${9001 + place}`,
    `Customer ${place + 1}`,
  ]),
  ['SP-440', 'AB-3', 'Navy', '7', 'T9040', 'Customer 40'],
];
const ORDERS = Papa.unparse([['Order no', 'Article', 'Colour', 'Quantity', 'Barcode', 'Customer'], ...LINES]);

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

test('the office’s sheets become a tablet’s orders, and the counts come back as a sheet', async () => {
  const devices = await Promise.all(['office', 'tablet'].map(openProfile));
  const faults = devices.map((page) => watchForFaults(page.context()));
  const [office, tablet] = devices;
  const show = async (code: string, photo: Parameters<typeof grain>[1], dye: number[]) =>
    pickFiles(tablet, 'Gallery', asFile('piece.jpg', await dyed(grain(GRAINS[code], photo), dye)));

  await test.step('the office imports patterns, one swatch each, orders and names, and publishes', async () => {
    await importSheet(office, 'articles.csv', PATTERNS);
    const swatches = CODES.map(async (code) => [
      `${code}_02.jpg`,
      await dyed(grain(GRAINS[code], 1), DYES.sand),
    ]);
    await importPhotos(office, Object.fromEntries(await Promise.all(swatches)));
    await importSheet(office, 'orders.csv', ORDERS);
    await walkTo(office, 'admin/names');
    await button(office, 'Add names').click();
    await office.getByLabel('Names, one on each line').fill('Ayşe\nMehmet\n\nayşe');
    await button(office, 'Save').click();
    await expect(office.getByRole('list', { name: 'Names' }).getByRole('listitem')).toHaveText([
      'Ayşe',
      'Mehmet',
    ]);
    await chooseFolder(office, 'the office');
    await button(office, 'Publish').click();
    await expect(button(office, 'Publish again')).toBeEnabled();
    await chooseFolder(tablet, 'a tablet');
    await copyInto(tablet, await readFolder(office));
    await returnTo(tablet);
    await expect(tablet.getByText('The shared library has been brought up to date.')).toBeVisible();
  });

  await test.step('the tablet shows the orders as tiles, and asks only which of a ticket’s lines', async () => {
    const tiles = tablet.getByRole('list', { name: 'Open orders' }).getByRole('button');
    await walkTo(tablet, 'match');
    await button(tablet, 'Order').click();
    await expect(tiles.first()).toHaveText(/SP-401 AB-1 02 Sand 10 pieces/);
    await expect(tiles.first().locator('img')).toBeVisible();
    await tablet.keyboard.type('T9040\n');
    await expect(tiles).toHaveText([/SP-440 AB-1 02 Sand/, /SP-440 AB-3 01 Navy/]);
    await tiles.last().click();
    await expect(tablet.getByRole('button', { name: /Order SP-440.*AB-3.*0 of 7/ })).toBeVisible();
  });

  await test.step('a badge says who is working, and a ticket opens its order', async () => {
    await tablet.keyboard.type('GM/W/AY.C5.9FE\n');
    await expect(tablet.getByText('Ayşe is working')).toBeVisible();
    await tablet.keyboard.type('T9001\n');
    await expect(tablet.getByRole('button', { name: /Order SP-401.*AB-1.*0 of 10/ })).toBeVisible();
    await expect(tablet.getByRole('dialog')).toBeHidden();
  });

  await test.step('a first piece in the wrong dye is warned of, and a right one is approved', async () => {
    const approval = tablet.getByRole('dialog', { name: 'Approve the first piece' });
    await show('AB-1', 'sample', DYES.navy);
    await expect(approval).toContainText('The colour is far from the ordered 02 Sand.');
    await button(tablet, 'Not this piece').click();
    await expect(approval).toBeHidden();
    await show('AB-1', 2, DYES.sand);
    await expect(approval).toContainText('Check its colour yourself.');
    await expect(approval).not.toContainText('far from');
    await button(tablet, 'Approve').click();
    await expectAnswer(tablet, /Pass.*Approved piece/);
  });

  await test.step('the rest are counted against it, and a failed one has its report', async () => {
    await show('AB-1', 3, DYES.sand);
    await expect(tablet.getByRole('button', { name: /Order SP-401.*2 of 10/ })).toBeVisible();
    await show('0120', 2, DYES.sand);
    await expectAnswer(tablet, /Fail.*0120/);
    await button(tablet, 'Report').click();
    const report = tablet.getByRole('dialog', { name: 'Grain report' });
    await expect(report).toContainText(/Fail: Wrong pattern.*SP-401.*AB-1 · 02 Sand.*Ayşe/);
    await expect(report.getByRole('img', { name: 'Approved piece' })).toBeVisible();
    await expect(report).not.toContainText('small picture');
  });

  await test.step('the office’s sheet has its own columns and the right totals', async () => {
    await returnTo(tablet);
    const { 'library.json': _library, ...records } = await readFolder(tablet);
    await walkTo(office, 'admin');
    await copyInto(office, records);
    await returnTo(office);
    await expect(office.getByRole('region', { name: 'Orders' })).toContainText(/SP-401.*2 passed of 10/);
    const rows = await savedResults(office);
    expect(rows.map((row) => row['Order no'])).toEqual(LINES.map(([number]) => number));
    // The first piece in navy was graded when the one in sand was approved.
    expect(rows[0]).toMatchObject({
      Article: 'AB-1',
      Customer: 'Customer 1',
      Passed: '2',
      Failed: '2',
      Unresolved: '0',
      Overridden: '0',
      'Approved by': 'Ayşe',
      'Checked by': 'Ayşe',
    });
    expect(rows.slice(1).filter((row) => Number(row.Passed) || Number(row.Failed))).toEqual([]);
  });

  await Promise.all(devices.map((page) => page.context().close()));
  expect(faults.flat()).toEqual([]);
});
