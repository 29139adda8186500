import { readFile } from 'node:fs/promises';
import Papa from 'papaparse';
import { openWithDemo } from './support/demo';
import { expect, test } from './support/fixtures';
import { waitUntilReadyOffline } from './support/ready-offline';
import { expectAnswer, sample } from './support/scanning';
import { pickFiles } from './support/teach';

const jpeg = async (name, path) => ({ name, mimeType: 'image/jpeg', buffer: await readFile(path) });

/** Posts the form that the system's share sheet posts. */
async function shareToApp(page, path) {
  await page.evaluate(async () => {
    const { action, method, enctype, params } = (await (await fetch('manifest.webmanifest')).json())
      .share_target;
    const form = Object.assign(document.createElement('form'), { action, method, enctype, id: 'sheet' });
    form.append(Object.assign(document.createElement('input'), { type: 'file', name: params.files[0].name }));
    form.onchange = () => form.submit();
    document.body.append(form);
  });
  await page.locator('#sheet input').setInputFiles(path);
}

test('many photos give a table and a CSV, and a broken one stops nothing', async ({ page }) => {
  await openWithDemo(page);
  await pickFiles(page, 'Gallery', [
    await jpeg('=1+1.jpg', sample('DEMO-01')),
    { name: 'empty.jpg', mimeType: 'image/jpeg', buffer: Buffer.alloc(0) },
    await jpeg('Şişli.jpg', sample('stranger')),
  ]);
  await expect(page.getByRole('row')).toHaveText([
    /Photo/,
    /Match DEMO-01/,
    /Unreadable.*empty/,
    /None of ours/,
  ]);

  const saving = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Save as CSV' }).click();
  const csv = await readFile(await (await saving).path(), 'utf8');
  expect(Papa.parse(csv, { header: true, skipEmptyLines: true }).data).toMatchObject([
    { Photo: "'=1+1.jpg", Verdict: 'Match', Pattern: 'DEMO-01' },
    { Photo: 'empty.jpg', Verdict: 'Unreadable', Note: expect.stringContaining('empty.jpg') },
    {
      Photo: 'Şişli.jpg',
      Verdict: 'None of ours',
      Pattern: '',
      'Nearest 5': expect.stringContaining('DEMO'),
    },
  ]);
  await page.getByRole('button', { name: '=1+1.jpg' }).click();
  await expect(page.getByRole('dialog').getByRole('heading', { name: 'DEMO-01' })).toBeVisible();
});

test('a photo shared to the app offline is matched, and can be taught', async ({ page, context }) => {
  await openWithDemo(page, 'more');
  await waitUntilReadyOffline(page, '/');
  await context.setOffline(true);
  await shareToApp(page, sample('stranger'));
  await expectAnswer(page, 'None of ours');

  await page.getByRole('button', { name: /^Teach/ }).click();
  await page.getByRole('button', { name: 'New pattern' }).click();
  await page.getByLabel('Code').fill('NEW-1');
  await page.getByRole('button', { name: 'Create' }).click();
  await expect(page.getByText('1 photo added')).toBeVisible();
  await shareToApp(page, sample('stranger'));
  await expectAnswer(page, 'Match: NEW-1');
  await page.reload();
  await expect(page.getByText('No photos are waiting')).toBeVisible();
});
