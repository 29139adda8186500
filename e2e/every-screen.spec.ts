import type { Page } from '@playwright/test';
import { createAdmin, createOperator, OPERATOR, signIn, signOut } from './support/accounts';
import { correctResult, scanSample } from './support/corrections';
import { openWithDemo } from './support/demo';
import { expect, test } from './support/fixtures';
import { film, WITH_CAMERA } from './support/scanning';
import { axeFaults, overflows, smallTargets } from './support/screen-checks';

const ROUTES = `match match/station match/batch match/shared catalogue catalogue/:id
  send health install more login admin admin/patterns admin/patterns/:id admin/import admin/library-health
  admin/feedback admin/logs admin/settings admin/accounts admin/packs admin/models`.split(/\s+/);

test.use({ ...WITH_CAMERA, viewport: { width: 320, height: 640 } });

/** Returns the screen's heading once nothing on it is loading. */
async function settle(page: Page): Promise<string> {
  const heading = page.getByRole('heading', { level: 1 });
  await expect(heading).toBeAttached();
  await expect(page.getByRole('status').filter({ hasText: /^(Loading|Yükleniyor)$/ })).toHaveCount(0);
  return heading.textContent();
}

function chooseLanguage(page: Page, language: string) {
  return page.evaluate((value) => localStorage.setItem('grainmatch.language', value), language);
}

/** Opens a route in English and light, then reloads it in Turkish and dark. */
async function inspect(page: Page, route: string, notFound: string[]) {
  const headings = [];
  for (const [language, colorScheme] of [
    ['en', 'light'],
    ['tr', 'dark'],
  ] as const) {
    await chooseLanguage(page, language);
    await page.emulateMedia({ colorScheme });
    await (language === 'en' ? page.goto(route) : page.reload());
    headings.push(await settle(page));
    const faults = [...(await axeFaults(page)), ...(await overflows(page)), ...(await smallTargets(page))];
    expect.soft(faults, `/${route} in ${language}, ${colorScheme}`).toEqual([]);
    expect.soft(new URL(page.url()).pathname).toBe(`/${route}`);
  }
  expect.soft(notFound, `/${route} exists`).not.toContain(headings[0]);
  await chooseLanguage(page, 'en');
  return headings[0];
}

test('every screen survives a reload, passes axe and fits a small phone', async ({ page }) => {
  test.setTimeout(600_000);
  const crashes: string[] = [];
  page.on('console', (message) => message.type() === 'error' && crashes.push(message.text()));
  await film({ seconds: 1 });
  await openWithDemo(page);
  const notFound = [await inspect(page, 'no-such-screen', [])];
  await inspect(page, 'login', notFound);

  await createAdmin(page);
  await createOperator(page);
  await scanSample(page, 'DEMO-01', 'DEMO-01');
  await correctResult(page, 'DEMO-02', 'Order-'.repeat(3) + '1'.repeat(60));
  await page.goto('catalogue');
  const id = (await page.getByRole('link', { name: 'DEMO-01' }).getAttribute('href')).split('/').at(-1);
  for (const route of ROUTES) await inspect(page, route.replace(':id', id), notFound);

  await page.goto('more');
  await signOut(page);
  await inspect(page, 'login', notFound);
  await signIn(page, OPERATOR);
  expect(await inspect(page, 'admin', notFound)).toContain('403');
  expect(crashes).toEqual([]);
});
