import { correctResult, scanSample } from './support/corrections';
import { openWithDemo } from './support/demo';
import { expect, test } from './support/fixtures';
import { exportLibrary, saveWith } from './support/packs';
import { walkTo } from './support/routes';
import { pickFiles } from './support/teach';
import { writePack } from '../src/pack/write';

test.use({ installs: false });

const TABLETS = 20;

async function recordsOf(tablet) {
  const activity = { id: `c-${tablet}`, at: Date.now(), device: `Tablet ${tablet}`, user: null };
  const item = {
    ...activity,
    scanId: 's',
    predicted: null,
    corrected: null,
    note: '',
    status: 'pending',
    photo: null,
  };
  const header = {
    scope: 'activity',
    model: null,
    settings: null,
    createdAt: Date.now(),
    device: activity.device,
  };
  let text = '';
  for await (const part of writePack(header, [{ list: 'corrections', item }])) text += part;
  return { name: `tablet-${tablet}.json`, mimeType: 'application/json', buffer: Buffer.from(text) };
}

test('a correction says that it waits, and reminds until the records are saved', async ({ page }) => {
  const waiting = page.getByText('1 correction is waiting on this device');
  await openWithDemo(page);
  await scanSample(page, 'DEMO-01', 'Match: DEMO-01');
  await correctResult(page, 'DEMO-01');
  await expect(waiting).toBeVisible();
  await walkTo(page, 'admin/feedback');
  await expect(page.getByRole('button', { name: 'Enlarge: DEMO-01' })).toHaveCount(1);
  await walkTo(page, 'more');
  await expect(page.getByRole('link', { name: 'Share 1' })).toBeVisible();
  await expect(waiting).toBeHidden();

  await page.clock.setFixedTime(Date.now() + 9 * 60 * 60_000);
  await page.goto('match');
  await expect(waiting).toBeVisible();
  await page.getByRole('main').getByRole('link', { name: 'Send records' }).click();
  await saveWith(page, 'Save the file');
  await page.getByRole('link', { name: 'Settings' }).click();
  await expect(page.getByRole('link', { name: 'Share', exact: true })).toHaveCount(1);
  await expect(waiting).toBeHidden();
});

test('twenty tablets’ files come in at once, past a broken one and a library', async ({ page }) => {
  const files = await Promise.all(Array.from({ length: TABLETS }, (_, tablet) => recordsOf(tablet)));
  const broken = { ...files[0], name: 'cut.json', buffer: files[0].buffer.subarray(0, 90) };
  await openWithDemo(page, 'admin/packs');
  const library = await exportLibrary(page);
  await walkTo(page, 'admin');
  await pickFiles(page, 'Bring in', [broken, ...files, library, files[3]]);
  await expect(page.getByText('21 files read: 20 new corrections')).toBeVisible({ timeout: 90_000 });
  await expect(page.getByRole('alert')).toContainText(['cut.json', 'holds a library']);
});
