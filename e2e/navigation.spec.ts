import { createAdmin, createOperator, OPERATOR, signIn, signOut } from './support/accounts';
import { openWithDemo } from './support/demo';
import { expect, test } from './support/fixtures';
import { walkTo } from './support/routes';

test.use({ installs: false });

const button = (page, name) => page.getByRole('button', { name, exact: true });
const menu = (page) => page.getByRole('navigation', { name: 'Main menu' });
const entry = (page, name) => menu(page).getByRole('link', { name });

/** Each released route, with the title of the screen that it opens and its entry of the menu. */
const RELEASED = [
  ['', 'Scan', 'Scan'],
  ['match', 'Scan', 'Scan'],
  ['match/live', 'Scan', 'Scan'],
  ['match/check', 'Scan', 'Scan'],
  ['match/station', 'Station', 'Scan'],
  ['match/batch', /photos/i, 'Scan'],
  ['match/shared', /photos/i, 'Scan'],
  ['catalogue', 'Patterns', 'Patterns'],
  ['catalogue/:id', 'DEMO-01', 'Patterns'],
  ['admin/patterns', 'Patterns', 'Patterns'],
  ['admin/patterns/:id', 'DEMO-01', 'Patterns'],
  ['admin/import', 'Import photos', 'Patterns'],
  ['admin/library-health', 'Library check', 'Patterns'],
  ['admin/accuracy', 'Library check', 'Patterns'],
  ['admin', 'Dashboard', 'Records'],
  ['admin/feedback', 'Corrections', 'Records'],
  ['admin/logs', 'Log', 'Records'],
  ['admin/packs', 'Share and back up', 'Share'],
  ['send', 'Send records', 'Share'],
  ['more', 'Settings', 'Settings'],
  ['admin/settings', 'Matching and log', 'Settings'],
  ['admin/accounts', 'Accounts', 'Settings'],
  ['admin/models', 'Models', 'Share'],
  ['health', 'Health', 'Settings'],
  ['install', 'Install', 'Settings'],
  ['login', /admin/i],
] as const;

test('every released route opens its screen, under its entry of the menu', async ({ page }) => {
  await openWithDemo(page, 'catalogue');
  const id = (await page.getByRole('link', { name: 'DEMO-01' }).getAttribute('href')).split('/').at(-1);
  for (const [route, title, section] of RELEASED) {
    await walkTo(page, route.replace(':id', id));
    await expect.soft(page.getByRole('heading', { level: 1 }), `/${route}`).toHaveText(title);
    await expect.soft(menu(page).locator('[data-current]'), `/${route}`).toHaveText(section ? [section] : []);
  }
});

test('an admin has five entries, and an operator sees no admin’s screen', async ({ page }) => {
  await createAdmin(page);
  await createOperator(page);
  await expect(menu(page).getByRole('link')).toHaveText(['Scan', 'Patterns', 'Records', 'Share', 'Settings']);
  await entry(page, 'Records').click();
  await page.getByRole('link', { name: 'Corrections' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Corrections');

  await signOut(page);
  await signIn(page, OPERATOR);
  await expect(menu(page).getByRole('link')).toHaveText(['Scan', 'Patterns', 'Share', 'Settings']);
  for (const [name, title] of [
    ['Patterns', 'Patterns'],
    ['Share', 'Send records'],
    ['Settings', 'Settings'],
  ]) {
    await entry(page, name).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
    await expect(page.locator('a[href*="/admin"]')).toHaveCount(0);
  }
});

test.describe('Back', () => {
  const back = (page) => page.evaluate(() => history.back());

  test('closes a dialog on the very first screen', async ({ page }) => {
    await page.goto('match');
    await button(page, 'Teach the first pattern').click();
    await expect(page.getByRole('dialog')).toBeVisible();
    await back(page);
    await expect(page.getByRole('dialog')).toHaveCount(0);
    await expect(button(page, 'Try the demo')).toBeVisible();
  });

  test('closes dialogs one by one, and then leaves the screen', async ({ page }) => {
    await openWithDemo(page);
    await entry(page, 'Patterns').click();
    await page.getByRole('link', { name: 'DEMO-01' }).click();
    await button(page, 'Photo 2').click();
    await button(page, 'Find similar').click();
    await expect(page.locator('dialog')).toHaveCount(2);
    for (const left of [1, 0]) {
      await back(page);
      await expect(page.locator('dialog')).toHaveCount(left);
      await expect(page.locator('h1')).toHaveText('DEMO-01');
    }
    await back(page);
    await expect(page).toHaveURL(/patterns$/);
  });

  test('wastes no press on dialogs that were closed by hand or led elsewhere', async ({ page }) => {
    await page.goto('more');
    await entry(page, 'Patterns').click();
    for (const close of ['Cancel', 'Close']) {
      await button(page, 'New pattern').click();
      await button(page.getByRole('dialog'), close).click();
    }
    await button(page, 'New pattern').click();
    await page.getByLabel('Code').fill('A-1');
    await button(page, 'Create').click();
    await expect(page).toHaveURL(/teach=1$/);
    await back(page);
    await expect(page).toHaveURL(/patterns$/);
    await back(page);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Settings');
  });
});
