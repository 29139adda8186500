import { expect, type Page } from '@playwright/test';
import { walkTo } from './routes';

export const ADMIN = { name: 'Ayşe Yıldız', password: 'walnut-ferry-lantern' };
export const OPERATOR = { name: 'İlker', password: 'copper gecko umbrella' };

async function fillCredentials(page: Page, { name, password }: typeof ADMIN) {
  await page.getByLabel('Name', { exact: true }).fill(name);
  await page.getByLabel('Password', { exact: true }).fill(password);
}

/** Sets up the first admin, who is then signed in. Returns the recovery code. */
export async function createAdmin(page: Page, { openScanning = true } = {}) {
  await walkTo(page, 'login?next=/admin/accounts');
  await fillCredentials(page, ADMIN);
  await page.getByRole('switch', { name: 'Scanning needs no sign-in' }).setChecked(openScanning);
  await page.getByRole('button', { name: 'Create admin' }).click();
  return keepRecoveryCode(page);
}

export async function keepRecoveryCode(page: Page) {
  const code = await page.getByRole('status', { name: 'Recovery code' }).innerText();
  await page.getByRole('button', { name: 'I have written it down' }).click();
  return code;
}

/** Needs a signed-in admin. */
export async function createOperator(page: Page) {
  await walkTo(page, 'admin/accounts');
  await page.getByRole('button', { name: 'Add account' }).click();
  await fillCredentials(page, OPERATOR);
  await page.getByRole('dialog').getByRole('button', { name: 'Add account' }).click();
  await expect(page.getByRole('button', { name: `Manage ${OPERATOR.name}` })).toBeVisible();
}

/** Fills in the sign-in form that is on the screen. */
export async function submitSignIn(page: Page, account = ADMIN) {
  await fillCredentials(page, account);
  await page.getByRole('button', { name: 'Sign in' }).click();
}

export async function signIn(page: Page, account = ADMIN) {
  await walkTo(page, 'login?next=/more');
  await submitSignIn(page, account);
  await expect(page).toHaveURL(({ pathname }) => pathname.endsWith('/more'));
}

export async function signOut(page: Page) {
  await page.getByRole('link', { name: /^Signed in as/ }).click();
  await page.getByRole('button', { name: 'Sign out' }).click();
  await expect(page.getByRole('heading', { name: 'Sign in' })).toBeVisible();
}
