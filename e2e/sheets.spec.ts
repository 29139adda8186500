import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { xlsx } from '../src/sheets/testing/sheets';
import { grainmatch, writeTree } from './support/command-line';
import { demoPhoto } from './support/demo';
import { expect, makeFrugal, test } from './support/fixtures';
import { testOnHost } from './support/host';
import { exportLibrary, importPack } from './support/packs';
import { cachedAddresses, clearHttpCache, waitUntilReadyOffline } from './support/ready-offline';
import { buildRelease, RELEASE_BEFORE_SHEETS } from './support/released';
import { walkTo } from './support/routes';
import { startServeCommand } from './support/serve-command';
import { confirmSheet, importSheet, previewSheet, savedResults } from './support/sheets';
import { pickFiles } from './support/teach';

const ARTICLES = [
  ['Articles, January'],
  ['Article', 'Description', 'Colour code', 'Colour name', 'Shelf'],
  [[340, '0000'], 'Nappa', '01', 'Black', 'C-3'],
  ['XY-1', 'Pebble', '01', 'Moss', 'B-12'],
  [null, null, '02', 'Clay'],
];
const articles = async () =>
  Buffer.from(await (await xlsx([{ rows: ARTICLES, merges: ['A4:A5'] }])).arrayBuffer());
const ORDERS = [
  'Ref;Desen;Renk;Adet;Termin;Müşteri',
  '007;xy-1;Clay;1.200;05/01/2027;=Ada',
  '007;0340;01;40;05/01/2027;=Ada',
  '008;XY-9;01;8;06/01/2027;Işık',
].join('\r\n');

const button = (page, name) => page.getByRole('button', { name, exact: true });

let folder: string;
test.beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'sheets-'))));
test.afterEach(() => rmSync(folder, { recursive: true }));

testOnHost(
  'offline, sheets are corrected, asked about, remembered and given back',
  async ({ page, host }) => {
    await waitUntilReadyOffline(page, host.url);
    await expect
      .poll(async () => (await cachedAddresses(page)).filter((address) => /(read|write)-xlsx/.test(address)))
      .toHaveLength(2);
    await host.close();
    await clearHttpCache(page);
    await page.goto('admin/sheets');
    await importSheet(page, 'articles.xlsx', await articles());

    const changes = await previewSheet(page, 'orders.csv', ORDERS);
    await page.getByRole('radio', { name: 'Orders' }).check();
    await expect(page.getByText('Choose a column for: Order no.')).toBeVisible();
    await page.getByLabel('Ref', { exact: true }).selectOption({ label: 'Order no.' });
    await expect(page.getByRole('heading', { name: 'What does 05/01/2027 in row 2 mean?' })).toBeVisible();
    await expect(button(page, 'Import')).toBeDisabled();
    await page.getByRole('radio', { name: '5 Jan 2027' }).check();
    await expect(changes).toContainText('007 · XY-1 · 02 Clay1,200 pieces · due 5 Jan 2027');
    await expect(changes).toContainText('Row 4: XY-9 is an unknown pattern');
    await confirmSheet(page);

    await expect(await previewSheet(page, 'orders.csv', ORDERS)).toContainText(
      'the library already has all this',
    );
    await button(page, 'Cancel').click();
    await importSheet(page, 'orders.csv', ORDERS.replace('1.200', '900'));
    await button(page, 'Undo').click();
    await expect(page.getByRole('region', { name: 'Open orders' })).toContainText('1,200 pieces');

    for (const format of ['XLSX', 'CSV']) {
      expect(await savedResults(page, format)).toMatchObject([
        { Ref: '007', Desen: 'xy-1', Adet: '1200', Termin: '2027-01-05', Müşteri: '=Ada', Passed: '0' },
        { Desen: '0340', Renk: '01' },
      ]);
    }
  },
);

