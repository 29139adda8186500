import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { listenerFor } from '../src/server/answer';
import { appFiles } from '../src/server/app-files';
import { listen } from '../src/server/listen';
import { expect, test } from './support/fixtures';
import { openAdvanced, writeMadeUpPack } from './support/packs';

test.use({ installs: false });

const button = (page, name) => page.getByRole('button', { name, exact: true });
const edition = (page) => page.getByText(/^Edition \w{8}$/);

let host, server, address;

test.beforeEach(async ({ page }) => {
  const path = test.info().outputPath('library.json');
  await writeMadeUpPack(path, ['A-1']);
  const pack = readFileSync(path);
  host = { stalls: true, etag: '"1"', asked: 0 };
  const offerPack = ({ pathname }, response) => {
    if (pathname !== '/library.json') return false;
    host.asked++;
    response.writeHead(200, { 'Content-Type': 'application/json', ETag: host.etag });
    const half = pack.length >> 1;
    host.sendOneByte = () => response.write(pack.subarray(half, half + 1));
    if (host.stalls) response.write(pack.subarray(0, half));
    else response.end(pack);
    return true;
  };
  server = await listen(createServer(listenerFor([offerPack, appFiles('dist')])), '127.0.0.1', 0);
  address = `http://127.0.0.1:${server.port}/admin/packs`;
  await page.goto(address);
  await openAdvanced(page);
  await button(page, 'Follow').click();
  await expect.poll(() => host.asked).toBe(1);
});

test.afterEach(() => server.close());

function hurryTimers() {
  const set = setTimeout;
  globalThis.setTimeout = (run, milliseconds) => set(run, milliseconds === 30_000 ? 1000 : milliseconds);
}

test('a download that stalls is given up, and the next check works', async ({ page }) => {
  const packWorkers = page.workers().filter((worker) => worker.url().includes('pack-worker'));
  // One that only tidied up may have ended meanwhile.
  await Promise.allSettled(packWorkers.map((worker) => worker.evaluate(hurryTimers)));
  // The wait for more begins afresh.
  host.sendOneByte();
  await expect(page.getByText('cannot be reached just now')).toBeVisible();
  host.stalls = false;
  await button(page, 'Check now').click();
  await expect(edition(page)).toBeVisible();
});

function unendedTries(page) {
  return page.evaluate(async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open('grainmatch'));
    const row = await done(database.transaction('state').objectStore('state').get('followed-tries'));
    database.close();
    return row?.value?.count;
  });
}

for (const [remedy, apply] of Object.entries({
  'Check now': (page) => button(page, 'Check now').click(),
  'a new edition': (page) => ((host.etag = '"2"'), page.reload()),
})) {
  test(`an edition that took the page down twice is left alone until ${remedy}`, async ({ page }) => {
    // To the worker that is taking the pack in, a reload is as sudden as a crash.
    await expect.poll(() => unendedTries(page)).toBe(1);
    await page.reload();
    await expect.poll(() => unendedTries(page)).toBe(2);
    host.stalls = false;
    await page.reload();
    await expect(page.getByText('The app stopped twice')).toBeVisible();
    await expect(edition(page)).toBeHidden();
    await page.getByRole('link', { name: 'Health: Attention' }).click();
    await expect(page.getByText('new edition was not taken')).toBeVisible();
    await page.goBack();
    await apply(page);
    await expect(edition(page)).toBeVisible();
  });
}
