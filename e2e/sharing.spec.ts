import { readFileSync } from 'node:fs';
import { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js/lib/zip-core-native.js';
import { startServer } from '../src/server/server';
import { demoPhoto } from './support/demo';
import { expect, makeFrugal, test, watchForFaults } from './support/fixtures';
import {
  confirmImport,
  expectLibrary,
  exportLibrary,
  importPack,
  openAdvanced,
  previewPack,
  saveWith,
  writeMadeUpPack,
} from './support/packs';
import { walkTo } from './support/routes';
import { pickFiles, teachPattern } from './support/teach';

test.use({ installs: false });

const photos = (code, ...numbers) => numbers.map((number) => demoPhoto(`${code}/${number}.jpg`));
const button = (page, name) => page.getByRole('button', { name, exact: true });

/** The candidates of a scan, with their scores. */
async function scan(page) {
  await walkTo(page, 'match');
  await pickFiles(page, 'Gallery', demoPhoto('samples/DEMO-01.jpg'));
  const result = page.getByRole('region', { name: 'Result' });
  await result.getByText('Details').click({ timeout: 60_000 });
  const candidates = result.getByRole('listitem');
  await expect(candidates).toHaveCount(2, { timeout: 60_000 });
  return candidates.allTextContents();
}

async function openPattern(page, code) {
  await walkTo(page, 'admin/patterns');
  await page.getByRole('link', { name: code }).click();
}

test('two devices share a library, work apart, swap packs and send corrections back', async ({
  page: office,
  browser,
}) => {
  const context = await browser.newContext();
  await makeFrugal(context);
  const faults = watchForFaults(context);
  const floor = await context.newPage();
  await teachPattern(office, 'Ş-İ01', photos('DEMO-01', 1, 2));
  await teachPattern(office, '007', photos('DEMO-05', 1));

  await test.step('work that is in no backup brings a reminder the next day', async () => {
    await office.clock.setSystemTime(Date.now() + 25 * 3_600_000);
    await office.reload();
    await office.getByRole('link', { name: 'Back up', exact: true }).click();
    await expect(office.getByText('in no backup yet')).toBeVisible();
    await saveWith(office, 'Save a backup');
    await expect(office.getByText('in no backup yet')).toBeHidden();
    await office.clock.setSystemTime(Date.now());
  });

  await test.step('a light pack, saved again by Notepad, gives the same answers without any photo', async () => {
    const { buffer } = await exportLibrary(office, 'Light pack');
    const text = JSON.stringify(JSON.parse(buffer), null, 2).replaceAll('\n', '\r\n');
    const dialog = await previewPack(floor, {
      name: 'pack.txt',
      mimeType: 'text/plain',
      buffer: Buffer.from(`\uFEFF${text}`, 'utf16le'),
    });
    await expect(dialog).toContainText('2 patterns, 3 references without photos');
    await confirmImport(dialog);
    expect(await scan(floor)).toEqual(await scan(office));
  });

  await test.step('a correction travels back once', async () => {
    await button(floor, 'Correct this').click();
    await floor.getByRole('dialog').getByRole('button', { name: /^007/ }).click();
    await button(floor, 'Save correction').click();
    await expect(button(floor, 'Correction waiting')).toBeVisible();
    await walkTo(floor, 'send');
    const device = (await floor.getByRole('heading', { name: /^From Tablet \w+/ }).innerText()).slice(5);
    const records = await saveWith(floor, 'Save the file');
    await importPack(office, records);
    await expect(await previewPack(office, records)).toContainText('Nothing will change');
    await walkTo(office, 'admin/feedback');
    await expect(office.getByRole('main').getByText(device)).toHaveCount(1);
  });

  await test.step('a rename, a deletion and the same new code end alike on both', async () => {
    await openPattern(office, '007');
    await button(office, 'Delete pattern').click();
    await expect(office.getByText('007 deleted.')).toBeVisible();
    await teachPattern(office, 'NEW', photos('DEMO-09', 1));
    await openPattern(floor, 'Ş-İ01');
    await button(floor, 'Edit').click();
    await floor.getByLabel('Code').fill('XY-001');
    await button(floor, 'Save').click();
    await expect(floor.getByRole('heading', { name: 'XY-001' })).toBeVisible();
    await teachPattern(floor, 'NEW', photos('DEMO-09', 2));
    const [fromOffice, fromFloor] = [
      await exportLibrary(office, 'Full pack'),
      await exportLibrary(floor, 'Full pack'),
    ];

    const dialog = await previewPack(floor, fromOffice);
    await expect(dialog.getByRole('list', { name: 'Removed' })).toContainText('007');
    await expect(dialog.getByRole('list', { name: 'In conflict' })).toContainText('NEW');
    await confirmImport(dialog);
    await importPack(office, fromFloor);
    for (const page of [office, floor]) await expectLibrary(page, ['NEW 2 photos', 'XY-001 2 photos']);
  });

  await test.step('an import can be undone after a reload, and a damaged file changes nothing', async () => {
    await office.reload();
    await button(office, 'Undo the import').click();
    await expect(office.getByText('The import was undone.')).toBeVisible();
    const backup = await saveWith(office, 'Save a backup');
    await previewPack(office, { ...backup, buffer: backup.buffer.subarray(0, -500) });
    await expect(office.getByRole('alert')).toContainText('cut off');
    await expectLibrary(office, ['NEW 1 photo', 'Ş-İ01 2 photos']);

    const dialog = await previewPack(floor, backup);
    await dialog.getByText('Replace', { exact: true }).click();
    await confirmImport(dialog, 'Replace the library');
    await expectLibrary(floor, ['NEW 1 photo', 'Ş-İ01 2 photos']);
  });
  await context.close();
  expect(faults).toEqual([]);
});

test('a device follows a pack, and fetches it only when it has changed', async ({
  page,
  context,
}, testInfo) => {
  const pack = testInfo.outputPath('library.json');
  await writeMadeUpPack(pack, ['A-1']);
  const server = await startServer({ appFolder: 'dist', port: 0, pack });
  const edition = page.getByText(/^Edition \w{8}$/);
  const follow = async (address) => {
    await openAdvanced(page);
    await page.getByLabel('Address of the pack').fill(address);
    await button(page, 'Follow').click();
  };
  try {
    await page.goto(new URL('admin/packs', server.url).href);
    await follow(new URL('library.json', testInfo.project.use.baseURL).href);
    await expect(page.getByRole('alert')).toContainText('own host');
    await follow('missing.json');
    await expect(page.getByText('There is no pack at')).toBeVisible();
    await button(page, 'Stop following').click();
    await follow('library.json');
    const first = await edition.innerText();

    const answer = context.waitForEvent('response', (response) => response.url().endsWith('library.json'));
    await button(page, 'Check now').click();
    expect((await answer).status()).toBe(304);

    await writeMadeUpPack(pack, ['A-1', 'A-2']);
    await page.reload();
    await expect(edition).not.toHaveText(first);
    await expectLibrary(page, ['A-1 1 photo', 'A-2 1 photo']);
  } finally {
    await server.close();
  }
  await button(page, 'Check now').click();
  await expect(page.getByText('cannot be reached')).toBeVisible();
  await expect(edition).toBeVisible();
});

test('one button takes a sheet and a ZIP of photos to their screens, and names any other file', async ({
  page,
}) => {
  const open = async (name, buffer) => {
    await walkTo(page, 'admin/packs');
    await pickFiles(page, 'Open a file', { name, mimeType: 'application/octet-stream', buffer });
  };
  const photo = readFileSync(demoPhoto('DEMO-01/1.jpg'));
  await open('articles', Buffer.from('Article,Name\nAB-1,Nappa\n'));
  await expect(page.getByRole('region', { name: 'What will change' })).toContainText('AB-1');
  const zip = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false, level: 0 });
  await zip.add('XY-1/1.jpg', new Uint8ArrayReader(new Uint8Array(photo)));
  await open('photos.zip', Buffer.from(await zip.close()));
  await expect(page).toHaveURL(/admin\/import$/);
  await expect(page.getByRole('main')).toContainText('XY-1');
  await open('hide.jpg', photo);
  await expect(page.getByRole('alert')).toContainText('This is not a pack');
});

test('a pattern_database.json alone brings the codes and says what is missing', async ({ page }) => {
  const buffer = Buffer.from('{"XY-001": [[0.1, 0.2, 0.3]], "XY-002": [[3, 2, 1]]}');
  await importPack(page, { name: 'pattern_database.json', mimeType: 'application/json', buffer });
  await expect(page.getByText('2 vectors from LeatherMatch-AI cannot be used')).toBeVisible();
  await expect(page.getByText('leather_model.onnx')).toBeVisible();
  await expectLibrary(page, ['XY-001', 'XY-002']);
});
