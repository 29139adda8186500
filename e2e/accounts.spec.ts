import type { Page } from '@playwright/test';
import { ADMIN, createAdmin, keepRecoveryCode, signOut, submitSignIn } from './support/accounts';
import { openWithDemo } from './support/demo';
import { expect, test } from './support/fixtures';
import { walkTo } from './support/routes';
import { film, WITH_CAMERA } from './support/scanning';

test.use({ ...WITH_CAMERA, installs: false });

test('a forgotten password costs a wait and the recovery code', async ({ page }) => {
  const alert = page.getByRole('main').getByRole('alert');
  const code = await createAdmin(page);
  await signOut(page);
  await page.getByRole('link', { name: 'Scan without signing in' }).click();
  await expect(page.getByRole('heading', { name: 'No patterns yet' })).toBeVisible();

  // A clock that stands still, so that a slow machine cannot sit out the wait.
  await page.clock.setFixedTime(Date.now());
  await page.goto('admin/logs?verdict=unknown');
  for (const password of ['one', 'two', 'three']) {
    await submitSignIn(page, { ...ADMIN, password });
    await expect(alert).toHaveText('The name or the password is wrong.');
  }
  await page.reload();
  await submitSignIn(page);
  await expect(alert).toHaveText('Too many wrong tries. Try again in 10 seconds.');

  await page.getByRole('button', { name: 'Forgot the password?' }).click();
  await page.getByLabel('Recovery code').fill(code.toLowerCase());
  await page.getByLabel('New password').fill('Galatasaray1905');
  await page.keyboard.press('Enter');
  await expect(alert).toContainText('too common');
  await page.getByLabel('New password').fill('şamandıra tilki vagon');
  await page.keyboard.press('Enter');
  expect(await keepRecoveryCode(page)).not.toBe(code);
  await expect(page).toHaveURL(/admin\/logs\?verdict=unknown$/);
  await expect(page.getByRole('heading', { name: 'Log', exact: true })).toBeVisible();
});

/** Lets minutes pass in steps, each of which gives the page its turn to report to the database. */
async function leaveAlone(page: Page, minutes: number) {
  for (let passed = 0; passed < minutes; passed += 4) {
    await page.clock.fastForward('04:00');
    // A read of the session queues behind the report that has just been started.
    await page.evaluate(async () => {
      const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const database = await done(indexedDB.open('grainmatch'));
      await done(database.transaction('session').objectStore('session').count());
      database.close();
    });
  }
}

test('left alone, a screen locks, and a station scans on without the admin’s rights', async ({ page }) => {
  await film({ seconds: 1 });
  await page.clock.install();
  await openWithDemo(page, 'more');
  await createAdmin(page, { openScanning: false });
  await leaveAlone(page, 24);
  await submitSignIn(page);
  await expect(page.getByRole('heading', { name: 'Accounts' })).toBeVisible();

  await walkTo(page, 'match/station');
  await page.getByRole('button', { name: 'Start' }).click();
  await expect(page.getByRole('button', { name: 'Stop' })).toBeVisible();
  // A started station hides the menu.
  const records = page.getByRole('link', { name: 'Records', includeHidden: true });
  await expect(records).not.toHaveCount(0);
  await leaveAlone(page, 40);
  await expect(records).toHaveCount(0);
  await expect(page.getByRole('button', { name: 'Stop' })).toBeVisible();
  await page.goto('admin/accounts');
  await expect(page.getByRole('main')).toContainText('your admin rights are locked');
});
