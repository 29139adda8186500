import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { createAdmin, createOperator, OPERATOR, signOut, submitSignIn } from './support/accounts';
import { correctResult, scanSample } from './support/corrections';
import { openWithDemo } from './support/demo';
import { expect, test } from './support/fixtures';
import { waitUntilReadyOffline } from './support/ready-offline';
import { walkTo } from './support/routes';

const MARKUP = '<img src=x onerror=alert(1)>';

test('an operator’s and an admin’s day, offline', async ({ page, context }) => {
  const main = page.getByRole('main');
  const cards = page.getByRole('list', { name: 'Corrections' }).getByRole('listitem');
  const rows = page.getByRole('list', { name: 'Log' }).getByRole('button');
  const expectNoMarkup = () => expect(page.locator('img[src=x]')).toHaveCount(0);
  await openWithDemo(page, 'more');
  await waitUntilReadyOffline(page, '');
  await context.setOffline(true);

  await test.step('the admin locks the device', async () => {
    await createAdmin(page, { openScanning: false });
    await createOperator(page);
    await walkTo(page, 'admin/settings');
    await page.getByLabel('Device name').fill('=1+1');
    await page.getByRole('button', { name: 'Save' }).click();
    await expect(page.getByText('Saved.')).toBeVisible();
    await signOut(page);
  });

  await test.step('the operator scans and corrects, and is kept out of the rest', async () => {
    await page.goto('match');
    await submitSignIn(page, OPERATOR);
    await expect(page).toHaveURL(/\/match$/);
    await scanSample(page, 'DEMO-01', 'Match: DEMO-01');
    await correctResult(page, 'DEMO-02');
    await scanSample(page, 'stranger', /None of ours|Not sure/);
    await correctResult(page, 'New pattern', MARKUP);
    await page.goto('Admin/Feedback');
    await expect(page.getByRole('heading', { name: '403' })).toBeVisible();
    await page.getByRole('link', { name: 'Sign in as an admin' }).click();
    await submitSignIn(page);
  });

  await test.step('the admin rejects one correction and teaches the other', async () => {
    await expect(cards).toContainText([MARKUP, /DEMO-01.*DEMO-02/]);
    await expect(cards.last().locator('canvas:visible')).toHaveCount(3);
    await expectNoMarkup();
    await cards.last().getByRole('button', { name: 'Reject' }).click();
    await expect(cards).toHaveCount(1);
    await page.getByRole('button', { name: 'Teach this photo' }).click();
    await page.getByRole('dialog').getByRole('button', { name: 'New pattern' }).click();
    await page.getByLabel('Code').fill(MARKUP);
    await page.getByRole('button', { name: 'Create' }).click();
    await expect(main).toContainText('Nothing is waiting');
    await page.getByLabel('Status').selectOption('Rejected');
    await cards.getByRole('button', { name: 'Reopen' }).click();
    await page.getByLabel('Status').selectOption('Waiting');
    await cards.getByRole('button', { name: 'Agree, but teach nothing' }).click();
    await page.getByLabel('Status').selectOption('All');
    await expect(cards).toContainText(['Added', 'Approved']);
    await scanSample(page, 'stranger', `Match: ${MARKUP}`);
  });

  await test.step('the dashboard leads to the log, which filters and exports', async () => {
    await page.getByRole('link', { name: /^Records/ }).click();
    await expect(page.getByRole('img', { name: 'Verdicts over time' })).toBeVisible();
    await expect(page.getByRole('region', { name: 'Most scanned patterns' })).toContainText(MARKUP);
    await expectNoMarkup();
    const mostCorrected = page.getByRole('region', { name: 'Most corrected patterns' });
    await mostCorrected.getByRole('link', { name: 'DEMO-01 100%' }).click();
    await expect(rows).toHaveCount(1);
    await page.reload();
    await expect(rows).toContainText([OPERATOR.name]);
    await expect(rows.locator('img')).toHaveJSProperty('naturalWidth', 160);
    await rows.click();
    await expect(page.getByRole('dialog')).toContainText(/Corrected to\s*DEMO-02/);
    await page.keyboard.press('Escape');
    await page.getByRole('button', { name: 'Filters (2)' }).click();
    await page.getByRole('button', { name: 'Clear filters' }).click();
    await expect(rows).toHaveCount(3);
    await page.getByLabel('Verdict').selectOption('Match');
    await expect(rows).toContainText([MARKUP, 'DEMO-01']);
    await expectNoMarkup();

    const download = page.waitForEvent('download');
    await page.getByRole('button', { name: 'Export CSV' }).click();
    const csv = readFileSync(await (await download).path(), 'utf8');
    expect(Papa.parse(csv, { header: true, skipEmptyLines: true }).data).toMatchObject([
      { 'Pattern 1': MARKUP, User: 'Ayşe Yıldız', Device: "'=1+1" },
      { 'Pattern 1': 'DEMO-01', User: 'İlker', Corrected: 'Yes' },
    ]);
    await page.getByLabel('To', { exact: true }).fill('2020-01-01');
    await expect(main).toContainText('No scan fits these filters');
  });

  await test.step('a stricter threshold does what its preview said', async () => {
    await walkTo(page, 'admin/settings');
    await expect(main).toContainText('The last 3 scans');
    await page.getByRole('slider', { name: 'Threshold' }).fill('1');
    await expect(main).toContainText(/\d verdicts? would change/);
    await page.getByRole('button', { name: 'Apply' }).click();
    await expect(page.getByText('The next scan uses the new settings.')).toBeVisible();
    await scanSample(page, 'DEMO-01', /Not sure|None of ours/);
  });
});
