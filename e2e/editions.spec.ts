import { expect, test, watchForFaults } from './support/fixtures';
import { chooseFolder, copyInto, openProfile, readFolder, returnTo } from './support/office-folder';
import { expectLibrary, importPack, writeMadeUpPack } from './support/packs';
import { walkTo } from './support/routes';
import { startOrder } from './support/scanning';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const edition = (page) => page.getByText(/^Edition \w{8}$/);

async function importPatterns(page, ...codes) {
  const path = test.info().outputPath(`${codes.join()}.json`);
  await writeMadeUpPack(path, codes);
  await importPack(page, path);
}

async function sync(page, library) {
  await copyInto(page, { 'library.json': library });
  await returnTo(page);
}

test('a tablet holds the edition that it shows, and the office knows what is published', async () => {
  const [office, tablet] = await Promise.all(['office', 'tablet'].map(openProfile));
  const faults = [office, tablet].map((page) => watchForFaults(page.context()));
  const publish = async () => {
    await button(office, 'Publish').click();
    await expect(button(office, 'Publish again')).toBeEnabled();
    const { 'library.json': library } = await readFolder(office);
    await sync(tablet, library);
    return library;
  };
  const expectSameEdition = async () => expect(edition(tablet)).toHaveText(await edition(office).innerText());
  await importPatterns(office, 'A-1');
  await chooseFolder(office, 'the office');
  await chooseFolder(tablet, 'a tablet');
  await importPatterns(office, 'WRONG');
  const older = await publish();
  await expectSameEdition();

  await test.step('an import that the office undoes leaves the tablet too', async () => {
    await button(office, 'Undo the import').click();
    await publish();
    await expectSameEdition();
    await expectLibrary(tablet, ['A-1 1 photo']);
  });

  await test.step('a tablet that undoes an edition stops claiming it', async () => {
    await button(tablet, 'Undo the import').click();
    await expect(tablet.getByText('This device does not hold edition')).toBeVisible();
    await expect(edition(tablet)).toBeHidden();
    await button(tablet, 'Check now').click();
    await expectSameEdition();
  });

  await test.step('an older file is refused by the tablet, and replaced by the office', async () => {
    for (const page of [tablet, office]) await sync(page, older);
    await expect(tablet.getByText('is older than this device’s edition')).toBeVisible();
    await expectLibrary(tablet, ['A-1 1 photo']);
    await expect(office.getByText('has been published again')).toBeVisible();
    await sync(tablet, (await readFolder(office))['library.json']);
    await expectSameEdition();
    await expect(tablet.getByText('is older than')).toBeHidden();
  });

  await test.step('a forgotten permission comes back with a tap that the worker makes anyway', async () => {
    await tablet.addInitScript(() => {
      let state = 'prompt';
      FileSystemHandle.prototype.queryPermission = async () => state;
      FileSystemHandle.prototype.requestPermission = async () => (state = 'granted');
    });
    await tablet.goto('match/check');
    await expect(tablet.getByText('needs your permission again')).toBeVisible();
    await startOrder(tablet, { number: 'PO-7', code: 'A-1' });
    await expect(tablet.getByText('needs your permission again')).toBeHidden();
  });

  await test.step('an order that the office closes stops on the tablet', async () => {
    await expect(tablet.getByRole('button', { name: /Order PO-7/ })).toBeVisible();
    await returnTo(tablet);
    const { 'library.json': _library, ...records } = await readFolder(tablet);
    await copyInto(office, records);
    await returnTo(office);
    await walkTo(office, 'admin');
    await office.getByRole('region', { name: 'Orders' }).getByRole('listitem').getByRole('button').click();
    await button(office, 'Close the order').click();
    await publish();
    await expect(tablet.getByRole('dialog', { name: 'The office has closed order PO-7' })).toBeVisible();
    await button(tablet, 'OK').click();
    await expect(tablet.getByRole('button', { name: /Order PO-7/ })).toBeHidden();
  });

  await test.step('the office says when the file is empty', async () => {
    await sync(office, '');
    await expect(office.getByText('is empty or damaged')).toBeVisible();
  });
  await Promise.all([office, tablet].map((page) => page.context().close()));
  expect(faults.flat()).toEqual([]);
});
