import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { correctResult } from './support/corrections';
import { demoPhoto } from './support/demo';
import { expect, test, watchForFaults } from './support/fixtures';
import { chooseFolder, copyInto, openProfile, readFolder, returnTo } from './support/office-folder';
import { saveWith } from './support/packs';
import { walkTo } from './support/routes';
import { approvePiece, expectAnswer, readLog, sample, startOrder } from './support/scanning';
import { pickFiles, teachPattern } from './support/teach';

const photos = (code) => [1, 2, 3].map((number) => demoPhoto(`${code}/${number}.jpg`));
const button = (page, name) => page.getByRole('button', { name, exact: true });

let devices;
let faults;

test.beforeEach(async () => {
  devices = await Promise.all(['office', 'first', 'second', 'third'].map(openProfile));
  faults = devices.map((page) => watchForFaults(page.context()));
});

test.afterEach(async () => {
  await Promise.all(devices.map((page) => page.context().close()));
  expect(faults.flat()).toEqual([]);
});

async function checkPieces(tablet, ...names) {
  await walkTo(tablet, 'match/check');
  await startOrder(tablet, { number: 'PO-7', code: 'DEMO-01', quantity: 3 });
  for (const [done, name] of names.entries()) {
    // The same bytes would be the same piece.
    const buffer = Buffer.concat([readFileSync(sample(name)), Buffer.alloc(done)]);
    await pickFiles(tablet, 'Gallery', { name: `${name}.jpg`, mimeType: 'image/jpeg', buffer });
    if (name !== 'DEMO-01') await button(tablet, 'Not this piece').click();
    else if (names.indexOf(name) === done) await approvePiece(tablet);
    await expect.poll(() => readLog(tablet)).toHaveLength(done + 1);
    await expectAnswer(tablet, name === 'DEMO-01' ? 'Pass' : 'Fail');
  }
}

async function savedRecords(tablet) {
  await returnTo(tablet);
  const { 'library.json': _library, ...records } = await readFolder(tablet);
  return records;
}