test.describe(() => {
  test.use({ installs: false });

  test('Next swatch walks through the patterns of a sheet, whose colours and fields can be edited', async ({
    page,
  }) => {
    await importSheet(page, 'articles.xlsx', await articles());
    await page.getByRole('link', { name: 'Next swatch' }).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('0340');
    await pickFiles(page, 'Gallery', demoPhoto('DEMO-01/1.jpg'));
    await button(page, '01 Black').click();
    await expect(button(page, '01 Black')).toHaveAttribute('aria-pressed', 'true');
    await button(page, 'Next swatch').click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('XY-1');
    await button(page, 'Done').click();

    await button(page, 'Edit fields').click();
    await page.getByLabel('Value').fill('D-1');
    await button(page, 'Save').click();
    await expect(page.getByRole('region', { name: 'Fields' })).toContainText('ShelfD-1');
    await page.getByRole('button', { name: '02 Clay' }).click();
    const dialog = page.getByRole('dialog', { name: 'XY-1 · 02' });
    await pickFiles(page, 'New swatch photo', demoPhoto('DEMO-03/1.jpg'));
    await expect(dialog.locator('img')).toBeVisible();
    await dialog.getByRole('button', { name: 'Edit' }).click();
    await page.getByLabel('Colour name').fill('Terracotta');
    await button(page, 'Save').click();
    await button(page, 'Delete colour').click();
    await button(page, 'Undo').click();
    await expect(page.getByRole('button', { name: '02 Terracotta' }).locator('img')).toBeVisible();
  });

  test('the command line packs sheets, and a released tablet follows that library', async ({
    page,
    browser,
  }) => {
    writeTree(folder, {
      'photos/XY-1/02/a.jpg': { demo: 'DEMO-01/1.jpg' },
      'articles.xlsx': await articles(),
      'orders.csv': ORDERS,
    });
    const call = 'pack photos --sheet orders.csv --sheet articles.xlsx --column Ref=order --out a.json'.split(
      ' ',
    );
    const asking = await grainmatch(folder, ...call);
    expect([asking.status, existsSync(join(folder, 'a.json'))]).toEqual([1, false]);
    expect(asking.log).toContain('row 2: 05/01/2027 can have the day or the month first');
    const { status, log } = await grainmatch(folder, ...call, '--dates', 'dmy');
    expect(status).toBe(1);
    expect(log).toContain('orders.csv, row 4 is left out: XY-9 is an unknown pattern');
    expect(log).toContain('2 patterns, 1 photo, 3 colours, 2 order lines');
    const { patterns, references } = JSON.parse(readFileSync(join(folder, 'a.json'), 'utf8'));
    const swatches = patterns.flatMap(({ colours }) => colours).filter(({ swatch }) => swatch);
    expect(swatches).toMatchObject([{ name: 'Clay', swatch: { hash: references[0].hash } }]);
    expect((await grainmatch(folder, 'pack', '--out', 'b.json')).status).toBe(2);

    await importPack(page, join(folder, 'a.json'));
    await walkTo(page, 'admin/sheets');
    await expect(page.getByRole('region', { name: 'Open orders' })).toContainText('007 · XY-1 · 02 Clay');
    writeTree(folder, { 'library.json': (await exportLibrary(page)).buffer });

    const bin = join(buildRelease(RELEASE_BEFORE_SHEETS), 'bin/grainmatch.js');
    const office = await startServeCommand(bin, ['--pack', join(folder, 'library.json')]);
    const context = await browser.newContext({ locale: 'en-GB' });
    try {
      await makeFrugal(context);
      const tablet = await context.newPage();
      await tablet.goto(new URL('admin/packs', office.url).href);
      await button(tablet, 'Follow').click();
      await expect(tablet.getByText(/^2 patterns, made/)).toBeVisible();
      await tablet.goto(new URL('catalogue', office.url).href);
      await expect(tablet.getByRole('main').getByRole('listitem')).toHaveText([
        /0340Nappa/,
        /XY-1Pebble1 photo/,
      ]);
    } finally {
      await Promise.all([context.close(), office.close()]);
    }
  });
});
