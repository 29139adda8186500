import { mkdirSync, statSync } from 'node:fs';
import { expect, test } from './support/fixtures';
import { confirmImport, expectLibrary, importPack, previewPack, writeMadeUpPack } from './support/packs';

const KEPT = ['KEPT 1 photo'];

const [small, large] = ['.cache/small.json', '.cache/large.json'];

test.use({ installs: false });

test.beforeAll(async () => {
  mkdirSync('.cache', { recursive: true });
  await writeMadeUpPack(small, ['KEPT']);
  await writeMadeUpPack(large, ['NEW-1', 'NEW-2'], 50);
});

/** Counts again and again until there are `least`. */
function countPhotos(page, least = 0) {
  return page.evaluate(async (wanted) => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open('grainmatch'));
    let count = -1;
    while (count < wanted) count = await done(database.transaction('photos').objectStore('photos').count());
    database.close();
    return count;
  }, least);
}

test('a full disk stops an import and leaves the library whole', async ({ page, context, baseURL }) => {
  // Set before the database opens, since Chromium remembers the space that it was last told of.
  const quotaSize = statSync('models/grain-3.onnx').size + 4_000_000;
  const session = await context.newCDPSession(page);
  await session.send('Storage.overrideQuotaForOrigin', { origin: baseURL, quotaSize });
  await importPack(page, small);
  const dialog = await previewPack(page, large);
  await dialog.getByText('Replace', { exact: true }).click();
  await confirmImport(dialog, 'Replace the library');
  await expect(page.getByRole('alert').first()).toContainText('This device is full');
  expect(await countPhotos(page)).toBe(1);
  await session.send('Storage.overrideQuotaForOrigin', { origin: baseURL });
  await expectLibrary(page, KEPT);
  await importPack(page, large);
  await expectLibrary(page, [...KEPT, 'NEW-1 50 photos', 'NEW-2 50 photos']);
});

test('a tab closed in mid-import leaves the library as it was, and the next start says so', async ({
  page,
  context,
}) => {
  await importPack(page, small);
  const dialog = await previewPack(page, large);
  await expect(dialog).toBeVisible();
  // Another tab keeps one table busy, so the import stores its photos and then waits to write the records.
  const other = await context.newPage();
  await other.goto('icon.svg');
  await other.evaluate(async () => {
    const request = indexedDB.open('grainmatch');
    await new Promise((resolve) => (request.onsuccess = resolve));
    const table = request.result.transaction('patternRecords').objectStore('patternRecords');
    const hold = () => (table.count().onsuccess = hold);
    hold();
  });
  // Without a pause, since a count that comes after the last photo queues behind the waiting records.
  const stored = countPhotos(other, 2);
  await dialog.getByRole('button', { name: 'Import', exact: true }).click();
  await stored;
  await page.close();

  await other.goto('admin/packs');
  await expect(other.getByText('The import of large.json was cut short')).toBeVisible();
  await expectLibrary(other, KEPT);
  expect(await countPhotos(other)).toBe(1);
});

test('an import goes on when the screen is left, and a reload just after the tap is reported', async ({
  page,
}) => {
  const tapImportAnd = async (file, leave) => {
    const dialog = await previewPack(page, file);
    await dialog.getByRole('button', { name: 'Import', exact: true }).evaluate(leave);
  };
  await tapImportAnd(small, (button) => {
    button.click();
    document.querySelector('nav a[href$="/more"]').click();
  });
  await expect(page.getByText('The import is complete.')).toBeVisible();
  await expectLibrary(page, KEPT);
  await tapImportAnd(large, (button) => (button.click(), location.reload()));
  await expect(page.getByText('The import of large.json was cut short')).toBeVisible();
  await expectLibrary(page, KEPT);
});

test('two tabs import at once, and an upgrade in one stops the other safely', async ({ page, context }) => {
  await importPack(page, small);
  const other = await context.newPage();
  const dialogs = [await previewPack(page, large), await previewPack(other, large)];
  await Promise.all(dialogs.map((dialog) => confirmImport(dialog)));
  await expectLibrary(page, [...KEPT, 'NEW-1 50 photos', 'NEW-2 50 photos']);
  await other.getByRole('button', { name: 'Undo the import' }).click();
  await expect(page.getByRole('button', { name: 'Undo the import' })).toBeHidden();
  await expectLibrary(page, KEPT);

  await other.goto('icon.svg');
  const patterns = await other.evaluate(async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const [{ version }] = (await indexedDB.databases()).filter(({ name }) => name === 'grainmatch');
    const upgraded = await done(indexedDB.open('grainmatch', version + 10));
    return done(upgraded.transaction('patterns').objectStore('patterns').count());
  });
  expect(patterns).toBe(1);
  await expect(page.getByRole('alert').first()).toContainText('updated in another tab');
});

test('a lost connection is made again, or else explained, and never looks like an empty library', async ({
  page,
}) => {
  // What Safari does to a page that was in the background.
  const loseConnection = (forGood) =>
    page.evaluate((always) => {
      const { objectStore } = IDBTransaction.prototype;
      let lost;
      IDBTransaction.prototype.objectStore = function (name) {
        lost ??= this.db;
        if (always || lost === this.db)
          throw new DOMException('Connection to Indexed Database server lost', 'UnknownError');
        return objectStore.call(this, name);
      };
    }, forGood);
  const open = (name) => page.getByRole('link', { name, exact: true }).first().click();
  await page.setViewportSize({ width: 1180, height: 820 });
  await importPack(page, small);

  await loseConnection(false);
  await open('Patterns');
  await expect(page.getByRole('link', { name: 'KEPT' })).toBeVisible();

  await loseConnection(true);
  await open('Share');
  await expect(page.getByRole('alert').first()).toContainText('Nothing was deleted');
  await page.getByRole('button', { name: 'Reload' }).first().click();
  await expectLibrary(page, KEPT);
});