test('a folder carries three tablets’ order to the office, and the library back', async () => {
  const [office, ...tablets] = devices;
  const [first, second, third] = tablets;
  const line = office.getByRole('region', { name: 'Orders' }).getByRole('listitem');
  const publishTo = async (...followers) => {
    await button(office, 'Publish').click();
    await expect(button(office, 'Publish again')).toBeEnabled();
    const { 'library.json': library } = await readFolder(office);
    for (const tablet of followers) {
      await copyInto(tablet, { 'library.json': library });
      await returnTo(tablet);
      await expect(tablet.getByText('The shared library has been brought up to date.')).toBeVisible();
    }
  };

  await test.step('each device chooses the folder once, and the tablets get the library', async () => {
    for (const code of ['DEMO-01', 'DEMO-05']) await teachPattern(office, code, photos(code));
    await chooseFolder(office, 'the office');
    for (const tablet of tablets) await chooseFolder(tablet, 'a tablet');
    await publishTo(...tablets);
    await walkTo(office, 'admin');
  });

  await test.step('the tablets work one order', async () => {
    await checkPieces(first, 'DEMO-01', 'DEMO-01');
    await checkPieces(second, 'DEMO-05', 'DEMO-01');
    await checkPieces(third, 'DEMO-01');
    await correctResult(third, 'DEMO-01');
  });

  await test.step('their files give the totals with no tap, a half-copied one once it is whole', async () => {
    const [[path, text]] = Object.entries(await savedRecords(second));
    await copyInto(office, {
      ...(await savedRecords(first)),
      ...(await savedRecords(third)),
      [path]: text.slice(0, text.length / 2),
      'settings.json': '{"theme":"dark"}',
    });
    await expect(line).toHaveText([/PO-7 · DEMO-01.*3 passed of 3 ordered.*Open.*0 Failed/]);
    await expect(office.getByText('is not in yet')).toHaveText([new RegExp(path)]);
    await copyInto(office, { [path]: text });
    await returnTo(office);
    await expect(line).toHaveText([/4 passed of 3 ordered.*1 extra.*Open.*4 Passed.*1 Failed/]);
    await expect(office.getByText('is not in yet')).toBeHidden();
  });

  await test.step('the summary and its CSV give the same numbers', async () => {
    await line.getByRole('button').click();
    await expect(office.getByRole('dialog')).toContainText(
      /3 of 3, 1 extra.*4 Passed.*1 Failed.*0 Unresolved/,
    );
    const { buffer } = await saveWith(office, 'Save as CSV');
    const { data } = Papa.parse(buffer.toString(), { header: true, skipEmptyLines: true });
    expect(data.map((row) => row['Pass or fail']).sort()).toEqual(['Fail', 'Pass', 'Pass', 'Pass', 'Pass']);
    expect(data[0]).toMatchObject({ Ordered: '3', 'Order’s colour': expect.stringMatching(/^L\* \d+/) });
    await office.getByRole('dialog').getByRole('link', { name: 'Log' }).click();
    await expect(office.getByRole('list', { name: 'Log' }).getByRole('button')).toHaveCount(5);
    await walkTo(office, 'admin');
  });

  await test.step('the admin takes the confirmed scan and publishes, and it stops waiting', async () => {
    await walkTo(third, 'admin');
    await expect(third.getByRole('link', { name: '1 correction waiting' })).toBeVisible();
    // Each tablet's approved piece is offered too.
    await office.getByRole('link', { name: '3 corrections waiting' }).click();
    await button(office, 'Teach 1 scan').click();
    await expect(office.getByText('Nothing is waiting')).toBeVisible();
    await publishTo(third);
    await expect(third.getByRole('link', { name: '1 correction waiting' })).toBeHidden();
    await walkTo(third, 'catalogue');
    await expect(third.getByRole('main')).toContainText(/DEMO-01.*4 photos/);
  });

  await test.step('a failed publishing leaves the library as it was', async () => {
    const before = await readFolder(office);
    await office.evaluate(() => {
      Blob.prototype.stream = () =>
        new ReadableStream({
          start: (controller) => controller.enqueue(new Uint8Array(9)),
          pull: (controller) => controller.error(new DOMException('', 'QuotaExceededError')),
        });
    });
    await button(office, 'Publish again').click();
    await expect(office.getByText('The folder “Shared” is full')).toBeVisible();
    expect(await readFolder(office)).toEqual(before);
  });

  await test.step('the office closes an order that tablets left open, and can take that back', async () => {
    await walkTo(office, 'admin');
    await line.getByRole('button').click();
    await button(office, 'Close the order').click();
    await expect(line).toHaveText([/PO-7.*Closed.*4 Passed/]);
    await button(office, 'Undo').click();
    await expect(line).toHaveText([/PO-7.*Open.*4 Passed/]);
  });

  await test.step('a lost permission is said, and one tap saves what waited', async () => {
    await first.evaluate(() => {
      let state = 'prompt';
      FileSystemHandle.prototype.queryPermission = async () => state;
      const answers = ['prompt', 'granted'];
      FileSystemHandle.prototype.requestPermission = async () => (state = answers.shift() ?? state);
    });
    const before = await savedRecords(first);
    await expect(first.getByText('needs your permission again')).toBeVisible();
    // This tap asks for it, and is refused.
    await first.getByRole('button', { name: /Order PO-7/ }).click();
    await button(first, 'Close the order').click();
    await expect(first.getByText('Order PO-7 is closed.')).toBeVisible();
    await expect(first.getByText('needs your permission again')).toBeVisible();
    expect(await savedRecords(first)).toEqual(before);
    await button(first, 'Reconnect').click();
    await expect(first.getByText('needs your permission again')).toBeHidden();
    expect(Object.values(await readFolder(first)).join()).toMatch(/"closedAt":\d/);
  });
});
